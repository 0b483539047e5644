package org.rdfpath.jobs.path.rules;

import java.util.List;
import java.util.Objects;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.BestFirst;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Charging;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.store.Store;

/**
 * Runs a search by cost, or for several paths, inside one task for each start, where its edges fit
 * in the task's memory. Taking the best path first, it visits each node once, where a search by
 * levels returns to a node whenever it finds a cheaper way there.
 */
final class SearchBestFirst implements PathRule {
  /** What a task holds for an edge, with a number of its own, and for a node with its labels. */
  private static final int EDGE_BYTES = 120;

  private static final int NODE_BYTES = 200;

  /** Reading an edge takes about this share of the time that a level takes for a path. */
  private static final double READING_COST = 0.125;

  @Override
  public String effect() {
    return "each task searches from its starts one by one, taking the best path first";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    Shortest shortest = estimates.options().shortest();
    if (shortest.followsLevels()
        || estimates.options().repartition()
        || !(node instanceof PathNode.Search search)
        || search.only().isEmpty()
        || !(PathNodes.leaf(node) instanceof PathNode.Start start)
        || !search.input().chain().stream().skip(1).allMatch(SearchBestFirst::onlyChecks)) {
      return node;
    }
    Op.Search only = search.only().orElseThrow();
    Cycles cycles = start.payload().cycles();
    List<Op> steps = PathNodes.steps(node);
    if (!suits(only.body(), cycles, estimates) || reachesLittle(start, steps, estimates)) {
      return node;
    }
    double forwardStarts = starts(start, steps, estimates);
    // Where one path is kept, an earlier rule has chosen the end to start at.
    if (shortest.mayLoop()) {
      Reversal reversal = Reversal.of(start, steps, Payload.BACKWARD_PATHS, estimates.costs());
      int keeps = Ops.firstKeeps(reversal.steps());
      double backwardStarts = starts(reversal.start(), reversal.steps(), estimates);
      if (Reversal.isOneSearch(reversal.steps())
          && backwardStarts < forwardStarts
          && fits(only.body(), backwardStarts, estimates)) {
        PathNode ends = PathNode.Traverse.of(reversal.start(), reversal.steps().subList(0, keeps));
        Op.Search turned = ((Op.Searches) reversal.steps().get(keeps)).lastSearch();
        return new PathNode.Backwards(
            steps,
            new BestFirst(ends, turned, cycles),
            true,
            null,
            start.payload(),
            estimates.starts(node));
      }
    }
    return fits(only.body(), forwardStarts, estimates)
        ? new BestFirst(search.input(), only, cycles)
        : node;
  }

  private static boolean onlyChecks(PlanNode node) {
    return node instanceof PathNode.Traverse traverse
        && Ops.firstKeeps(traverse.steps()) == traverse.steps().size();
  }

  private static double starts(PathNode.Start start, List<Op> steps, Estimates estimates) {
    return estimates.costs().starts(start.nodes(), steps).rows();
  }

  private static boolean suits(List<Op> body, Cycles cycles, Estimates estimates) {
    Store store = estimates.store();

    return body.stream().allMatch(op -> Ops.staysPut(op) || Ops.edgesOf(op) != null)
        && (cycles != Cycles.EDGES || Ops.allEdges(body).ids().size() == 1)
        && store.dictionary().all().size() <= Integer.MAX_VALUE
        && !Charging.mayBeNegative(body, store);
  }

  /** Every task that has a start holds the edges. */
  private static boolean fits(List<Op> body, double starts, Estimates estimates) {
    Store store = estimates.store();
    List<Edges> legs = body.stream().map(Ops::edgesOf).filter(Objects::nonNull).toList();
    double edges = legs.stream().mapToLong(leg -> leg.count(store)).sum();
    double nodes =
        legs.stream().mapToLong(leg -> leg.nodes(store) + leg.reversed().nodes(store)).sum() / 2.0;
    return new Sizing(estimates.conf())
        .fits(0, edges * EDGE_BYTES + nodes * legs.size() * NODE_BYTES, starts);
  }

  /** Whether a search of few hops is done by levels before all edges would have been read. */
  private static boolean reachesLittle(PathNode.Start start, List<Op> steps, Estimates estimates) {
    Op.Search search = ((Op.Searches) steps.get(steps.size() - 1)).lastSearch();
    double reading = READING_COST * (double) Ops.allEdges(steps).count(estimates.store());
    return WalkEstimator.isGuessedToItsEnd(search)
        && estimates.costs().walk(start.nodes(), steps, false).work() < reading;
  }
}
