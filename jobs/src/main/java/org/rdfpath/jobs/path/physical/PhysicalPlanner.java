package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.Op;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Store;

/** Turns logical plans over one store into physical ones. It runs nothing. */
public final class PhysicalPlanner {
  /**
   * A search never ends at its start, and a property path may. So its starts travel as ids that no
   * node has.
   */
  private static final long DISGUISE = 1L << 44;

  private static final Payload PAIRS =
      new Payload(Payload.Detail.PRESENCE, true, false, Cycles.ALL);

  private final PathPlanner planner;

  public PhysicalPlanner(Store store, Configuration conf, QueryOptions options) {
    this.planner =
        new PathPlanner(store, conf, options, new Conditions(store, conf, options.repartition()));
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
   * @param starts records whose last nodes are the starts
   * @param sorted whether those come in order
   */
  public PhysicalNode<EncodedPath> pairs(
      PhysicalNode<EncodedPath> starts, boolean sorted, List<Op> steps) {
    return new StepPlanner(planner.conditions(), planner.options(), PAIRS, 0)
        .plan(
            new Traversal<>(starts.then("", new Disguise()), PAIRS, planner.store(), sorted, null),
            steps)
        .shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START)
        .node()
        .then("", new Undisguise());
  }

  private record Disguise() implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath start) {
      return EncodedPath.summary(start.end(), start.end() + DISGUISE, 0, 1);
    }
  }

  private record Undisguise() implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath pair) {
      return EncodedPath.summary(pair.end(), pair.start() - DISGUISE, 0, 1);
    }
  }
}
