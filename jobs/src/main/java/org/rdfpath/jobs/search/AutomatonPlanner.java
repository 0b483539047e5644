package org.rdfpath.jobs.search;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Glushkov;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.WalkEstimator;

/**
 * Plans the automaton of some steps, for a search within a task. Such a search meets nodes one by
 * one and in no order, so each condition must first be worked out for the whole graph, as a bitmap.
 */
record AutomatonPlanner(PatternPlanner planner, List<Op> steps) {
  /** Whether the steps have an automaton, and its sets are sure to fit in a task. */
  boolean canBuild() {
    boolean setsAreBitmaps =
        NodeFilter.bitmapRows(planner.store(), planner.conf()) == Long.MAX_VALUE;
    return Glushkov.canBuild(steps)
        && conditions().allMatch(each -> setsAreBitmaps || each.ranges().isPresent())
        && conditions().noneMatch(Cond.Local.class::isInstance);
  }

  private Stream<Cond> conditions() {
    return Glushkov.of(steps, true).tests().stream().flatMap(List::stream).distinct();
  }

  /** The work of computing the sets. */
  double work() {
    return Strategy.RECORD_WORK
        * conditions().mapToDouble(new WalkEstimator(planner.store())::setWork).sum();
  }

  Automaton<NodeFilter> plan(boolean mayReturn) {
    IdentityHashMap<Cond, Cond> sets = new IdentityHashMap<>();
    Automaton<List<Cond>> automaton = Glushkov.of(steps, mayReturn);
    List<NodeFilter> filters = new ArrayList<>();
    for (List<Cond> test : automaton.tests()) {
      filters.add(
          planner
              .conditions()
              .all(test.stream().map(each -> sets.computeIfAbsent(each, Conds::asSet)).toList()));
    }
    return automaton.withTests(filters);
  }
}
