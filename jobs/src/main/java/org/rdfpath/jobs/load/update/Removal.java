package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.jobs.load.build.TripleBlock;
import org.rdfpath.jobs.load.build.TripleSort;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;

/**
 * What an update takes out of a store, in the store's own ids. {@link #find} looks the input's
 * terms up, keeps the triples that the store really has, and then finds the terms that no other
 * triple uses.
 *
 * @param rows those of both copies, in order; the store has them all
 * @param unused the terms that only they use, in order
 */
public record Removal(Dataset<IdTriple> rows, Dataset<TermCount> unused) {
  public static final Removal NONE =
      new Removal(
          new Dataset<>(IdTriple.Type.INSTANCE, List.of()),
          new Dataset<>(TermCount.Type.INSTANCE, List.of()));

  /** Runs the jobs that find some parsed triples in the engine's store, beside those of rows. */
  public static Removal find(Engine engine, ParsedTriples parsed, RowRemoval ofRows)
      throws IOException {
    Dataset<LocalTerm> located =
        parsed
            .sortedTerms(engine, "find terms to remove")
            .apply("look up", new LookUp())
            .materialize();
    Dataset<TripleBlock> known =
        parsed.encode(engine, "encode triples to remove", located, new long[] {0});
    Dataset<IdTriple> rows =
        TripleSort.bothCopies(
                engine,
                "find triples to remove",
                Dataset.concat(known.type(), List.of(known, ofRows.blocks())),
                parsed.triples() + ofRows.triples())
            .apply("keep the stored", new Stored())
            .materialize();
    Dataset<TermCount> unused =
        Flow.reading(engine, rows)
            .serving("find unused terms")
            .apply("count uses", TermCount.Type.INSTANCE, new Uses(), (double) rows.rows())
            .shuffle(
                "shuffle by id",
                TermCount.Type.INSTANCE,
                () -> rows.sample().stream().map(row -> new TermCount(row.from(), 1)).toList())
            .apply("add up", new TermCount.AddUp())
            .apply("keep those with no other use", new UnusedTermsStep())
            .materialize();
    return new Removal(rows, unused);
  }

  public long triples() {
    return rows.rows() / 2;
  }

  /** Ranks terms, in order, by their ids in the store. One that it lacks gets a negative rank. */
  record LookUp() implements Operator<LocalTerm, LocalTerm> {
    @Override
    public Sink<LocalTerm> open(Task task, Sink<LocalTerm> out) {
      Dictionary dictionary = task.store().dictionary();
      return new Sink<>() {
        private long found;

        @Override
        public void accept(LocalTerm term) throws IOException {
          found = dictionary.seek(term.key(), found < 0 ? -1 - found : found);
          out.accept(term.ranked(found));
        }
      };
    }
  }

  /** Of rows in order, passes on once each that the store has. */
  record Stored() implements Operator<IdTriple, IdTriple> {
    @Override
    public Sink<IdTriple> open(Task task, Sink<IdTriple> out) {
      return new Sink<>() {
        private long edge;
        private @Nullable EdgeCursor cursor;
        private boolean more;

        @Override
        public void accept(IdTriple row) throws IOException {
          if (cursor == null || row.edge() != edge) {
            if (!task.store().isPredicate(EdgeIds.predicate(row.edge()))) {
              return;
            }
            cursor = task.store().passing(row.edge()).cursor();
            more = cursor.seek(row.from());
          } else if (more && row.from() > cursor.from()) {
            more = cursor.seek(row.from());
          }
          while (more && cursor.from() == row.from() && cursor.to() < row.to()) {
            task.tick();
            more = cursor.next();
          }
          if (more && cursor.from() == row.from() && cursor.to() == row.to()) {
            out.accept(row);
            more = cursor.next();
          }
          edge = row.edge();
        }
      };
    }
  }

  /** Counts a use of the node that each row leaves, and one of the predicate of each triple. */
  record Uses() implements Operator<IdTriple, TermCount> {
    @Override
    public Sink<IdTriple> open(Task task, Sink<TermCount> out) {
      Sink<TermCount> nodes = new TermCount.AddUp().open(task, out);
      Sink<TermCount> predicates = new TermCount.AddUp().open(task, out);
      return new Sink<>() {
        @Override
        public void accept(IdTriple row) throws IOException {
          nodes.accept(new TermCount(row.from(), 1));
          if (!EdgeIds.isBackward(row.edge())) {
            predicates.accept(new TermCount(EdgeIds.predicate(row.edge()), 1));
          }
        }

        @Override
        public void finish() throws IOException {
          nodes.finish();
          predicates.finish();
        }
      };
    }
  }
}
