package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.table.rows.RowVersion;

/**
 * Given each edge's mentions in order, lets a row that finds no statement in its current version
 * take one in its {@linkplain RowVersion earlier version}. A row that both releases loaded thus
 * loses one of its two statements, and not both.
 *
 * <p>It holds back the stored statements that only an earlier version matches: at most one for each
 * row to remove of one edge. At the end of that edge it passes them on, and puts a row before each
 * that is to go. All else passes as it comes, for {@link RowMatchStep}.
 */
record VersionStep() implements Operator<Mention, Mention> {
  /** Like {@link Mention#ROW} and {@link Mention#BARE}, for the earlier version. */
  private static final long EARLIER_ROW = -3;

  private static final long EARLIER_BARE = -4;

  /**
   * What a task did.
   *
   * @param added how many rows it added. Each stands in for another, and is not to be counted
   * @param found how many rows found a statement in their current version
   */
  record Tally(long added, long found) implements Serializable {}

  /** Digests the rows to remove, and marks the mentions of their earlier versions. */
  record Marking(MentionStep digest) implements Operator<IdTriple, Mention> {
    @Override
    public Sink<IdTriple> open(Task task, Sink<Mention> out) {
      long unknown = RowTermStep.unknown(task.store());
      // In the order of RowVersion. Each sees whole statements, one after the other.
      List<Sink<IdTriple>> versions =
          List.of(
              digest.open(task, out),
              digest.open(
                  task,
                  row -> out.accept(new Mention(row.edge(), row.high(), row.low(), EARLIER_ROW))),
              digest.open(task, row -> out.accept(new Mention(row.edge(), 0, 0, EARLIER_BARE))));
      return new Sink<>() {
        @Override
        public void accept(IdTriple triple) throws IOException {
          versions.get(RowTermStep.version(triple.from(), unknown)).accept(triple);
        }

        @Override
        public void finish() throws IOException {
          for (Sink<IdTriple> version : versions) {
            version.finish();
          }
        }
      };
    }
  }

  @Override
  public Sink<Mention> open(Task task, Sink<Mention> out) {
    return new Choosing(task, out);
  }

  private static final class Choosing implements Sink<Mention> {
    private final Task task;
    private final Sink<Mention> out;
    private final List<Mention> heldBack = new ArrayList<>();
    private @Nullable Mention last;

    /** The rows of each version that say what the last mention says, and have no statement yet. */
    private long currentWaiting;

    private long earlierWaiting;

    /** Of the present edge: its rows in their current version, and those that found a statement. */
    private long rows;

    private long matched;
    private long added;
    private long found;

    Choosing(Task task, Sink<Mention> out) {
      this.task = task;
      this.out = out;
    }

    @Override
    public void accept(Mention mention) throws IOException {
      boolean newEdge = last != null && !last.edge().equals(mention.edge());
      if (newEdge) {
        endEdge();
      }
      if (newEdge || (last != null && !last.saysTheSameAs(mention))) {
        currentWaiting = 0;
        earlierWaiting = 0;
      }
      last = mention;
      if (mention.node() == EARLIER_ROW) {
        earlierWaiting++;
      } else if (mention.node() == EARLIER_BARE) {
        added++;
        out.accept(Mention.bare(mention.edge()));
      } else if (mention.node() < 0) {
        rows++;
        currentWaiting += mention.node() == Mention.ROW ? 1 : 0;
        out.accept(mention);
      } else if (currentWaiting == 0 && earlierWaiting > 0) {
        earlierWaiting--;
        heldBack.add(mention);
      } else {
        matched += currentWaiting > 0 ? 1 : 0;
        currentWaiting = Math.max(0, currentWaiting - 1);
        out.accept(mention);
      }
    }

    private void endEdge() throws IOException {
      // Without any current row, the earlier version had other ends, and was plainly misread.
      long wanting = rows == 0 ? heldBack.size() : rows - matched;
      for (Mention statement : heldBack) {
        if (wanting-- > 0) {
          added++;
          out.accept(new Mention(statement.edge(), statement.high(), statement.low(), Mention.ROW));
        }
        out.accept(statement);
      }
      heldBack.clear();
      found += matched;
      rows = 0;
      matched = 0;
    }

    @Override
    public void finish() throws IOException {
      endEdge();
      task.report(new Tally(added, found));
    }
  }
}
