package org.rdfpath.jobs.sparql.rules.pruning;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.expr.Expr;
import org.rdfpath.jobs.sparql.expr.SetFunction;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.Columns;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.steps.MembershipStep;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;

/** Rewrites a plan to give no more than is needed of it, for the rule {@code drop-unused}. */
public record Pruning(SparqlEstimates estimates) {
  private static final Set<SetFunction.Name> BLIND_TO_REPEATS =
      Set.of(SetFunction.Name.MIN, SetFunction.Name.MAX, SetFunction.Name.SAMPLE);

  public SparqlNode of(SparqlNode node, Need need) {
    if (node instanceof Table.Match match) {
      return of(match, need);
    } else if (node instanceof Reachability path) {
      return of(path, need);
    } else if (node instanceof Modifier.Expand expand
        && expand.operator() instanceof MembershipStep step
        && asksOnlyForGraphs(expand.input(), step, need)) {
      long graphs =
          NamedGraphs.of(estimates.store())
              .sizes(GraphView.of(estimates.store()).named())
              .getCount();
      return new Table.Graphs(step.graph().slot(), graphs, weightSlot(need));
    } else if (node instanceof JoinNode join) {
      return new JoinPruning(this).of(join, need);
    } else if (node instanceof Modifier.Project project) {
      return of(project, need);

    } else if (node instanceof Modifier.Group group) {
      Need own = ofInput(group);
      return group.withInput(new JoinPruning(this).narrowed(of(group.input(), own), own, false));
    } else if (node instanceof Modifier.Count count) {
      SparqlNode input = of(count.input(), new Need(count.key().toSet(), Need.Repeats.COUNTED));
      boolean merges = count.key().slots().length == 0 || !isUnique(input, count.key().toSet());
      return new Modifier.Count(
          input, count.key(), count.weightSlot(), count.targets(), merges, count.leading());
    }
    return node instanceof Modifier modifier
        ? modifier.withInput(of(modifier.input(), ofInput(modifier, need)))
        : node;
  }

  /**
   * Whether this is {@code GRAPH ?g { ?s ?p ?o }} with only {@code ?g} needed. The table of graphs
   * then has the answer, as the manifest has the triples of each predicate.
   */
  private boolean asksOnlyForGraphs(SparqlNode input, MembershipStep step, Need need) {
    Set<Integer> slots = step.pattern().slots();
    return input instanceof Table.Match match
        && match.pattern().equals(step.pattern())
        && slots.size() == 3
        && step.graph().isVariable()
        && !slots.contains(step.graph().slot())
        && need.among(slots).isEmpty()
        && need.repeats() != Need.Repeats.KEPT;
  }

  private Need ofInput(Modifier node, Need need) {
    if (node instanceof Modifier.Filter filter) {
      return evaluating(List.of(filter.condition()), need, node.input());
    } else if (node instanceof Modifier.Extend extend) {
      return evaluating(extend.bindings().getExprs().values(), need, node.input());
    } else if (node instanceof Modifier.BitmapFilter filter) {
      return need.and(Set.of(filter.slot()));
    } else if (node instanceof Modifier.Copy copy) {
      return need.slots().contains(copy.target()) ? need.and(Set.of(copy.source())) : need;
    } else if (node instanceof Modifier.HashKey key) {
      return evaluating(List.of(key.operand()), need, node.input());
    } else if (node instanceof Modifier.Sort sort) {
      Need kept =
          new Need(sort.kept().toSet(), sort.distinct() ? Need.Repeats.IGNORED : Need.Repeats.KEPT);
      return evaluating(
          sort.order().stream().map(SortCondition::getExpression).toList(), kept, node.input());
    } else if (node instanceof Modifier.Limit limit) {
      return new Need(need.slots(), limit.end() <= 1 ? Need.Repeats.IGNORED : Need.Repeats.KEPT);

    } else if (node instanceof Modifier.Decode decode) {
      return new Need(
          Arrays.stream(decode.slots()).boxed().collect(Collectors.toSet()), Need.Repeats.KEPT);
    }
    return node instanceof Modifier.Capped ? need : Need.allOf(node.input());
  }

  private static Need ofInput(Modifier.Group group) {
    List<SetFunction> functions = group.functions();
    if (functions.stream().anyMatch(function -> function.distinct() && function.argument() < 0)) {
      return Need.allOf(group.input());
    }
    boolean blind =
        functions.stream()
            .allMatch(
                function -> function.distinct() || BLIND_TO_REPEATS.contains(function.name()));
    boolean lists =
        functions.stream()
            .anyMatch(
                function ->
                    !function.distinct() && function.name() == SetFunction.Name.GROUP_CONCAT);
    return new Need(
            group.key().toSet(),
            blind ? Need.Repeats.IGNORED : lists ? Need.Repeats.KEPT : Need.Repeats.COUNTED)
        .and(functions.stream().map(SetFunction::argument).filter(slot -> slot >= 0).toList());
  }

