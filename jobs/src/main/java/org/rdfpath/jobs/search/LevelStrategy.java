package org.rdfpath.jobs.search;

import java.util.List;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.level.Segments;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Charging;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;

/**
 * Searches with one stage for each level. This needs no memory to speak of and applies to every
 * search, but each path that it makes is shuffled. It adds what it soundly can to the plain search:
 * a bitmap of visited nodes, a stop at the targets, and pointers in place of long paths.
 */
record LevelStrategy(PatternPlanner planner, Search search) implements Strategy {
  /**
   * The client looks for each pair of a start and a target in each level, and rebuilds each wanted
   * path by a seek for each of its pointers. So both are for few paths.
   */
  static final int MAX_PAIRS = 1000;

  @Override
  public boolean applies() {
    return true;
  }

  @Override
  public double expectedWork(SearchSize size) {
    // A cheapest path may have many hops, and the search returns to a node for each better way.
    boolean mayGoFar =
        !search.shortest().followsLevels()
            && !search.run().stream().allMatch(WalkEstimator::isGuessedToItsEnd);
    double work = size.starts() * (mayGoFar ? Math.max(size.work(), size.edges()) : size.work());
    work = search.payload().start() ? work : Math.min(work, size.edges());
    return RECORD_WORK * (search.cap() > 0 ? Math.min(work, (double) search.cap()) : work)
        + size.stagesWork();
  }

  @Override
  public Traversal<EncodedPath> plan(SearchSize size) {
    Payload payload = search.payload();
    StepPlanner steps = planner.steps(payload, search.shortest(), 0);
    List<Op> lead = Ops.concat(search.checks(), search.before());
    Traversal<EncodedPath> paths =
        Search.upToRun(lead) == 0
            ? steps.plan(planner.origins(search.starts(), search.steps(), payload), lead)
            : planner.along(
                search.starts(), lead, payload, Search.Wanted.all(payload), search.shortest());
    if (!search.run().isEmpty()) {
      boolean skips =
          search.firstArrivalIsBest()
              && (search.starts().isOne() || !payload.start())
              && planner.use(Technique.SKIP_VISITED);
      LevelPlanner levels = new LevelPlanner(steps, skips);
      paths =
          pointsToParents(size) && planner.use(Technique.POINT_TO_PARENTS)
              ? levels.segmented(paths, search.run().get(0), stop(), Segments.hops(planner.conf()))
              : levels.plan(paths, search.run(), search.firstArrivalIsBest(), stop());
    }
    return search.after().isEmpty()
        ? paths
        : steps.shortestOf(steps.plan(paths, search.after()), "choose the shortest");
  }

  /** When the search may end before its frontier is empty. */
  private Stop stop() {
    IdSet.Ranges starts = search.starts().ids();
    IdSet.Ranges targets = search.last().flatMap(last -> search.targets()).orElse(null);
    if (starts != null
        && targets != null
        && (double) starts.size() * (double) targets.size() <= MAX_PAIRS
        && search.payload().start()
        && !Charging.mayBeNegative(search.run().get(0).body(), planner.store())
        && planner.use(Technique.STOP_AT_TARGET)) {
      return search.firstArrivalIsBest()
          ? new Stop.AtTargets(starts, targets, search.shortest())
          : new Stop.BelowTargets(starts, targets, search.shortest());
    }
    return search.cap() > 0 && search.firstArrivalIsBest() && search.after().isEmpty()
        ? new Stop.AtCap()
        : new Stop.Never();
  }

  /** Whether paths can get long and few are wanted. Copying hops would then be most of the work. */
  private boolean pointsToParents(SearchSize size) {
    Op.Search last = search.last().orElse(null);
    if (last == null || !search.payload().hops() || planner.listsCharges()) {
      return false;
    }
    WalkEstimator estimator = new WalkEstimator(planner.store());
    double starts = search.starts().isOne() ? 1 : size.starts();
    return search.shortest().isOne()
        && last.maxHops() > Segments.hops(planner.conf())
        && search.growsEvenly()
        && search.mayIgnoreCycles()
        && last.last().stream().anyMatch(end -> estimator.nodes(end).rows() * starts <= MAX_PAIRS);
  }
}
