package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/** Turns logical plans over one store into physical ones. It runs nothing. */
public final class PhysicalPlanner {

  private static final Payload PAIRS =
      new Payload(Payload.Detail.PRESENCE, true, false, Cycles.ALL);

  private final PathPlanner planner;

  public PhysicalPlanner(Store store, Configuration conf, QueryOptions options) {
    this.planner = new PathPlanner(store, conf, options, new Conditions(store, conf, options), 0);
  }

  /** The rows of a plan that ends in its result. */
  public PhysicalNode<Row> rows(PathNode root) {
    return new ResultPlanner(planner).rows((ResultNode.Decode) root);
  }

  /** The records of a plan that gives paths or nodes. */
  public PhysicalNode<EncodedPath> paths(PathNode root) {
    return planner.plan(root, 0).node();
  }

  /**
   * Each pair of a start and an end of some steps once, as SPARQL's property paths ask it.
   *
   * @param starts records whose last nodes are the starts, in order
   * @param asOne whether all starts count as one, so that each end comes once
   * @param stop when to end, if the steps are one search whose hops have one length
   */
  public PhysicalNode<EncodedPath> pairs(
      PhysicalNode<EncodedPath> starts, List<Op> steps, boolean asOne, Stop stop) {
    StepPlanner stepPlanner = new StepPlanner(planner.conditions(), planner.options(), PAIRS, 0);
    Traversal<EncodedPath> start =
        new Traversal<>(
            starts.then("", new PathOperators.Disguise(asOne)), PAIRS, planner.store(), true, null);
    Traversal<EncodedPath> pairs =
        steps.size() == 1
                && steps.get(0) instanceof Op.Searches searches
                && Ops.fixedLength(searches.run().get(0).body()).isPresent()
            ? new SearchPlanner(stepPlanner, asOne).plan(start, searches, true, stop)
            : stepPlanner
                .plan(start, steps)
                .shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START);
    return pairs.node().then("", new PathOperators.Undisguise());
  }

  /** Ends a search for {@link #pairs}, whose starts count as one, when it reaches a node. */
  public static Stop stopAt(long target) {
    return new Stop.AtTargets(
        IdSet.of(List.of(new IdRange(PathOperators.Disguise.BIT, PathOperators.Disguise.BIT + 1))),
        IdSet.of(List.of(new IdRange(target, target + 1))));
  }
}
