package org.rdfpath.jobs.search;

import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.level.KeepUndominated;
import org.rdfpath.jobs.library.bfs.level.LevelPlan;
import org.rdfpath.jobs.library.bfs.level.LevelSearch;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.bfs.level.UpperBound;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.library.order.ChooseBest;
import org.rdfpath.jobs.library.order.Constraint;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.LoopBody;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Reuse;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.parser.Repeat;

/**
 * Plans a search under a {@link Constraint}, level by level. It gives every path that may still be
 * needed, and leaves the choice among them to {@link ChooseBest}.
 */
record DeferringPlanner(StepPlanner steps, Constraint constraint) {
  private static final Variable<Dataset<EncodedPath>> BEFORE_SEARCH =
      new Variable<>("the paths before the search");

  Traversal<EncodedPath> plan(Traversal<EncodedPath> paths, Op.Search search, Stop stop) {
    Traversal<EncodedPath> start = paths.as(steps.payload()).inNodeOrder();
    PhysicalNode<EncodedPath> found;
    if (search.optional()) {
      Read<EncodedPath> incoming = Read.of(BEFORE_SEARCH, start.node());
      found =
          new Reuse<>(
              start.node(),
              BEFORE_SEARCH,
              Union.of(List.of(incoming, levels(start.with(incoming), search, stop))));
    } else {
      found = levels(start, search, stop);
    }
    return steps.plan(
        start
            .with(found, false)
            .arrivingBy(Edges.NONE)
            .then("note where the search has ended", Constraint.marking()),
        Ops.keeps(search.last()));
  }

  private LevelSearch levels(Traversal<EncodedPath> start, Op.Search search, Stop stop) {
    Edges edges = Ops.allEdges(search.body());
    double rows = start.node().rows();
    LoopBody<EncodedPath> level =
        steps.loop(
            start.with(new BoundInput<>(LevelPlan.FRONTIER, start.node().type(), rows)),
            edges,
            frontier -> level(frontier, search, stop));
    return new LevelSearch(
        start.node(),
        OpText.ofHops(search),
        new LevelPlan(level, -1),
        search.maxHops(),
        stop,
        rows * (double) edges.reversed().nodes(start.store()));
  }

  private PhysicalNode<EncodedPath> level(
      Traversal<EncodedPath> frontier, Op.Search search, Stop stop) {
    Shortest shortest = steps.shortest();
    Traversal<EncodedPath> candidates = steps.forHop(steps.payload()).plan(frontier, search.body());
    if (stop instanceof Stop.BelowTargets) {
      candidates = candidates.with(new UpperBound(candidates.node(), shortest));
    }
    PhysicalNode<EncodedPath> sorted =
        candidates
            .then("set apart the paths that cannot stand in for each other", constraint.scoping())
            .shuffled("shuffle by last node and start", constraint.order())
            .node()
            .serving(search.step());
    boolean mayBeEndless =
        shortest.isAll()
            && shortest.byCost()
            && search.maxHops() == Repeat.Search.UNBOUNDED
            && !constraint.rings()
            && (constraint.cycles() == Cycles.ALL || constraint.cycles() == Cycles.EDGES);
    return new KeepUndominated(sorted, constraint.dominance(), shortest, mayBeEndless);
  }
}
