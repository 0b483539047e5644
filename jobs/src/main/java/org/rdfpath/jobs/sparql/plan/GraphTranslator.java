package org.rdfpath.jobs.sparql.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.steps.GraphStep;
import org.rdfpath.jobs.sparql.steps.MembershipStep;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.jobs.sparql.syntax.AlgebraIndex;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * Joins a GRAPH to the other tables of its group. There are three ways, and the least expected work
 * decides. For {@code GRAPH ?g { ?a :knows ?b . ?b :name ?n }} they are:
 *
 * <ol>
 *   <li>Join the two patterns as if there were no GRAPH, and then keep the solutions whose two
 *       triples share a graph ({@link MembershipStep}). All the rules for joins apply.
 *   <li>Find the graphs of each pattern's matches first, and join on {@code ?g} too. This wins
 *       where many graphs share a node, so that the first way would pair triples of different
 *       graphs.
 *   <li>Match the whole pattern in one graph after another ({@link GraphStep}). This wins for few
 *       or small graphs, and is the only way for anything but triple patterns and their filters.
 * </ol>
 */
final class GraphTranslator {
  /** Finding a predicate's edges in one graph costs about as much as so many solutions. */
  private static final double SEEK_WORK = 4;

  /**
   * Gathering an edge of a graph in memory, which takes a seek, costs about as much as so many
   * solutions.
   */
  private static final double GATHER_WORK = 2;

  private record Way(SparqlNode plan, double work) {}

  private final Scope scope;
  private final SparqlEstimates estimates;
  private final OpGraph op;
  private final PatternTerm name;
  private final NamedGraphs graphs;
  private final GraphView view;

  /** The plan that the pattern would have outside the GRAPH. */
  private final SparqlNode inner;

  GraphTranslator(Scope scope, OpGraph op) {
    this.scope = scope;
    this.estimates = new SparqlEstimates(scope);
    this.op = op;
    this.name = scope.place(op.getNode());
    this.graphs = NamedGraphs.of(scope.store());
    this.view = GraphView.of(scope.store());
    this.inner = scope.translate(op.getSubOp());
  }

  /** About how many solutions it has on its own. A group takes its smallest GRAPH first. */
  double rows() {
    return estimates.rows(inner)
        * (name.isVariable() ? 1 : (double) graphs.triples(name.id()) / allTriples());
  }

  SparqlNode joinedWith(List<SparqlNode> others) {
    LongSummaryStatistics sizes =
        graphs.sizes(
            name.isVariable()
                ? view.named()
                : view.named().contains(name.id()) ? GraphSet.of(name.id()) : GraphSet.NONE);
    List<Way> ways = new ArrayList<>(List.of(graphByGraph(others, sizes)));
    if (sizes.getCount() > 0 && isPlain() && view.union().containsAll(view.named())) {
      ways.add(joinFirst(others));
      ways.add(graphsFirst(others));
    }
    return Collections.min(ways, Comparator.comparingDouble(Way::work)).plan();
  }

  /**
   * Whether the pattern is only triple patterns, under filters that look at nothing but their
   * variables.
   */
  private boolean isPlain() {
    return triples() instanceof OpBGP patterns
        && !patterns.getPattern().isEmpty()
        && conditions().stream()
            .allMatch(
                condition ->
                    Modifier.Filter.isPure(condition)
                        && Bindings.certain(inner).containsAll(scope.slots(condition))
                        && AlgebraIndex.of(
                                    OpFilter.filterDirect(new ExprList(condition), OpTable.unit()))
                                .ops()
                                .size()
                            == 2);
  }

  private Op triples() {
    return op.getSubOp() instanceof OpFilter filter ? filter.getSubOp() : op.getSubOp();
  }

  private List<Expr> conditions() {
    return op.getSubOp() instanceof OpFilter filter
        ? ExprList.splitConjunction(filter.getExprs()).getList()
        : List.of();
  }

  private List<Table.Match> matches() {
    return matches((OpBGP) triples());
  }

  private List<Table.Match> matches(OpBGP patterns) {
    return patterns.getPattern().getList().stream()
        .map(
            triple ->
                new Table.Match(
                    scope.pattern(triple.getSubject(), triple.getPredicate(), triple.getObject())))
        .toList();
  }

  private Way joinFirst(List<SparqlNode> others) {
    List<Table.Match> matches = matches();
    SparqlNode plan = filtered(join(others, matches));
    double work = estimates.work(plan) + estimates.rows(plan) * matches.size();
    for (Table.Match match : matches) {
      plan = inGraph(plan, match);
    }
    return new Way(plan, work);
  }

  private Way graphsFirst(List<SparqlNode> others) {
    List<SparqlNode> parts = matches().stream().map(match -> inGraph(match, match)).toList();
    SparqlNode plan = filtered(join(others, parts));
    return new Way(plan, estimates.work(plan) + parts.stream().mapToDouble(estimates::rows).sum());
  }

  private SparqlNode filtered(SparqlNode solutions) {
    SparqlNode plan = solutions;
    for (Expr condition : conditions()) {
      plan = filter(plan, condition);
    }
    return plan;
  }

