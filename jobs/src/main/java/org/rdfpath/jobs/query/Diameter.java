package org.rdfpath.jobs.query;

import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.parser.Result;

/** Finds the longest of a plan's shortest paths. */
record Diameter(Context context, Plan plan) {
  /**
   * Finds where a longest path starts without carrying paths, and then searches from there alone.
   */
  Flow<EncodedPath> path() throws IOException {
    Optional<EncodedPath> longest = longest(plan);
    if (!plan.payload().hops() && (longest.isPresent() || context.runner().isDry())) {
      longest = longest(plan.wholePathsFrom(longest.map(EncodedPath::start).orElse(0L)));
    }
    return Flow.from(
        context.runner(), "", EncodedPath.Type.INSTANCE, Source.of(longest.stream().toList()));
  }

  private Optional<EncodedPath> longest(Plan of) throws IOException {
    Walk<EncodedPath> paths = new PlanRunner(context, of).paths(Result.NO_LIMIT);
    if (!(of.ops().get(of.ops().size() - 1) instanceof Op.Searches)) {
      paths = new Searcher(context, of.payload()).shortestOnly(paths, "diameter");
    }
    return paths
        .flow()
        .serving("diameter")
        .apply("keep each task's longest", Combine.sorted(Longest.INSTANCE), 1)
        .collect()
        .stream()
        .reduce(Longest.INSTANCE::merge);
  }

  /** Keeps the longest path; of several, the one with the lowest start, end and hops. */
  private enum Longest implements Combine.Rule<EncodedPath> {
    INSTANCE;

    private static final Comparator<EncodedPath> FIRST =
        Comparator.comparingInt(EncodedPath::length)
            .reversed()
            .thenComparingLong(EncodedPath::start)
            .thenComparing(PathOrder.BY_END_AND_START);

    @Override
    public int hash(EncodedPath path) {
      return 0;
    }

    @Override
    public boolean sameGroup(EncodedPath left, EncodedPath right) {
      return true;
    }

    @Override
    public EncodedPath merge(EncodedPath left, EncodedPath right) {
      return FIRST.compare(left, right) <= 0 ? left : right;
    }
  }
}
