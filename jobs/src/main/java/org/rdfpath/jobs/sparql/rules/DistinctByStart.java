package org.rdfpath.jobs.sparql.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;

/**
 * Treats the distinct ends of a chain of patterns as a search, if the chain's partitions fit in
 * memory. A task then follows the chain from one start at a time, so equal pairs meet at once and
 * none is shuffled.
 *
 * <pre>{@code
 * join (?a knows ?b) (?b likes ?c)  =>  search (?a knows ?b) (?b likes ?c)
 * project distinct ?a ?c                project ?a ?c
 * }</pre>
 */
final class DistinctByStart implements SparqlRule {
  @Override
  public String effect() {
    return "the distinct ends of a chain are found for one start at a time";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Modifier.Project project)
        || !project.distinct()
        || project.kept().slots().length != 2
        || estimates.scope().options().pairwise()) {
      return node;
    }
    return pairs(project.input(), project.kept().slots(), estimates)
        .<SparqlNode>map(pairs -> new Modifier.Project(pairs, project.kept(), false))
        .orElse(node);
  }

  private static Optional<SparqlNode> pairs(
      SparqlNode node, int[] ends, SparqlEstimates estimates) {
    if (node instanceof Modifier.Filter filter
        && filter.isPure()
        && Set.of(ends[0], ends[1]).containsAll(estimates.scope().slots(filter.condition()))) {
      return pairs(filter.input(), ends, estimates).map(filter::withInput);
    }
    if (!(node instanceof JoinNode.Join join)) {
      return Optional.empty();
    }
    List<SparqlNode> rest = new ArrayList<>(join.tables());
    List<Integer> passed = new ArrayList<>(List.of(ends[0]));
    List<Op> hops = new ArrayList<>();
    List<EncodedPattern> chain = new ArrayList<>();

    while (!rest.isEmpty()) {
      int at = passed.get(passed.size() - 1);
      SparqlNode next =
          rest.stream()
              .filter(table -> table instanceof Table.Match match && match.pattern().canSeek(at))
              .findFirst()
              .orElse(null);
      if (!(next instanceof Table.Match match)
          || !leadsOn(match.pattern(), at, passed)
          || !estimates.canListNeighbours(match.pattern())) {
        return Optional.empty();
      }
      rest.remove(next);
      chain.add(match.pattern());
      hops.add(new Op.Follow(match.pattern().edgesFrom(at), "distinct ends"));
      passed.add(match.pattern().opposite(at).slot());
    }
    return passed.get(passed.size() - 1) != ends[1]
        ? Optional.empty()
        : Optional.of(
            new Reachability(
                PatternTerm.variable(ends[0]),
                hops,
                PatternTerm.variable(ends[1]),
                chain.stream().map(EncodedPattern::text).collect(joining(" "))));
  }

  private static boolean leadsOn(EncodedPattern pattern, int from, List<Integer> passed) {
    PatternTerm far = pattern.opposite(from);
    return pattern.predicateSlot() < 0 && far.isVariable() && !passed.contains(far.slot());
  }
}
