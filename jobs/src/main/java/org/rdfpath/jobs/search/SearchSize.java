package org.rdfpath.jobs.search;

import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.store.Store;

/**
 * A guess at the size of a {@link Search}, by which its strategies are compared.
 *
 * @param work the edges that a breadth-first search from one start follows
 * @param ends the nodes at which the paths of one start end
 * @param edges all edges of the predicates that the steps have
 */
record SearchSize(double starts, double work, double ends, double levels, double edges) {
  static SearchSize of(Search search, Store store) {
    WalkEstimator estimator = new WalkEstimator(store);
    double starts;
    WalkEstimator.Walk walk;
    if (search.starts() instanceof Starts.Nodes nodes) {
      starts = Math.max(1, estimator.starts(nodes.ids(), search.steps()).rows());
      walk = estimator.walk(nodes.ids(), search.steps(), false);
    } else {
      starts =
          search.starts() instanceof Starts.Computed computed
              ? computed.nodes().rows()
              : ((Starts.Paths) search.starts()).paths().node().rows();
      walk = estimator.fromOneStart(search.moves());
    }
    double share = search.starts() instanceof Starts.Nodes ? starts : 1;
    double levels =
        search.run().stream()
            .mapToDouble(each -> Math.min(each.maxHops(), WalkEstimator.TYPICAL_DEPTH))
            .sum();
    Edges edges = Ops.allEdges(search.steps());
    return new SearchSize(
        starts,
        Math.max(1, walk.work() / share),
        Math.max(1, Math.min(walk.rows() / share, (double) edges.reversed().nodes(store))),
        levels + search.before().size() + search.after().size(),
        (double) edges.count(store));
  }

  /**
   * The edges that a search between two nodes follows if it starts at both. Each half goes half as
   * deep, which in a graph that branches is the square root of the work.
   */
  double workFromBothEnds() {
    return Math.min(work, 2 * Math.sqrt(work));
  }

  /** What the stages of a search level by level cost before they handle any record. */
  double stagesWork() {
    return levels * Strategy.STAGE_WORK;
  }
}
