package org.rdfpath.jobs.sparql.physical;

import java.util.List;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.expr.Expr;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.TopN;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.CappedLimit;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.plan.Slice;
import org.rdfpath.jobs.search.PatternPlanner;
import org.rdfpath.jobs.sparql.expr.PathSearch;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.service.ServiceCall;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionDecoding;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.jobs.sparql.solution.SortOrder;
import org.rdfpath.jobs.sparql.steps.FetchTerms;
import org.rdfpath.jobs.sparql.steps.FilterStep;
import org.rdfpath.jobs.sparql.steps.HashKeyStep;
import org.rdfpath.jobs.sparql.steps.SortSteps;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/** Turns logical plans into physical ones. It runs nothing. */
public record SparqlPlanner(Scope scope, SparqlEstimates estimates, PatternPlanner patterns) {
  public SparqlPlanner(Scope scope) {
    this(
        scope,
        new SparqlEstimates(scope),
        new PatternPlanner(scope.store(), scope.conf(), false, false, scope.options().disabled()));
  }

  /** The rows of a plan that ends in its result. */
  public PhysicalNode<Row> rows(SparqlNode root) {
    Modifier.Decode decode = (Modifier.Decode) root;
    SolutionDecoding decoding =
        new SolutionDecoding(decode.slots(), decode.shape() instanceof Shape.Graph);
    return new Decode<>(solutions(decode.input()), decoding, decode.shape(), decode.method());
  }

  public PhysicalNode<EncodedSolution> solutions(SparqlNode node) {
    if (node instanceof Table table) {
      return table(table);
    }
    return node instanceof JoinNode join
        ? new JoinPlanner(this).plan(join)
        : modifier((Modifier) node);
  }

  TermAccess terms() {
    return TermAccess.of(scope);
  }

  private PhysicalNode<EncodedSolution> table(Table table) {
    EncodedSolution.Type type = EncodedSolution.Type.INSTANCE;
    if (table instanceof Table.Match match) {
      return new Scan<>(match.text(), type, match.pattern().scan(scope.store(), match.order()));
    } else if (table instanceof Table.Degrees degrees) {
      return new CountPlanner(this).degrees(degrees);
    } else if (table instanceof Table.Values values) {
      return new Scan<>(values.text(), type, Source.of(values.rows()));
    } else if (table instanceof Table.Graphs graphs) {
      return new Scan<>(
          graphs.text(),
          type,
          Source.ofRanges(graphs.count(), new GraphScan(graphs.slot(), graphs.weightSlot())));
    } else if (table instanceof Table.Stored stored) {
      return new Read<>(stored.name(), type, stored.rows());
    } else if (table instanceof Table.Selected selected) {
      return new BoundInput<>(selected.name(), type, estimates.rows(selected));
    } else if (table instanceof Reachability path) {
      return new ReachabilityPlanner(this, path).plan();
    }
    return new ServiceCall((Table.Service) table, scope);
  }

