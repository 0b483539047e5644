package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rdfpath.jobs.plan.Optimizer;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Size;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.rules.order.MultiwayJoins;

/**
 * Joins the tables of a group one after another, starting from a selective one, if that is expected
 * to be much less work than the plan of {@link OrderJoins}. That plan would begin with the most
 * frequent variable, here {@code ?b}.
 *
 * <pre>{@code
 * join                            =>  select (Ann knows ?a)
 *   (?b knows ?c) (?b city ?d)        merge join (?a knows ?b)
 *   (?a knows ?b) (Ann knows ?a)      merge join (?b city ?d)
 *                                     merge join (?b knows ?c)
 * }</pre>
 *
 * <p>The estimate takes in the filters that stand directly over the join.
 */
final class StartFromFew implements SparqlRule {
  /** Estimates are rough, and the other plan has fewer stages. */
  private static final double MIN_GAIN = 1.5;

  private static final Optimizer<SparqlNode, SparqlEstimates> INTERSECTING =
      new Optimizer<>(List.of(new IntersectEdges()));

  @Override
  public String effect() {
    return "the joins start from the most selective table";
  }

  @Override
  public boolean goesTopDown() {
    return true;
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    List<Modifier.Filter> filters = new ArrayList<>();
    SparqlNode under = node;
    while (under instanceof Modifier.Filter filter
        && filters.size() < SparqlEstimates.MAX_WEIGHED) {
      filters.add(0, filter);
      under = filter.input();
    }
    if (!(under instanceof JoinNode.Join join)
        || join.tables().size() > SparqlEstimates.MAX_WEIGHED
        || estimates.scope().options().pairwise()) {
      return node;
    }
    SparqlNode best = null;
    double least =
        work(new MultiwayJoins(estimates).of(join.tables()), filters, estimates) / MIN_GAIN;
    for (int first = 0; first < join.tables().size(); first++) {
      SparqlNode plan = from(first, join.tables(), estimates);
      double work = work(plan, filters, estimates);
      if (work < least) {
        least = work;
        best = plan;
      }
    }
    if (best == null) {
      return node;
    }
    for (Modifier.Filter filter : filters) {
      best = filter.withInput(best);
    }
    return best;
  }

  /** The work of a plan once the filters have been pushed into it, and its cycles intersected. */
  private static double work(
      SparqlNode plan, List<Modifier.Filter> filters, SparqlEstimates estimates) {
    SparqlNode filtered = plan;
    for (Modifier.Filter filter : filters) {
      filtered = new PushDownFilter().apply(filter.withInput(filtered), estimates);
    }
    return estimates.work(INTERSECTING.optimize(filtered, estimates).root());
  }

  private static SparqlNode from(int first, List<SparqlNode> tables, SparqlEstimates estimates) {
    List<SparqlNode> rest = new ArrayList<>(tables);
    SparqlNode plan = rest.remove(first);
    rest.sort(Comparator.comparingDouble(estimates::rows));
    while (!rest.isEmpty()) {
      Size size = estimates.size(plan);
      SparqlNode next = rest.remove(estimates.next(size, rest));
      List<Integer> keys =
          next instanceof Table.Match match
              ? size.values().keySet().stream().filter(match.pattern()::canSeek).sorted().toList()
              : List.of();
      if (keys.isEmpty()) {
        List<SparqlNode> both =
            size.rows() < estimates.rows(next) ? List.of(plan, next) : List.of(next, plan);
        int key =
            size.values().keySet().stream()
                .filter(estimates.size(next).values()::containsKey)
                .min(Comparator.naturalOrder())
                .orElse(-1);
        plan = new JoinNode.ShuffleJoin(both, key, size.join(estimates.size(next)).rows());
      } else {
        int order = Bindings.order(plan);
        int key = keys.contains(order) ? order : keys.get(0);
        plan =
            new JoinNode.MergeJoin(
                plan instanceof Table.Match match ? new Table.Match(match.pattern(), key) : plan,
                ((Table.Match) next).pattern(),
                key);
      }
    }
    return plan;
  }
}
