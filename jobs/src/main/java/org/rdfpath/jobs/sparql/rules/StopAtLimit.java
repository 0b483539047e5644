package org.rdfpath.jobs.sparql.rules;

import java.util.List;
import org.rdfpath.jobs.plan.CappedLimit;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/**
 * Lets a query under a LIMIT without ORDER BY, or an ASK, first run with a cap on the solutions
 * before each join. If that gives too few, it runs again with a higher cap, and at last with none.
 *
 * <pre>{@code
 * select (?a knows ?b)      =>  select (?a knows ?b)
 * merge join (?b knows ?c)      stop at the cap
 * limit 10                      merge join (?b knows ?c)
 *                               limit 10, trying a cap of 256, then none
 * }</pre>
 *
 * <p>A cap is placed only where dropping some input merely drops some output: so not under an
 * aggregate, or on the right of an OPTIONAL. The rule is listed twice: early, so that later rules
 * expect few solutions, and again once the joins are ordered, to put caps between them.
 */
final class StopAtLimit implements SparqlRule {
  @Override
  public String effect() {
    return "every join and search first tries to make do with few solutions";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    // Each attempt would ask a SERVICE again.
    if (!(node instanceof Modifier.Limit limit) || estimates.scope().prepared().hasService()) {
      return node;
    }
    List<Long> caps =
        limit.caps().isEmpty()
            ? CappedLimit.caps(limit.end(), estimates.work(limit.input()), estimates.scope().conf())
            : limit.caps();
    if (caps.isEmpty()) {
      return node;
    }
    Caps placer = new Caps(caps.get(0));
    SparqlNode input = placer.within(limit.input());
    return placer.placed ? new Modifier.Limit(input, limit.offset(), limit.limit(), caps) : node;
  }

  /** Places the caps of one limit. */
  private static final class Caps {
    private final long rows;
    private boolean placed;

    Caps(long rows) {
      this.rows = rows;
    }

    private SparqlNode over(SparqlNode node) {
      if (node instanceof Modifier.Capped) {
        return within(node);
      }
      placed = true;
      return new Modifier.Capped(within(node), rows);
    }

    SparqlNode within(SparqlNode node) {
      if (node instanceof Reachability path && path.far().isVariable()) {
        placed = true;
        return path.cappedAt(rows);
      } else if (node instanceof JoinNode.SidedJoin join) {
        // Only a right side that starts from the left finds its matches among its first solutions.
        boolean follows = join.kind() == TableJoin.Kind.INNER && join.name() != null;
        return join.withSides(over(join.input()), follows ? over(join.right()) : join.right());
      } else if (node instanceof JoinNode.Seeking
          || node instanceof JoinNode.Intersection
          || (node instanceof JoinNode.ShuffleJoin join
              && join.key() < 0
              && Components.of(join.tables()).size() == join.tables().size())
          || (node instanceof Modifier.Project project && project.distinct())) {
        return node.mapChildren(this::over);
      }
      boolean streams =
          node instanceof JoinNode.Union
              || node instanceof Modifier.Filter
              || node instanceof Modifier.BitmapFilter
              || PushDown.addsSlots(node)
              || node instanceof Modifier.Project
              || node instanceof Modifier.Capped;
      return streams ? node.mapChildren(this::within) : node;
    }
  }
}
