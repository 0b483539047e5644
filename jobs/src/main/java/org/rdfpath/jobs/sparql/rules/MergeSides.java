package org.rdfpath.jobs.sparql.rules;

import java.util.List;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/**
 * Runs an OPTIONAL, a MINUS or an EXISTS of one pattern as a merge join, which seeks in the
 * pattern's partitions and does not shuffle them.
 *
 * <pre>{@code
 * select (Ann knows ?b)  =>  select (Ann knows ?b)
 * optional join, with:       optional merge join (?b age ?n)
 *   select (?b age ?n)
 * }</pre>
 */
final class MergeSides implements SparqlRule {
  @Override
  public String effect() {
    return "an OPTIONAL, MINUS or EXISTS of one pattern seeks in its partition";
  }

  /**
   * Conditions look terms up as the matches come, so the dictionary must fit in memory for them.
   */
  static boolean applies(JoinNode.SidedJoin join, SparqlEstimates estimates) {
    return join.name() == null
        && (join.conditions().isEmpty()
            || DecodeMethod.cheapest(estimates.store(), estimates.scope().conf())
                == DecodeMethod.IN_PLACE)
        && join.right() instanceof Table.Match match
        && Bindings.certain(join.input()).stream().anyMatch(match.pattern()::canSeek);
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof JoinNode.SidedJoin join)
        || join.kind() == TableJoin.Kind.INNER
        || !applies(join, estimates)) {
      return node;
    }
    EncodedPattern pattern = ((Table.Match) join.right()).pattern();
    List<Integer> keys = Bindings.certain(join.input()).stream().filter(pattern::canSeek).toList();
    int order = Bindings.order(join.input());
    int key = keys.contains(order) ? order : keys.get(0);
    return new JoinNode.MergeJoin(
        join.kind(), inOrder(join.input(), key), pattern, key, join.conditions(), false);
  }

  /** A pattern that is read in no order yet can be read in that of the key. */
  private static SparqlNode inOrder(SparqlNode node, int key) {
    if (node instanceof Table.Match match && match.order() < 0) {
      return new Table.Match(match.pattern(), key);
    }
    return node instanceof Modifier.Filter filter
        ? filter.withInput(inOrder(filter.input(), key))
        : node;
  }
}
