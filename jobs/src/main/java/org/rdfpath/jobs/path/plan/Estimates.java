package org.rdfpath.jobs.path.plan;

import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/** Guesses at sizes, from the manifest's counts and a few pages. */
public record Estimates(Store store, Configuration conf, QueryOptions options) {
  /** The fewest records that another plan must be expected to save. */
  private static final long MIN_SAVING = 10_000;

  public WalkEstimator walks() {
    return new WalkEstimator(store);
  }

  /** Whether a plan that is expected to make so many records is worth the thought of another. */
  public boolean isWorthImproving(double work) {
    return work >= (double) Setting.BACKWARD_ROWS.in(conf, MIN_SAVING);
  }

  /**
   * Estimates are rough, so another plan must look twice as good; unless the setting asks for no
   * saving at all.
   */
  public boolean pays(double work, double otherWork) {
    long minSaving = Setting.BACKWARD_ROWS.in(conf, MIN_SAVING);
    return minSaving == 0 || work - 2 * otherWork >= (double) minSaving;
  }

  /** About how many records there are after each of the {@link PathNodes#steps} of a plan. */
  public double[] rowsAfterEachStep(PathNode plan) {
    List<Op> steps = PathNodes.steps(plan);
    boolean merges = PathNodes.leaf(plan).payload().mergesByNode();
    double startCount = starts(plan);
    double rows = startCount;
    double[] after = new double[steps.size()];
    int found = 0;
    if (PathNodes.leaf(plan) instanceof PathNode.Backwards backwards && startCount > 1) {
      found = backwards.steps().size();
      rows = backwards.rows();
      Arrays.fill(after, 0, found, rows);
    }
    for (int i = found; i < after.length; i++) {
      Op op = steps.get(i);
      if (Ops.staysPut(op)) {
        rows *= op instanceof Op.Keep ? Traversal.UNKNOWN_SHARE : 1;
        after[i] = rows;
      } else {
        Edges edges = Ops.allEdges(List.of(op));
        double ends = (double) edges.reversed().nodes(store);
        int hops = op instanceof Op.Times times ? times.max() : 1;
        after[i] =
            op instanceof Op.Searches
                ? startCount * ends
                : rows * Math.pow(edges.degree(store), hops);
        rows = merges ? Math.min(after[i], ends) : after[i];
      }
    }
    return after;
  }

  /** About how many starts the paths of a plan have. */
  public double starts(PathNode plan) {
    if (plan.chain().stream().anyMatch(PathNode.Restart.class::isInstance)) {
      return 1;
    }

    PathNode leaf =
        PathNodes.leaf(plan) instanceof ConstrainedPaths paths
            ? paths.start()
            : PathNodes.leaf(plan);
    IdSet nodes = leaf instanceof PathNode.Start start ? start.nodes() : null;
    return (double) (nodes != null ? nodes.size() : Ops.startCount(PathNodes.steps(plan), store));
  }

  /** About what share of some edges leave a node that meets all these conditions. */
  public double passingShare(List<Cond> conditions, Edges leaving) {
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
    return Traversal.UNKNOWN_SHARE;
  }
}
