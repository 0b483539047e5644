package org.rdfpath.jobs.sparql.plan;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.Ops;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.steps.PatternTerm;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.store.Store;

/** Guesses at the sizes of solutions, from the manifest's counts and a few pages. */
public record SparqlEstimates(Scope scope) {
  /** About how many solutions a plan has. */
  public double rows(SparqlNode plan) {
    double rows = 0;
    Set<Integer> bound = new HashSet<>();
    for (PlanNode node : plan.chain()) {
      if (node instanceof Table table) {
        rows = rows(table);
      } else if (node instanceof JoinNode.MergeJoin join) {
        rows *= growth(join.pattern(), join.key(), bound);
      } else if (node instanceof JoinNode join) {
        rows = rows(join, rows);
      } else {
        rows = growth((Modifier) node, rows).of(rows);
      }
      bound.addAll(
          node instanceof JoinNode.MergeJoin join
              ? join.pattern().slots()
              : node.input() == null ? Bindings.certain((SparqlNode) node) : Set.of());
    }
    return rows;
  }

  private double rows(Table table) {
    if (table instanceof Table.Match match) {
      return matches(match.pattern());
    } else if (table instanceof Table.Values values) {
      return values.rows().size();
    } else if (table instanceof Table.Stored stored) {
      return stored.rows();
    } else if (table instanceof Table.Selected selected) {
      return matches(selected.pattern());
    } else if (table instanceof Table.Closure closure) {
      Edges edges = Ops.allEdges(closure.steps());
      return closure.near().isVariable()
          ? (double) edges.count(store())
          : (double) edges.reversed().nodes(store());
    }
    return 1;
  }

  private double rows(JoinNode join, double rowsIn) {
    if (join instanceof JoinNode.ShuffleJoin shuffle) {
      return shuffle.rows();
    } else if (join instanceof JoinNode.SidedJoin sided) {
      return sided.kind() == TableJoin.Kind.INNER ? Math.max(rowsIn, rows(sided.right())) : rowsIn;
    }
    DoubleStream parts =
        join.branches().stream().mapToDouble(branch -> rows((SparqlNode) branch.node()));
    return join instanceof JoinNode.Union ? parts.sum() : parts.max().orElse(1);
  }

  /**
   * How many solutions a node gives for those of its input, which are expected to be {@code
   * rowsIn}.
   */
  public Growth growth(Modifier node, double rowsIn) {
    if (node instanceof Modifier.Filter) {
      return Growth.times(Traversal.UNKNOWN_SHARE);
    } else if (node instanceof Modifier.BitmapFilter filter) {
      return Growth.times(matches(filter.pattern()) / nodes(filter.pattern(), filter.slot()));
    } else if (node instanceof Modifier.Group group) {
      return Growth.atMost(group.key().slots().length == 0 ? 1 : 100 * Math.sqrt(rowsIn));
    }
    return node instanceof Modifier.Limit limit
        ? Growth.atMost((double) limit.limit())
        : Growth.NONE;
  }

  /** About how many solutions a merge join with a pattern makes of each that binds some slots. */
  public double growth(EncodedPattern pattern, int key, Set<Integer> bound) {
    double degree = matches(pattern) / nodes(pattern, key);
    PatternTerm far = pattern.opposite(key);
    return far.isVariable() && bound.contains(far.slot())
        ? Math.min(1, degree / nodes(pattern, far.slot()))
        : degree;
  }

  /** At most how many matches a pattern has. */
  public double matches(EncodedPattern pattern) {
    return (double) pattern.scan(store(), -1).rows();
  }

  /** How many nodes have a pattern's predicate at the place of a slot that it can seek. */
  public double nodes(EncodedPattern pattern, int slot) {
    return (double) store().adjacency(pattern.edgeFrom(slot)).nodes();
  }

  public Store store() {
    return scope.store();
  }
}
