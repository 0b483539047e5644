package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.dataflow.TopN;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.path.plan.EachStartPaths;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.search.WalkEachStart;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;

/**
 * Where paths are counted for each start and end, finds those of one start after another. They then
 * meet in the task that makes them, and are not shuffled. Under a ranking of the counts, each start
 * passes on only its best ends.
 *
 * <pre>{@code
 * start, with last node, start, number of paths  =>  walk knows > knows from every node in turn,
 * traverse knows > knows                               for the best 3 of each
 * count by start, end                                count by start, end
 * sort by count, and keep 3 of each start            sort by count, and keep 3 of each start
 * }</pre>
 *
 * <p>The edges must fit in a task, and each condition be known without a look at the whole graph,
 * unless the paths start everywhere anyway.
 */
final class WalkFromEachStart implements PathRule {
  @Override
  public String effect() {
    return "the paths of one start are counted within one task, and not shuffled";
  }

  @Override
  public boolean descendsInto(PathNode node) {
    return !(node instanceof PathNode.Search
        || (node instanceof ResultNode.Limit limit && limit.takesAnyPaths()));
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (node instanceof PathNode.Traverse traverse
        && traverse.input() instanceof PathNode.Start start
        && suits(start, traverse.steps(), estimates)) {
      return new EachStartPaths(start, traverse.steps(), null);
    } else if (node instanceof ResultNode.SortGroups sort
        && sort.limit() <= TopN.MAX_LIMIT
        && sort.input() instanceof ResultNode.Aggregate groups
        && groups.function() == AggregateFunction.COUNT
        && groups.grouping() == Grouping.START_AND_END
        && (groups.input() instanceof PathNode.Project project ? project.input() : groups.input())
            instanceof EachStartPaths all) {
      PathNode few =
          new EachStartPaths(
              all.start(),
              all.steps(),
              new WalkEachStart.Best((int) sort.limit(), sort.ranking().largestFirst()));
      return sort.withInput(
          groups.withInput(
              groups.input() instanceof PathNode.Project kept ? kept.withInput(few) : few));
    }
    return node;
  }

  private static boolean suits(PathNode.Start start, List<Op> steps, Estimates estimates) {
    Payload payload = start.payload();
    boolean setsFit =
        start.nodes() == null
            && NodeFilter.bitmapRows(estimates.store(), estimates.conf()) == Long.MAX_VALUE;
    return payload.start()
        && !payload.hops()
        && !payload.cost()
        && !estimates.options().repartition()
        && steps.stream().filter(Op.Follow.class::isInstance).count() > 1
        && steps.stream()
            .allMatch(
                op ->
                    op instanceof Op.Follow
                        || (op instanceof Op.Keep keep
                            && (setsFit || keep.condition().ranges().isPresent()))
                        || (op instanceof Op.KeepByStart byStart
                            && Conds.partsWithoutStart(byStart.condition())
                                .allMatch(part -> part.ranges().isPresent())))
        && WalkEachStart.fits(steps, estimates.store(), estimates.conf());
  }
}