  private PhysicalNode<EncodedSolution> modifier(Modifier node) {
    PreparedQuery prepared = scope.prepared();
    PhysicalNode<EncodedSolution> rows = solutions(node.input());
    if (node instanceof Modifier.Filter filter) {
      int[] slots = prepared.slots(filter.condition().getVarsMentioned());
      FilterStep step =
          new FilterStep(
              prepared,
              prepared.number(filter.condition()),
              filter.isPure() && slots.length <= FilterStep.MAX_SLOTS ? slots : new int[0]);
      return terms()
          .around(
              rows.serving("filter"),
              terms().slotsOf(List.of(filter.condition())),
              fetched ->
                  fetched.then(
                      node.text() + PathSearch.text(filter.condition()),
                      step,
                      estimates.growth(node, rows.rows())));
    } else if (node instanceof Modifier.BitmapFilter filter) {
      return new BitmapProbe(rows, filter, estimates.growth(node, rows.rows()));
    } else if (node instanceof Modifier.Extend extend) {
      return terms().extended(rows, extend);
    } else if (node instanceof Modifier.Copy copy) {
      return rows.then(node.text(), new SolutionOperators.Copy(copy.source(), copy.target()));
    } else if (node instanceof Modifier.HashKey key) {
      HashKeyStep step =
          new HashKeyStep(prepared, prepared.number(key.equality()), key.side(), key.target());
      return terms()
          .around(
              rows,
              terms().slotsOf(List.of(key.operand())),
              fetched -> fetched.then(node.text(), step));
    } else if (node instanceof Modifier.Project project) {
      PhysicalNode<EncodedSolution> kept =
          rows.then(
              "project " + project.kept().names(),
              new SolutionOperators.Project(project.kept().slots()));
      return project.distinct() ? new BySlots(project.kept().slots(), false).distinct(kept) : kept;
    } else if (node instanceof Modifier.Group group) {
      return new GroupPlanner(this, group).plan(rows);
    } else if (node instanceof Modifier.Count count) {
      return new CountPlanner(this).count(rows, count);
    } else if (node instanceof Modifier.Condense condense) {
      return new CountPlanner(this).condense(rows, condense);

    } else if (node instanceof Modifier.Sort sort) {
      return sorted(rows, sort);
    } else if (node instanceof Modifier.Capped capped) {
      return Cap.on(rows, capped.rows());
    } else if (node instanceof Modifier.Limit limit) {
      return new Slice<>(
          limit.caps().isEmpty() ? rows : new CappedLimit<>(rows, limit.end(), limit.caps()),
          limit.offset(),
          limit.limit());
    }
    Operator<EncodedSolution, EncodedSolution> operator = ((Modifier.Expand) node).operator();
    int[] wanted = operator instanceof FetchTerms.Wanted reader ? reader.termSlots() : new int[0];
    return terms()
        .fetched(rows, wanted)
        .then(node.text(), operator, Growth.times(((Modifier.Expand) node).growth()));
  }

  /** A shuffle over ranges of the keys. */
  private PhysicalNode<EncodedSolution> sorted(
      PhysicalNode<EncodedSolution> rows, Modifier.Sort sort) {
    PreparedQuery prepared = scope.prepared();
    boolean[] descending = new boolean[sort.order().size()];
    for (int i = 0; i < descending.length; i++) {
      descending[i] =
          sort.order().get(i).getDirection() == org.apache.jena.query.Query.ORDER_DESCENDING;
    }
    List<Expr> expressions = sort.order().stream().map(SortCondition::getExpression).toList();
    int[] keys = expressions.stream().mapToInt(prepared::number).toArray();
    BySlots kept = new BySlots(sort.kept().slots(), false);
    SortOrder order = new SortOrder(descending, kept);
    PhysicalNode<AnnotatedSolution> keyed =
        terms()
            .fetched(rows, terms().slotsOf(expressions))
            .then(
                "evaluate the sort keys, and project " + sort.kept().names(),
                AnnotatedSolution.Type.INSTANCE,
                new SortSteps.AddKeys(prepared, keys, kept.slots()),
                Growth.NONE);
    if (sort.distinct()) {
      keyed =
          keyed
              .shuffle("shuffle by solution", new AnnotatedSolution.ByRow(kept))
              .serving("distinct")
              .then("keep the first of each", new MergeSorted<>(order));
    }
    if (sort.wanted() < Long.MAX_VALUE) {
      keyed =
          keyed.then(
              "keep each task's first " + sort.wanted(),
              new TopN<>(keyed.type(), order, (int) sort.wanted()),
              Growth.atMost((double) sort.wanted()));
    }
    return keyed
        .shuffle("shuffle by the sort keys", order)
        .serving("order")
        .then("", rows.type(), new SortSteps.DropKeys(), Growth.NONE);
  }
}
