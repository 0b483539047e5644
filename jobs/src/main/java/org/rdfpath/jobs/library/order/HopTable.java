package org.rdfpath.jobs.library.order;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.store.Store;

/**
 * The edges of one hop in a task's memory, as compressed sparse rows: those that leave node {@code
 * v} are the rows from {@code first[v]} up to {@code first[v + 1]}. Nodes are numbered as the
 * {@link HopGraph} says.
 *
 * @param edges the place of each row's edge id among the hop's; empty if that has only one
 * @param ranks for each property of the hop's order, each row's rank on the {@link ValueScale}
 * @param charges empty unless the hop has a cost
 */
public record HopTable(
    Source source,
    int[] first,
    int[] to,
    int[] edges,
    int[] statements,
    int[][] ranks,
    Charge[] charges) {
  /**
   * Where a task finds the rows.
   *
   * @param statements null if the hop has no braces
   * @param rows about how many there are
   */
  public record Source(Edges edges, @Nullable StatementRows statements, HopOrder order, long rows)
      implements Serializable {
    public boolean isCharged() {
      return statements != null && !statements.terms().prices().isEmpty();
    }
  }

  /** The plan for a source. */
  public record Plan(Edges edges, StatementRows.@Nullable Plan statements, long rows) {
    /** Two nodes as read, and one while it is sorted. */
    private static final int ROW_BYTES = 12;

    /** A column as read and as kept. */
    private static final int COLUMN_BYTES = 8;

    /** A distinct value, with its rank and its place in the sort. */
    private static final int VALUE_BYTES = 16;

    public HopOrder order() {
      return statements == null ? HopOrder.NONE : statements.order();
    }

    /** About the most heap that reading it takes. */
    public double bytes(Store store) {
      List<Long> properties = order().properties();
      int columns =
          properties.size() + (properties.isEmpty() ? 0 : 1) + (edges.ids().size() > 1 ? 1 : 0);
      double values = (double) new Edges(properties, "").reversed().nodes(store);
      // Statements whose costs are equal mostly share one object.
      int charge = statements == null || statements.terms().prices().isEmpty() ? 0 : 48;
      return (double) rows * (ROW_BYTES + COLUMN_BYTES * columns + charge)
          + VALUE_BYTES * Math.min(values, (double) rows * properties.size());
    }

    public List<PlanNode.Branch> sets() {
      return statements == null ? List.of() : statements.terms().sets();
    }

    public Source prepare(Executor executor) throws IOException {
      return new Source(
          edges, statements == null ? null : statements.prepare(executor), order(), rows);
    }
  }

  public long edge(int row) {
    return source.edges.ids().get(edges.length == 0 ? 0 : edges[row]);
  }

  /** Whether two rows of one node are statements of the same edge. */
  public boolean sameEdge(int row, int other) {
    return to[row] == to[other] && (edges.length == 0 || edges[row] == edges[other]);
  }

  public BigDecimal charge(int row) {
    return charges.length == 0 ? BigDecimal.ZERO : charges[row].amount();
  }
}