  /** EXISTS may look at any variable, and RAND tells equal solutions apart. */
  Need evaluating(Collection<Expr> expressions, Need need, SparqlNode input) {
    return expressions.stream().allMatch(Modifier.Filter::isPure)
        ? need.and(
            expressions.stream().flatMap(each -> estimates.scope().slots(each).stream()).toList())
        : Need.allOf(input);
  }

  private SparqlNode of(Modifier.Project project, Need need) {
    Set<Integer> kept = project.kept().toSet();
    if (project.distinct()) {
      SparqlNode input = of(project.input(), new Need(kept, Need.Repeats.IGNORED));
      return new Modifier.Project(input, project.kept(), !isUnique(input, kept));
    }
    SparqlNode input = of(project.input(), new Need(need.among(kept), need.repeats()));
    return need.repeats() == Need.Repeats.COUNTED
        ? project(input, need.among(kept), need)
        : project.withInput(input);
  }

  /** Keeps some slots, and the weight if there is one. */
  SparqlNode project(SparqlNode input, Set<Integer> slots, Need need) {
    Set<Integer> kept = new TreeSet<>(slots);
    kept.add(weightSlot(need));
    kept.remove(-1);
    return new Modifier.Project(input, Columns.of(kept, estimates.scope().prepared()), false);
  }

  int weightSlot(Need need) {
    return need.repeats() == Need.Repeats.COUNTED ? estimates.scope().prepared().weightSlot() : -1;
  }

  private SparqlNode of(Table.Match match, Need need) {
    EncodedPattern pattern = match.pattern();
    List<PatternTerm> ends = List.of(pattern.subject(), pattern.object());
    long variables = ends.stream().filter(PatternTerm::isVariable).count();
    int[] needed =
        ends.stream().mapToInt(PatternTerm::slot).filter(need.slots()::contains).toArray();
    // The edges of a constant are counted exactly, but those of a variable's nodes only without
    // one.
    boolean counts = needed.length == 0 ? variables > 0 : needed.length == 1 && variables == 2;
    return !counts
            || pattern.objects() != null
            || need.repeats() == Need.Repeats.KEPT
            || pattern.repeatsAVariable()
        ? match
        : new Table.Degrees(
            pattern,
            needed.length == 0 ? -1 : needed[0],
            need.slots().contains(pattern.predicateSlot()),
            weightSlot(need));
  }

  /**
   * A search from every node, of whose ends only one is needed, is one search. Ends that are only
   * counted are not made.
   */
  private static SparqlNode of(Reachability path, Need need) {
    if (need.repeats() == Need.Repeats.COUNTED && path.givesPairs() && path.slots().size() == 2) {
      boolean turns = path.starts() == null && need.slots().contains(path.far().slot());
      Reachability counted = turns ? path.reversed() : path;
      return need.slots().contains(counted.far().slot())
          ? path
          : counted.wanting(Reachability.Wanted.COUNTS);
    }
    if (need.repeats() != Need.Repeats.IGNORED
        || !path.givesPairs()
        || path.starts() != null
        || path.slots().size() < 2
        || need.slots().containsAll(path.slots())) {
      return path;
    }
    return (need.slots().contains(path.near().slot()) ? path.reversed() : path)
        .wanting(Reachability.Wanted.ENDS);
  }

  /** Whether no two solutions of a plan are equal in some slots. */
  static boolean isUnique(SparqlNode node, Set<Integer> slots) {
    if (node instanceof Table.Degrees degrees) {
      return slots.containsAll(degrees.slots());
    } else if (node instanceof Reachability path) {
      return path.wanted() == Reachability.Wanted.PAIRS && slots.containsAll(path.slots());
    } else if (node instanceof Table.Match match) {
      return hasNoRepeats(match.pattern(), slots);
    } else if (node instanceof Modifier.Project project) {
      Set<Integer> kept = new Need(slots, Need.Repeats.KEPT).among(project.kept().toSet());
      return (project.distinct() && kept.equals(project.kept().toSet()))
          || isUnique(project.input(), kept);
    } else if (node instanceof JoinNode.MergeJoin join) {
      return (!join.kind().binds()
              || (join.kind() == TableJoin.Kind.INNER
                  && hasNoRepeats(join.pattern(), slots)
                  && Bindings.certain(join.input()).equals(Bindings.possible(join.input()))))
          && isUnique(join.input(), slots);
    }
    return (node instanceof Modifier.Filter
            || node instanceof Modifier.BitmapFilter
            || node instanceof JoinNode.DegreeJoin)
        && isUnique((SparqlNode) requireNonNull(node.input()), slots);
  }

  private static boolean hasNoRepeats(EncodedPattern pattern, Set<Integer> slots) {
    return slots.containsAll(pattern.slots())
        && (pattern.predicateSlot() >= 0 || pattern.predicates().size() <= 1);
  }
}
