package org.rdfpath.jobs.change;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.decode.Cell;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.physical.PhysicalPlanner;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.path.plan.Translator;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.Optimizer;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/**
 * Plans the triples that stand for the answer of an RDFPath query, as {@link Edit}s that add them.
 * Nodes stay ids, so a blank node stays the one that it is.
 *
 * <pre>
 * paths                 start P end
 * groups, algorithms    node P value
 * select(a, b)          a P b, for each value of a list too
 * </pre>
 *
 * @param predicate the id of {@code term}, or {@code NOT_STORED}
 */
record AnswerEdits(long predicate, RdfTerm term) implements Serializable {
  private static final RecordType<EncodedSolution> TYPE = EncodedSolution.Type.INSTANCE;
  private static final long NEW = EncodedSolution.NOT_STORED;

  /** How many rows a task left out, since they begin with a literal. */
  record LeftOut(long rows) implements Serializable {}

  static AnswerEdits of(String iri, Store store) {
    RdfTerm term = RdfTerm.iri(iri);
    return new AnswerEdits(store.dictionary().id(term).orElse(NEW), term);
  }

  Plan<EncodedSolution> plan(PathQuery planner, String text, QueryOptions options) {
    Optional<Plan<EncodedPath>> pairs = pairs(planner, text, options);
    if (pairs.isPresent()) {
      MapOperator<EncodedPath, EncodedSolution> edit =
          path -> edit(path.start(), null, path.end(), null);
      return finished(
          pairs.get(),
          pairs.get().root().then("link each start to its end", TYPE, edit, Growth.NONE),
          planner);
    }
    Plan<Row> rows = planner.plan(text, options);
    if (rows.root().type() instanceof Shape.Summaries shape) {
      requireNodeAndValue(shape);
      @SuppressWarnings("unchecked") // Groups are decoded from nothing else.
      PhysicalNode<PartialAggregate> groups = ((Decode<PartialAggregate, Row>) rows.root()).input();
      MapOperator<PartialAggregate, EncodedSolution> edit = group -> ofGroup(group, shape);
      return finished(
          rows, groups.then("link each node to its value", TYPE, edit, Growth.NONE), planner);
    } else if (rows.root().type() instanceof Shape.Table table
        && table.kinds().size() == 2
        && table.kinds().get(0) == Cell.Kind.VALUE
        && table.kinds().get(1) != Cell.Kind.PATH) {
      Operator<Row, EncodedSolution> edits =
          (task, out) -> row -> ofCells(((Row.OfCells) row).cells(), out);
      return finished(
          rows,
          rows.root().then("link the first column to the second", TYPE, edits, Growth.NONE),
          planner);
    }
    throw new BadInputException(
        "--save-as takes paths, groups by start or by end, the values of an algorithm, or select() of a node and its value");
  }

  /** The plan for records with the start and the end of each path, if the answer is paths. */
  private static Optional<Plan<EncodedPath>> pairs(
      PathQuery query, String text, QueryOptions options) {
    Translator.Translation paths =
        Translator.translate(text, options, query.store(), query.names());
    if (!(((ResultNode.Decode) paths.decoded()).shape() instanceof Shape.Paths)) {
      return Optional.empty();
    }
    Optimizer.Optimized<PathNode> logical =
        PathRules.ALL
            .without(options.disabled())
            .optimize(
                new ResultNode.Pairs(paths.rows(), null),
                new Estimates(query.store(), query.conf(), paths.options()));
    PhysicalPlanner planner = new PhysicalPlanner(query.store(), query.conf(), paths.options());
    PhysicalNode<EncodedPath> records = planner.paths(((ResultNode.Pairs) logical.root()).input());
    return Optional.of(new Plan<>(records, logical.and(planner.used()), paths.hints()));
  }

  private static void requireNodeAndValue(Shape.Summaries shape) {
    boolean byNode = shape.grouping() == Grouping.START || shape.grouping() == Grouping.END;
    if (!byNode && !shape.isOfNodes()) {
      throw new BadInputException(
          "--save-as needs one node in each row to put the value on; group by start or by end");
    } else if (shape.columns().size() > 1) {
      throw new BadInputException(
          "--save-as saves one value for each node; choose one of count, sum, avg, min and max");
    }
  }

  private @Nullable EncodedSolution ofGroup(PartialAggregate group, Shape.Summaries shape) {
    if (shape.columns().isEmpty()) {
      return edit(group.key(), null, group.end(), null);
    }
    BigDecimal number = group.value(shape.function());
    if (number == null) {
      return null;
    }
    String type = shape.function() == AggregateFunction.COUNT ? "integer" : "decimal";
    return edit(
        group.key(), null, NEW, RdfTerm.literal(Numbers.print(number), RdfTerm.XSD + type, ""));
  }

  private void ofCells(List<Cell> cells, Sink<EncodedSolution> out) throws IOException {
    for (RdfTerm node : cells.get(0).terms().toList()) {
      for (RdfTerm value : cells.get(1).terms().toList()) {
        out.accept(edit(NEW, node, NEW, value));
      }
    }
  }

  private EncodedSolution edit(
      long subject, @Nullable RdfTerm newSubject, long object, @Nullable RdfTerm newObject) {
    long[] ids = {subject, predicate, object, EncodedSolution.UNBOUND};
    return Edit.ADD.of(ids, newSubject, predicate == NEW ? term : null, newObject);
  }

  private static Plan<EncodedSolution> finished(
      Plan<?> answer, PhysicalNode<EncodedSolution> edits, PathQuery planner) {
    PhysicalNode<EncodedSolution> checked =
        TermFetch.of(edits, new int[] {Edit.SUBJECT}, planner.store(), planner.conf())
            .then("leave out literals as subjects", new OnlyResources());
    return new Plan<>(checked.serving("save"), answer.rules(), answer.notices());
  }

  /** RDF allows no literal as a subject. */
  private record OnlyResources() implements Operator<EncodedSolution, EncodedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
      Dictionary dictionary = task.store().dictionary();
      long[] leftOut = {0};
      return Sink.closing(
          edit -> {
            if (requireNonNull(edit.term(Edit.SUBJECT, dictionary)).kind()
                == RdfTerm.Kind.LITERAL) {
              leftOut[0]++;
            } else {
              out.accept(edit);
            }
          },
          () -> task.report(new LeftOut(leftOut[0])));
    }
  }
}