  /**
   * A filter of some solutions. If it does not look at their graphs, it comes before those are
   * found.
   */
  static SparqlNode filter(SparqlNode solutions, Expr condition, Scope scope) {
    return solutions instanceof Modifier.Expand expand
            && expand.operator() instanceof MembershipStep
            && Modifier.Filter.isPure(condition)
            && Bindings.certain(expand.input()).containsAll(scope.slots(condition))
        ? expand.withInput(filter(expand.input(), condition, scope))
        : new Modifier.Filter(solutions, condition);
  }

  private SparqlNode filter(SparqlNode solutions, Expr condition) {
    return filter(solutions, condition, scope);
  }

  private SparqlNode inGraph(SparqlNode solutions, Table.Match match) {
    Set<Integer> certain = Bindings.certain(solutions);
    boolean finds = name.isVariable() && certain.add(name.slot());
    String text =
        finds
            ? "find the graphs " + Scope.text(op.getNode()) + " of " + match.pattern().text()
            : "keep if the graph " + Scope.text(op.getNode()) + " holds " + match.pattern().text();
    return new Modifier.Expand(solutions, text, new MembershipStep(match.pattern(), name), certain);
  }

  /** If the other tables bind the graph's variable, only the graphs that they name are visited. */
  private Way graphByGraph(List<SparqlNode> others, LongSummaryStatistics sizes) {
    SparqlNode left = JoinNode.Join.of(others);
    boolean isBound = name.isVariable() && Bindings.certain(left).contains(name.slot());
    double visits =
        Math.min(
            (double) sizes.getCount(),
            isBound ? estimates.size(left).distinct(Set.of(name.slot())).rows() : Double.MAX_VALUE);
    double share = sizes.getAverage() / allTriples();
    double rowsEach =
        Math.max(
            1, share * (view.union().equals(GraphSet.ALL) ? estimates.rows(inner) : allTriples()));
    SparqlNode plan;
    if (isBound) {
      Table.Stored stored = scope.store(left);
      SparqlNode named =
          new Modifier.Project(stored, Columns.of(new int[] {name.slot()}, scope.prepared()), true);
      plan =
          new JoinNode.SidedJoin(
              TableJoin.Kind.INNER, left, matchedIn(named, rowsEach), List.of(), stored.name());
    } else {
      plan =
          join(
              others,
              List.of(
                  matchedIn(
                      name.isVariable() ? candidates(sizes.getCount()) : Table.Values.UNIT,
                      rowsEach)));
    }
    double work = estimates.work(plan) + visits * rowsEach;
    for (Table.Match match : isPlain() ? matches() : List.<Table.Match>of()) {
      double edges =
          (double)
              match.pattern().predicates().stream()
                  .mapToLong(id -> scope.store().partition(EdgeIds.of(id, false)).triples())
                  .sum();
      work +=
          visits * (SEEK_WORK * match.pattern().predicates().size() + GATHER_WORK * share * edges);
    }
    return new Way(plan, sizes.getMax() > GraphView.maxEdges() ? Double.MAX_VALUE : work);
  }

  /**
   * The graphs to visit. If every solution needs a triple that few graphs can hold, they are the
   * graphs of that triple pattern's matches; otherwise all.
   */
  private SparqlNode candidates(long all) {
    Op first = op.getSubOp();
    while (first instanceof OpFilter
        || first instanceof OpExtend
        || first instanceof OpLeftJoin
        || first instanceof OpMinus
        || first instanceof OpJoin) {
      first = first instanceof Op1 one ? one.getSubOp() : ((Op2) first).getLeft();
    }
    return (first instanceof OpBGP required && view.union().containsAll(view.named())
            ? matches(required)
            : List.<Table.Match>of())
        .stream()
            .filter(match -> estimates.rows(match) < (double) all)
            .min(Comparator.comparingDouble(estimates::rows))
            .<SparqlNode>map(
                match ->
                    new Modifier.Project(
                        inGraph(match, match),
                        Columns.of(new int[] {name.slot()}, scope.prepared()),
                        true))
            .orElse(new Table.Graphs(name.slot(), all, -1));
  }

  @SuppressWarnings("ReferenceEquality") // Equal patterns in two places have two numbers.
  private SparqlNode matchedIn(SparqlNode names, double rowsEach) {
    PreparedQuery prepared = scope.prepared();
    int[] visible =
        prepared.slots(
            OpVars.visibleVars(op).stream().filter(variable -> variable.isNamedVar()).toList());
    Set<Integer> possible = Columns.of(visible, prepared).toSet();
    Set<Integer> certain = Bindings.certain(inner);
    certain.add(name.slot());
    certain.retainAll(possible);
    List<Op> ops = prepared.index().ops();
    int number =
        IntStream.range(0, ops.size()).filter(i -> ops.get(i) == op).findFirst().orElseThrow();
    return new Modifier.Expand(
        names,
        "match the pattern within "
            + (name.isVariable() ? "each graph " : "the graph ")
            + Scope.text(op.getNode()),
        new GraphStep(prepared, number, visible),
        certain,
        possible,
        rowsEach);
  }

  private double allTriples() {
    return (double) Math.max(1, scope.store().manifest().triples());
  }

  private static SparqlNode join(List<SparqlNode> some, List<? extends SparqlNode> more) {
    return JoinNode.Join.of(Stream.<SparqlNode>concat(some.stream(), more.stream()).toList());
  }
}
