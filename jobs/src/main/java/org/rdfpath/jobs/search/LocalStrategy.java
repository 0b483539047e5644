package org.rdfpath.jobs.search;

import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.jobs.library.bfs.local.LocalSearch;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Glushkov;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/**
 * Runs the whole search from each start inside one task, where the edges fit in its memory. It
 * needs one stage however deep it goes, and shuffles nothing. But it checks nodes one by one, so
 * each condition must first be worked out for the whole graph.
 */
record LocalStrategy(PatternPlanner planner, Search search, AutomatonPlanner automaton)
    implements Strategy {
  /** A visit's node, edge and parent, in lists that grow. */
  private static final double VISIT_BYTES = 32;

  @Override
  public boolean applies() {
    Payload payload = search.payload();
    List<Op> moves = search.moves();
    if (!planner.allows(Technique.SEARCH_EACH_START)
        || planner.repartitions()
        || !search.starts().areBareNodes()
        || !search.shortest().isOne()
        || search.shortest().byCost()
        || !search.mayIgnoreCycles()
        || !automaton().canBuild()) {
      return false;
    }
    // In a run of searches a path may give way to an earlier search's, which changes its length.
    boolean findsTheRightPath =
        payload.hops()
            ? Glushkov.isLinear(moves)
            : !search.wanted().payload().length()
                || Ops.everyOp(moves)
                    .noneMatch(op -> op instanceof Op.Searches run && run.run().size() > 1);
    return findsTheRightPath && fits(1);
  }

  /** Whether a task has room for the edges and a tree, in so many directions. */
  private boolean fits(int directions) {
    Store store = planner.store();
    double edges = (double) directions * (double) Ops.allEdges(search.moves()).count(store);
    double visits =
        Ops.legs(search.moves()).stream()
            .mapToDouble(each -> (double) each.reversed().nodes(store))
            .sum();
    double pages = edges * AdjacencyList.PAGE_BYTES;
    return pages <= (double) Setting.SEEK_BYTES.in(planner.conf(), Long.MAX_VALUE)
        && new Sizing(planner.conf())
            .fits(
                pages,
                edges * AdjacencyList.LISTED_BYTES + directions * visits * VISIT_BYTES,
                search.starts().isOne() ? 1 : Double.POSITIVE_INFINITY);
  }

  private LocalSearch.Goal goal() {
    Payload payload = search.payload();
    Payload wanted = search.wanted().payload();
    if (search.onlyTarget().isPresent()
        && payload.start()
        && (!payload.hops() || (!payload.isBackward() && search.after().isEmpty()))
        && planner.allows(Technique.SEARCH_FROM_BOTH_ENDS)
        && planner.allows(Technique.STOP_AT_TARGET)
        && fits(2)) {
      return LocalSearch.Goal.ONE_TARGET;
    } else if (search.wanted().ends()) {
      return LocalSearch.Goal.EVERY_END;
    }
    return wanted.detail() == Payload.Detail.PRESENCE && !wanted.length()
        ? LocalSearch.Goal.ANY_END
        : LocalSearch.Goal.COUNT_ENDS;
  }

  /** The edges that the searches from all starts follow. */
  private double edgesFollowed(SearchSize size) {
    double work =
        size.starts()
            * (goal() == LocalSearch.Goal.ONE_TARGET ? size.workFromBothEnds() : size.work());
    work = search.payload().start() ? work : Math.min(work, size.edges());
    // Paths leave as they are found, so a cap ends the work.
    return search.cap() > 0 ? Math.min(work, (double) search.cap()) : work;
  }

  @Override
  public double expectedWork(SearchSize size) {
    return edgesFollowed(size) + automaton().work();
  }

  /** The plan for one shortest way from each start back to itself, if a task can find those. */
  Optional<PhysicalNode<EncodedPath>> toOwnStart() {
    return applies() && fits(2) && planner.allows(Technique.SEARCH_FROM_BOTH_ENDS)
        ? Optional.of(
            plan(SearchSize.of(search, planner.store()), LocalSearch.Goal.OWN_START).node())
        : Optional.empty();
  }

  @Override
  public Traversal<EncodedPath> plan(SearchSize size) {
    return plan(size, goal());
  }

  private Traversal<EncodedPath> plan(SearchSize size, LocalSearch.Goal goal) {
    planner.use(Technique.SEARCH_EACH_START);
    if (goal.isFromBothEnds()) {
      planner.use(Technique.SEARCH_FROM_BOTH_ENDS);
    }
    IdSet.Ranges targets =
        search.targets().filter(nodes -> planner.use(Technique.STOP_AT_TARGET)).orElse(null);
    Automaton<NodeFilter> automaton = automaton().plan(search.shortest().mayReturn());
    Traversal<EncodedPath> starts = planner.checkedStarts(search, search.payload());
    double rows = starts.node().rows();
    double each = goal == LocalSearch.Goal.EVERY_END ? size.ends() : 1;
    String step = search.run().isEmpty() ? "search" : search.run().get(0).step();
    LocalSearch found =
        new LocalSearch(
            starts.node().serving(step),
            OpText.of(search.moves()),
            automaton,
            search.payload(),
            goal,
            targets,
            Growth.between(rows, edgesFollowed(size)),
            Math.min(rows * each, edgesFollowed(size)));

    return starts.with(found, false).arrivingBy(Ops.allEdges(search.moves()));
  }
}
