package org.rdfpath.jobs.path.rules;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.Rewrites;

/**
 * Works a costly condition out for just the nodes that the paths reach, where those are few.
 * Otherwise a condition is worked out beforehand for every node of the graph.
 *
 * <pre>{@code
 * start at Ann
 * traverse knows [knows(*2).count() = min(9)]
 *   =>
 * start at Ann
 * traverse knows [local knows(*2).count() = min(9)]
 * }</pre>
 */
final class TestWhereReached implements PathRule {
  /** About how many records cost as much as a look at one term of the dictionary. */
  private static final int TERM_WORK = 2;

  @Override
  public String effect() {
    return "a condition is worked out only for the nodes that are reached";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof PathNode.Traverse || node instanceof PathNode.Search)
        || !(PathNodes.leaf(node) instanceof PathNode.Start start)
        || start.nodes() == null) {
      return node;
    }
    List<Op> before = PathNodes.steps(((PathNode.Unary) node).input());
    List<Op> steps =
        node instanceof PathNode.Search search
            ? List.of(search.searches())
            : ((PathNode.Traverse) node).steps();
    if (Rewrites.mapConditions(
            steps,
            condition ->
                globalWork(condition, estimates) > 0 ? new Cond.Local(condition) : condition)
        .equals(steps)) {
      return node;
    }
    double rows =
        before.size() == Ops.firstKeeps(before)
            ? (double) start.nodes().size()
            : estimates.walks().walk(start.nodes(), before, false).rows();
    List<Op> local = localised(steps, rows, estimates);
    if (local.equals(steps)) {
      return node;
    }
    return node instanceof PathNode.Search search
        ? search.withSearches((Op.Searches) local.get(0))
        : new PathNode.Traverse(((PathNode.Traverse) node).input(), local);
  }

  /**
   * Some steps that about {@code rowsIn} paths take, with each condition made local where that
   * pays.
   */
  private static List<Op> localised(List<Op> steps, double rowsIn, Estimates estimates) {
    List<Op> local = new ArrayList<>();
    double rows = rowsIn;
    for (Op op : steps) {
      rows *=
          Ops.staysPut(op)
              ? 1
              : estimates.walks().fromOneStart(Rewrites.withoutLastConditions(op)).rows();
      double reached = rows;
      local.addAll(
          Rewrites.mapConditions(
              List.of(op), condition -> localised(condition, reached, estimates)));
    }
    return local;
  }

  private static Cond localised(Cond condition, double nodes, Estimates estimates) {
    double global = globalWork(condition, estimates);
    return global > 0 && estimates.pays(global, nodes * localWork(condition, estimates))
        ? new Cond.Local(inside(condition, nodes, estimates))
        : condition;
  }

  /** A condition with those on its own paths made local. */
  private static Cond inside(Cond condition, double nodes, Estimates estimates) {
    if (condition instanceof Cond.Reaches reaches) {
      return new Cond.Reaches(localised(reaches.path(), nodes, estimates));
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return new Cond.Aggregated(
          localised(aggregated.path(), nodes, estimates), aggregated.function(), aggregated.test());
    }
    return Conds.mapOperands(condition, operand -> inside(operand, nodes, estimates));
  }

  /**
   * The work of a condition's sets over the whole graph; none if it is checked where the paths are
   * anyway.
   */
  private static double globalWork(Cond condition, Estimates estimates) {
    if (condition instanceof Cond.Passes passes) {
      return (double) passes.test().candidates().size() * TERM_WORK;
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return estimates.walks().walk(null, aggregated.path(), false).work();
    } else if (condition instanceof Cond.Reaches reaches) {
      List<Op> path = reaches.path();
      double inner =
          Ops.conditions(path.stream().filter(Op.Keep.class::isInstance).toList()).stream()
              .mapToDouble(each -> globalWork(each, estimates))
              .sum();
      boolean oneEdge = Ops.beforeLastKeeps(path) == 1 && path.get(0) instanceof Op.Follow;
      return inner
          + (oneEdge
              ? 0
              : Ops.canReverse(path)
                  ? estimates.walks().nodes(condition).work()
                  : estimates.walks().walk(null, path, false).work());
    }
    return Conds.operands(condition).stream()
        .mapToDouble(operand -> globalWork(operand, estimates))
        .sum();
  }

  /** The work of a condition for one node. */
  private static double localWork(Cond condition, Estimates estimates) {
    List<Op> path = Conds.path(condition);
    // The nodes lie anywhere, so each may cost a page.
    return 20 * (1 + estimates.walks().fromOneStart(path).work())
        + Conds.operands(condition).stream()
            .mapToDouble(operand -> localWork(operand, estimates))
            .sum();
  }
}
