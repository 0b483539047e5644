package org.rdfpath.jobs.sparql.rules;

import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.store.Setting;

/**
 * Lets a pattern of one variable drop solutions in the stage that binds that variable, and not only
 * after the shuffle that joins them with it. The client reads the pattern's matches into a bitmap,
 * which every task gets.
 *
 * <pre>{@code
 * select (?a knows ?b)     =>  select (?a knows ?b)
 * merge join (?a city ?c)      keep what a bitmap of (?b age 26) has
 * merge join (?b age 26)       merge join (?a city ?c)
 *                              merge join (?b age 26)
 * }</pre>
 */
final class FilterByBitmap implements SparqlRule {
  /** The most matches of a pattern that the client reads into a bitmap. */
  private static final int MAX_MATCHES = 1_000_000;

  /** Fewer solutions than this are not worth a bitmap. */
  private static final int MIN_ROWS = 10_000;

  @Override
  public String effect() {
    return "a pattern of one variable drops solutions before they are shuffled";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof JoinNode.MergeJoin join)
        || join.kind() != TableJoin.Kind.INNER
        || join.pattern().predicates().size() != 1
        || join.pattern().opposite(join.key()).isVariable()) {
      return node;
    }
    double matches = estimates.matches(join.pattern());
    if (matches > MAX_MATCHES || estimates.store().dictionary().all().size() > Integer.MAX_VALUE) {
      return node;
    }
    long minRows = Setting.PUSHBACK_ROWS.in(estimates.scope().conf(), MIN_ROWS);
    AtomicBoolean placed = new AtomicBoolean();
    PushDown bitmap =
        new PushDown(
            Set.of(join.key()),
            input -> {
              boolean pays =
                  estimates.rows(input) >= Math.max((double) minRows, minRows == 0 ? 0 : matches);
              placed.compareAndSet(false, pays);
              return pays ? new Modifier.BitmapFilter(input, join.pattern(), join.key()) : input;
            });
    SparqlNode filtered = beforeShuffle(join, join.key(), bitmap);
    return placed.get() ? filtered : node;
  }

  /** Goes under the merge joins on a key, to the solutions that must be sorted for them. */
  private static SparqlNode beforeShuffle(SparqlNode node, int key, PushDown bitmap) {
    if (node instanceof JoinNode.MergeJoin join && join.key() == key) {
      return join.mapChildren(input -> beforeShuffle(input, key, bitmap));
    }
    return node instanceof Table.Match match && match.order() == key ? node : bitmap.into(node);
  }
}
