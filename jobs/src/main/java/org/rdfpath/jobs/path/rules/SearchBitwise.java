package org.rdfpath.jobs.path.rules;

import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.parser.AggregateFunction;

/**
 * Runs a search from many starts as a bit-parallel one: a record for each node with a bit for each
 * start, not a record for each pair. It fires for {@code * :: knows(*).count()}.
 *
 * <p>The bits give the number of paths for each end, each start or each length, but for no two of
 * those together. So after the search, only the ends can be tested or followed.
 */
final class SearchBitwise implements PathRule {
  @Override
  public String effect() {
    return "thousands of searches advance together, one bit each";
  }

  /** A search under a limit can stop early, which a round of starts cannot. */
  @Override
  public boolean descendsInto(PathNode node) {
    return !(node instanceof ResultNode.Limit limit && limit.takesAnyPaths());
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (node instanceof PathNode.Project project
        && !project.payload().start()
        && !project.payload().length()) {
      return bitwise(project.input(), project.payload(), estimates).orElse(node);
    }
    boolean ignoresEnds =
        node instanceof ResultNode.Longest
            || (node instanceof ResultNode.Aggregate aggregate
                && aggregate.function() == AggregateFunction.COUNT);
    if (!ignoresEnds) {
      return node;
    }
    ResultNode result = (ResultNode) node;
    PathNode paths =
        result.input() instanceof PathNode.Project project ? project.input() : result.input();
    boolean testsEnds =
        !(paths instanceof PathNode.Search search
            && search.searches().run().get(0).last().isEmpty());
    return testsEnds
        ? node
        : bitwise(paths, PathNodes.payload(result.input()), estimates)
            .map(result::withInput)
            .orElse(node);
  }

  /** The bit-parallel form of a node, if that is a single search straight from many starts. */
  private static Optional<PathNode> bitwise(PathNode node, Payload needed, Estimates estimates) {
    boolean countsEveryShortest =
        estimates.options().shortest().isAll() && needed.detail() == Payload.Detail.COUNTS;
    if (needed.hops()
        || countsEveryShortest
        || !estimates.options().shortest().followsLevels()
        || !(node instanceof PathNode.Search search)) {
      return Optional.empty();
    }
    List<Op> before = PathNodes.steps(search.input());
    boolean fromManyStarts =
        PathNodes.leaf(node) instanceof PathNode.Start start
            && !start.isOneNode()
            && Ops.firstKeeps(before) == before.size();
    return search
        .only()
        .filter(only -> fromManyStarts && Ops.arePlain(only.body()))
        .map(only -> new PathNode.BitSearch(search.input(), only, needed));
  }
}
