package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.table.rows.RowVersion;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

/**
 * Ranks the terms of rows to remove, which come in order, so that encoding drops no triple. A row
 * that lost one might equal a stored row that it is not.
 *
 * <p>A term that the store lacks gets the first id past the dictionary. Each statement gets an id
 * of its own beyond that, whatever node of the store has the same label. That id also tells the
 * statement's {@link RowVersion}.
 */
record RowTermStep() implements Operator<LocalTerm, LocalTerm> {
  private static final List<RowVersion> VERSIONS = List.of(RowVersion.values());

  /** The id that stands for every term that the store lacks. */
  static long unknown(Store store) {
    return store.manifest().terms();
  }

  /** The place in {@link RowVersion} of the version that a triple with this subject comes from. */
  static int version(long subject, long unknown) {
    return subject <= unknown ? 0 : (int) ((subject - unknown - 1) % VERSIONS.size());
  }

  @Override
  public Sink<LocalTerm> open(Task task, Sink<LocalTerm> out) {
    long unknown = unknown(task.store());
    Sink<LocalTerm> lookUp =
        new Removal.LookUp()
            .open(task, term -> out.accept(term.rank() < 0 ? term.ranked(unknown) : term));
    return new Sink<>() {
      private byte[] key = LocalTerm.NO_KEY;
      private boolean blank;
      private long statement;

      @Override
      public void accept(LocalTerm term) throws IOException {
        // A chunk may end within a row, so a statement can come more than once.
        if (!Arrays.equals(term.key(), key)) {
          key = term.key();
          RdfTerm read = SortKeys.term(key);
          blank = read.kind() == RdfTerm.Kind.BLANK;
          statement =
              unknown
                  + 1
                  + VERSIONS.size() * task.nextSerial()
                  + VERSIONS.indexOf(RowVersion.of(read));
        }
        if (blank) {
          out.accept(term.ranked(statement));
        } else {
          lookUp.accept(term);
        }
      }
    };
  }
}
