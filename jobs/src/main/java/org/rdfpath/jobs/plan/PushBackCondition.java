package org.rdfpath.jobs.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.parser.Result;
import org.rdfpath.store.Setting;

/**
 * Walks a selective condition backwards, so that paths which cannot meet it are never made:
 *
 * <pre>
 * * :: a > b > c [x]   becomes   * :: a [b [c [x]]] > b [c [x]] > c [x]
 * </pre>
 *
 * <p>The new conditions are worked out once, as sets of nodes. The rule applies only where that is
 * expected to cost less than the paths that it saves, and never reaches back past a search.
 */
final class PushBackCondition implements Rule {

  /** How far back the rule reaches; further back, hardly any path is dropped. */
  private static final int MAX_STEPS = 4;

  @Override
  public Optional<Plan> apply(Plan plan, Estimates estimates) {
    List<Op> ops = plan.ops();
    long minSaving = Setting.PUSHBACK_ROWS.in(estimates.conf(), 500_000);
    int end = ops.size();
    while (end > 0 && !(ops.get(end - 1) instanceof Op.Keep)) {
      end--;
    }
    int last = Ops.beforeLastKeeps(ops.subList(0, end)) - 1;
    if (last < 1
        || plan.limit() != Result.NO_LIMIT
        || !(ops.get(last) instanceof Op.Follow follow)) {
      return Optional.empty();
    }
    double[] rows = estimates.rowsAfterEach(plan);
    if (Arrays.stream(rows, 0, last + 1).sum() < (double) minSaving) {
      return Optional.empty();
    }
    List<Cond> conditions = Ops.conditions(ops.subList(last + 1, end));
    double passing = estimates.passingShare(conditions, follow.edges().reversed());
    double saving = rows[last] * (1 - passing);
    List<Op> rewritten = new ArrayList<>(ops.subList(end, ops.size()));
    List<Op> ahead = Ops.keeps(conditions.stream().map(PushBackCondition::precomputed).toList());
    int at = last;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      int before = Ops.beforeLastKeeps(ops.subList(0, at)) - 1;
      if (before < 0 || !(ops.get(before) instanceof Op.Follow)) {
        break;
      }
      Edges edges = ((Op.Follow) ops.get(at)).edges();
      List<Op> rest = Ops.concat(List.of(ops.get(at)), ahead);
      rewritten.addAll(0, rest);
      saving -= 2 * passing * edges.count(estimates.store());
      passing = 1 - Math.pow(1 - passing, edges.degree(estimates.store()));
      saving += rows[before] * (1 - passing);
      ahead =
          Ops.concat(
              List.of(new Op.Keep(new Cond.Precomputed(new Cond.Reaches(rest)))),
              ops.subList(before + 1, at));
      at = before;
    }
    boolean pays = at < last && (minSaving == 0 || saving >= (double) minSaving);
    return pays
        ? Optional.of(
            plan.withOps(Ops.concat(Ops.concat(ops.subList(0, at + 1), ahead), rewritten)))
        : Optional.empty();
  }

  private static Cond precomputed(Cond condition) {
    return condition instanceof Cond.Reaches reaches ? new Cond.Precomputed(reaches) : condition;
  }
}
