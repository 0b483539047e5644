package org.rdfpath.jobs.load.build;

import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.schemas.internal.CountedTerm;

/** A term of the store that is being updated, and a count; see {@link CountedTerm}. */
public record TermCount(long id, long count) implements Serializable {
  /** The Avro form, and the order of ids. */
  public enum Type implements RecordType<TermCount>, Order<TermCount> {
    INSTANCE;

    @Override
    public Schema schema() {
      return CountedTerm.getClassSchema();
    }

    @Override
    public Object toAvro(TermCount term) {
      return new CountedTerm(term.id, term.count);
    }

    @Override
    public TermCount fromAvro(Object datum) {
      CountedTerm term = (CountedTerm) datum;
      return new TermCount(term.getId(), term.getCount());
    }

    @Override
    public long bytes(TermCount term) {
      return 56;
    }

    @Override
    public int compare(TermCount left, TermCount right) {
      return Long.compare(left.id, right.id);
    }

    @Override
    public long major(TermCount term) {
      return term.id;
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }

  /** Makes one record of those of one term that follow each other. */
  public record AddUp() implements Operator<TermCount, TermCount> {
    @Override
    public Sink<TermCount> open(Task task, Sink<TermCount> out) {
      return new Sink<>() {
        private long id;
        private long count;

        @Override
        public void accept(TermCount term) throws IOException {
          if (term.id != id) {
            finish();
          }
          id = term.id;
          count += term.count;
        }

        @Override
        public void finish() throws IOException {
          if (count > 0) {
            out.accept(new TermCount(id, count));
          }
          count = 0;
        }
      };
    }
  }
}
