package org.rdfpath.jobs.load.update;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;

/**
 * Decides what the rows of {@code --remove-edges} take out of a store. It is given, edge by edge, a
 * {@link Mention} for each row and for each stored statement, with those that say the same side by
 * side. It passes on what goes:
 *
 * <ul>
 *   <li>for each row, one stored statement with the same properties, if there is one;
 *   <li>the edge itself, if no statement of it stays.
 * </ul>
 *
 * <p>So of two stored rows {@code a,b,1} and {@code a,b,2}, removing the first leaves the edge, and
 * removing both takes it. The step reports how many rows took nothing.
 */
record RowMatchStep() implements Operator<Mention, Mention> {
  @Override
  public Sink<Mention> open(Task task, Sink<Mention> out) {
    return new Matching(task, out);
  }

  private static final class Matching implements Sink<Mention> {
    private final Task task;
    private final Sink<Mention> out;
    private @Nullable Mention last;
    private @Nullable EdgeCursor cursor;
    private long edgeOfCursor;

    /** The rows that say what the last mention says, and have no statement yet. */
    private long waiting;

    private boolean bareRow;
    private boolean statementGoes;
    private boolean statementStays;
    private long absent;

    Matching(Task task, Sink<Mention> out) {
      this.task = task;
      this.out = out;
    }

    @Override
    public void accept(Mention mention) throws IOException {
      if (last != null && !last.edge().equals(mention.edge())) {
        endEdge(last.edge());
      } else if (last != null && !last.saysTheSameAs(mention)) {
        waiting = 0;
      }
      last = mention;
      if (mention.node() == Mention.BARE) {
        bareRow = true;
        absent++;
      } else if (mention.node() == Mention.ROW) {
        waiting++;
        absent++;
      } else if (waiting > 0) {
        waiting--;
        absent--;
        statementGoes = true;
        out.accept(mention);
      } else {
        statementStays = true;
      }
    }

    private void endEdge(IdTriple edge) throws IOException {
      if ((bareRow || statementGoes) && !statementStays && isStored(edge)) {
        absent -= bareRow ? 1 : 0;
        out.accept(Mention.bare(edge));
      }
      waiting = 0;
      bareRow = false;
      statementGoes = false;
      statementStays = false;
    }

    private boolean isStored(IdTriple edge) {
      if (!task.store().isPredicate(EdgeIds.predicate(edge.edge()))) {
        return false;
      }
      if (cursor == null || edgeOfCursor != edge.edge()) {
        edgeOfCursor = edge.edge();
        cursor = task.store().passing(edgeOfCursor).cursor();
      }
      return cursor.seek(edge.from())
          && cursor.from() == edge.from()
          && cursor.nodeReaches(edge.to());
    }

    @Override
    public void finish() throws IOException {
      if (last != null) {
        endEdge(last.edge());
      }
      task.report(absent);
    }
  }
}
