package org.rdfpath.jobs.plan;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.Store;

/** Guesses at sizes, from the manifest's counts and a few pages. */
public record Estimates(Store store, Configuration conf) {
  /** The share of nodes taken to pass a condition of which nothing is known. */
  public static final double UNKNOWN_SHARE = 0.5;

  /** About how many records there are after each operation of a plan. */
  public double[] rowsAfterEach(Plan plan) {
    IdSet starts = plan.starts();
    double startCount =
        (double) (starts == null ? Ops.firstEdges(plan.ops()).nodes(store) : starts.size());
    double rows = startCount;
    double[] after = new double[plan.ops().size()];
    for (int i = 0; i < after.length; i++) {
      Op op = plan.ops().get(i);
      if (op instanceof Op.Keep) {
        rows *= UNKNOWN_SHARE;
        after[i] = rows;
      } else {
        Edges edges = Ops.allEdges(List.of(op));
        double ends = (double) edges.reversed().nodes(store);
        int hops = op instanceof Op.Times times ? times.max() : 1;
        after[i] =
            op instanceof Op.Searches
                ? startCount * ends
                : rows * Math.pow(edges.degree(store), hops);
        rows = plan.payload().mergesByNode() ? Math.min(after[i], ends) : after[i];
      }
    }
    return after;
  }

  /** About what share of some edges leave a node that meets all these conditions. */
  double passingShare(List<Cond> conditions, Edges leaving) {
    double share = 1;
    for (Cond condition : conditions) {
      share *= passingShare(condition, leaving);
    }
    return share;
  }

  private double passingShare(Cond condition, Edges leaving) {
    if (condition.ranges().isPresent() && leaving.ids().size() == 1) {
      Adjacency adjacency = store.adjacency(leaving.ids().get(0));
      return (double)
              condition.ranges().get().ranges().stream().mapToLong(adjacency::edgesFrom).sum()
          / adjacency.edges();
    } else if (condition instanceof Cond.Reaches reaches
        && Ops.beforeLastKeeps(reaches.path()) == 1
        && reaches.path().get(0) instanceof Op.Follow follow) {
      double edges =
          follow.edges().count(store)
              * passingShare(
                  Ops.conditions(reaches.path().subList(1, reaches.path().size())),
                  follow.edges().reversed());
      return Math.min(1, edges / Math.max(1, leaving.nodes(store)));
    }
    return UNKNOWN_SHARE;
  }
}
