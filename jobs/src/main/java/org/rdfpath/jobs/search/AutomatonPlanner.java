package org.rdfpath.jobs.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
final class AutomatonPlanner {
  private final PatternPlanner planner;
  private final List<Op> steps;

  /** The conditions that the automaton tests, or null if the steps have none. */
  private final @Nullable List<Cond> conditions;

  AutomatonPlanner(PatternPlanner planner, List<Op> steps) {
    this.planner = planner;
    this.steps = steps;
    this.conditions =
        Glushkov.canBuild(steps)
            ? Glushkov.of(steps, true).tests().stream().flatMap(List::stream).distinct().toList()
            : null;
  }

  /** Whether the steps have an automaton, and its sets are sure to fit in a task. */
  boolean canBuild() {
    return conditions != null && conditions.stream().allMatch(each -> isSet(each, planner));
  }

  /** Whether a condition can be worked out beforehand as a set that is sure to fit in a task. */
  static boolean isSet(Cond condition, PatternPlanner planner) {
    return !(condition instanceof Cond.Local)
        && (planner.bitmapRows() == Long.MAX_VALUE || condition.ranges().isPresent());
  }

  /** The work of computing the sets. */
  double work() {
    return Strategy.RECORD_WORK
        * requireNonNull(conditions).stream()
            .mapToDouble(new WalkEstimator(planner.store())::setWork)
            .sum();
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
