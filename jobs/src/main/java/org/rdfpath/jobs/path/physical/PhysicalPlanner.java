package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.search.PatternPlanner;
import org.rdfpath.jobs.search.Technique;
import org.rdfpath.store.Store;

/** Turns the logical plan of one query into a physical one. It runs nothing. */
public final class PhysicalPlanner {
  private final PathPlanner planner;

  public PhysicalPlanner(Store store, Configuration conf, QueryOptions options) {
    PatternPlanner patterns =
        new PatternPlanner(
            store, conf, options.repartition(), options.listsCharges(), options.disabled());
    this.planner = new PathPlanner(store, patterns, options.shortest(), 0);
  }

  /** The rows of a plan that ends in its result. */
  public PhysicalNode<Row> rows(PathNode root) {
    return new ResultPlanner(planner).rows((ResultNode.Decode) root);
  }

  /** The records of a plan that gives paths or nodes. */
  public PhysicalNode<EncodedPath> paths(PathNode root) {
    return planner.plan(root, 0).node();
  }

  /** The techniques that its searches use. */
  public List<Technique> used() {
    return planner.patterns().used();
  }
}
