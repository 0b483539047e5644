package org.rdfpath.jobs.path.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.store.Setting;

/**
 * Walks a selective condition backwards, so that paths which cannot meet it are never made. This is
 * a semi-join reduction: each new condition is worked out once, as a set of nodes, from the one
 * after it.
 *
 * <pre>{@code
 * traverse a > b > c [x]  =>  traverse a [b [c [x]]] > b [c [x]] > c [x]
 * }</pre>
 *
 * <p>It fires only where the sets are expected to cost less than the paths that they save, and
 * never reaches back past a search.
 */
final class PushBackCondition implements PathRule {

  /** How far back the rule reaches; further back, hardly any path is dropped. */
  private static final int MAX_STEPS = 4;

  @Override
  public String effect() {
    return "a late condition is walked backwards, and drops paths early";
  }

  /** Under a limit, the sets may cost more than the few paths that are wanted. */
  @Override
  public boolean descendsInto(PathNode node) {
    return !(node instanceof ResultNode.Limit limit && limit.takesAnyPaths());
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof PathNode.Traverse traverse)) {
      return node;
    }
    List<Op> ops = traverse.steps();
    long minSaving = Setting.PUSHBACK_ROWS.in(estimates.conf(), 500_000);
    int end = ops.size();
    while (end > 0 && !(ops.get(end - 1) instanceof Op.Keep)) {
      end--;
    }
    int last = Ops.beforeLastKeeps(ops.subList(0, end)) - 1;
    if (last < 1 || !(ops.get(last) instanceof Op.Follow follow)) {
      return node;
    }
    double[] all = estimates.rowsAfterEachStep(node);
    double[] rows = Arrays.copyOfRange(all, all.length - ops.size(), all.length);
    if (Arrays.stream(rows, 0, last + 1).sum() < (double) minSaving) {
      return node;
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
        ? new PathNode.Traverse(
            traverse.input(), Ops.concat(Ops.concat(ops.subList(0, at + 1), ahead), rewritten))
        : node;
  }

  private static Cond precomputed(Cond condition) {
    return condition instanceof Cond.Reaches reaches ? new Cond.Precomputed(reaches) : condition;
  }
}
