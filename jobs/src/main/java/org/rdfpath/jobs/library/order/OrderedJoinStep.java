package org.rdfpath.jobs.library.order;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Dominance;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.library.cost.ChargeCheck;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.store.EdgeCursor;

/**
 * The merge join for a hop with an order. It merges paths with the partitions and with the rows of
 * their statements. The paths at a node are sorted by their clocks, so each statement finds those
 * that may take it by a binary search. Of the ways in which a path can take one edge, only those go
 * on that no other {@link Dominance dominates}.
 *
 * @param refusedCost the hop's cost in words, if a negative charge is an error
 */
record OrderedJoinStep(
    Payload payload,
    Edges edges,
    HopOrder order,
    Dataset<StatementRow> rows,
    @Nullable String refusedCost,
    boolean listsCharges)
    implements Operator<EncodedPath, EncodedPath> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    DatasetCursor<StatementRow> table = task.closeLater(new DatasetCursor<>(rows, task.conf()));
    return new Batch<>(EncodedPath.Type.INSTANCE, EncodedPath::end) {
      @Override
      protected void handle(List<EncodedPath> batch, long[] nodes) throws IOException {
        for (int i = 0; i < edges.ids().size(); i++) {
          int index = i;
          Batch.merge(
              nodes,
              task.store().adjacency(edges.ids().get(index)),
              (from, to, cursor) ->
                  new AtNode(batch.subList(from, to), index, task).join(cursor, table, out));
        }
      }
    };
  }

  /** The paths at one node, and one of the hop's edge ids. */
  private final class AtNode {
    private final HopOrder.Check first = order.checks().get(0);
    private final List<EncodedPath> paths;
    private final int index;
    private final Task task;

    /** So many of the paths have no value for the first check yet. They come first. */
    private final int unset;

    AtNode(List<EncodedPath> unsorted, int index, Task task) {
      Comparator<BigDecimal> byValue =
          first.increasing() ? Comparator.naturalOrder() : Comparator.reverseOrder();
      Comparator<@Nullable BigDecimal> byClock = Comparator.nullsFirst(byValue);
      this.paths = new ArrayList<>(unsorted);
      this.paths.sort((left, right) -> byClock.compare(clock(left), clock(right)));
      this.unset = (int) paths.stream().filter(path -> clock(path) == null).count();
      this.index = index;
      this.task = task;
    }

    private @Nullable BigDecimal clock(EncodedPath path) {
      return path.trace().clock(first.clock());
    }

    void join(EdgeCursor cursor, DatasetCursor<StatementRow> table, Sink<EncodedPath> out)
        throws IOException {
      long node = cursor.from();
      List<EncodedPath> longer = new ArrayList<>();
      StatementRow row = table.seek(StatementRow.probe(index, node), StatementRow.Type.INSTANCE);
      do {
        // A statement may be about a triple that the graph does not have.
        for (;
            row != null && row.edge() == index && row.from() == node && row.to() <= cursor.to();
            row = table.peek()) {
          task.tick();
          if (row.to() == cursor.to()) {
            extend(0, unset, row, longer);
            extend(firstBelow(1, row), firstBelow(0, row), row, longer);
          }
          table.next();
        }
        if (longer.size() > 1) {
          order.dominance().prune(longer);
        }
        for (EncodedPath path : longer) {
          out.accept(path);
        }
        longer.clear();
      } while (cursor.nextOf(node));
      // The next batch may have more paths at this node, and must find its rows again.
      table.seek(
          new StatementRow(
              index,
              node,
              Long.MAX_VALUE - 1,
              0,
              Charge.FREE,
              EncodedPath.NONE,
              StatementRow.NO_VALUES),
          StatementRow.Type.INSTANCE);
    }

    /** The first path with a clock for which a row's {@link HopOrder.Check#place} is below this. */
    private int firstBelow(int place, StatementRow row) {
      int low = unset;
      int high = paths.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (first.place(requireNonNull(clock(paths.get(middle))), row.values()[first.own()])
            < place) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    }

    private void extend(int from, int to, StatementRow row, List<EncodedPath> longer) {
      long edge = edges.ids().get(index);
      for (EncodedPath path : paths.subList(from, to)) {
        EncodedPath next =
            order.admits(path.trace(), row.values()) ? payload.extend(path, edge, row.to()) : null;
        if (next == null) {
          continue;
        }
        if (refusedCost != null && row.charge().amount().signum() < 0) {
          throw ChargeCheck.negative(
              row.charge(), task.store(), edge, row.from(), row.to(), refusedCost);
        }
        longer.add(
            order.after(
                payload.charge(next, row.charge().amount(), listsCharges),
                row.statement(),
                row.values()));
      }
    }
  }
}
