package org.rdfpath.jobs.sparql;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.DecodeStep;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.run.Engine;
import org.rdfpath.jobs.solutions.BloomCall;
import org.rdfpath.jobs.solutions.BySlots;
import org.rdfpath.jobs.solutions.IdPattern;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.jobs.solutions.NamesStep;
import org.rdfpath.jobs.solutions.Place;
import org.rdfpath.jobs.solutions.Program;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Answers a SPARQL query of any of the four forms. */
public final class SparqlQuery {
  private static final int[] TRIPLE = {0, 1, 2};

  private final Scope scope;
  private final Query query;

  /** A query over an engine's store, whose stages go to {@code runner}. */
  public SparqlQuery(Program program, SparqlOptions options, Engine engine, Runner runner)
      throws IOException {
    this.scope = new Scope(program, runner, engine, options);
    this.query = program.query();
    program.warnings().forEach(engine.monitor()::notice);
    if (program.hasService() || !program.bloomCalls().isEmpty()) {
      runner.remark("first jobs compute the nodes' names, unless the store keeps them already");
      program.use(runner.isDry() ? NodeNames.OWN : options.names().in(engine));
    }
  }

  /** An answer, and rows of a term and a name of it that passed a filter of {@code k:bloom}. */
  public record Hinted(Answer answer, Dataset<Row> hints) {}

  /**
   * The rows of a SELECT, the triples of a CONSTRUCT or DESCRIBE, or for an ASK one row or none.
   */
  public Answer answer() throws IOException {
    return answer(solutions());
  }

  private Answer answer(Relation solutions) throws IOException {
    if (scope.program().givesGraph()) {
      Flow<IdSolution> triples =
          query.isConstructType()
              ? solutions
                  .flow()
                  .apply(
                      "fill in the template",
                      Template.of(query.getConstructTemplate().getTriples(), scope))
              : describe(solutions);
      return decoded(new BySlots(TRIPLE, false).distinct(triples), TRIPLE, new Shape.Graph());
    }
    List<Var> variables = query.isAskType() ? List.of() : query.getProjectVars();
    return decoded(
        query.isAskType() ? solutions.flow().limit(1) : solutions.flow(),
        scope.program().slots(variables),
        new Shape.Solutions(variables.stream().map(Var::getName).toList()));
  }

  /** The rows of a SELECT, with hints for the selected variables that {@code k:bloom} tests. */
  public Hinted hinted() throws IOException {
    Program program = scope.program();
    Relation solutions = solutions();
    Dataset<IdSolution> rows = solutions.flow().materialize();
    int[] hint = program.slots(List.of(program.hiddenVariable(), program.hiddenVariable()));
    List<BloomCall> calls = program.bloomCalls();
    int[] tested =
        program.slots(
            calls.stream()
                .map(BloomCall::variable)
                .distinct()
                .filter(query.getProjectVars()::contains)
                .toList());
    Flow<IdSolution> terms =
        Flow.reading(scope.runner(), rows).apply("take the tested terms", toSlot(tested, hint[0]));
    NamesStep passed =
        new NamesStep(
            program.names(), hint[0], hint[1], calls.stream().map(BloomCall::filter).toList());
    Dataset<Row> hints =
        decoded(passed.of(terms), hint, new Shape.Solutions(List.of("node", "name")))
            .rows()
            .materialize();
    return new Hinted(answer(solutions.with(Flow.consuming(scope.runner(), rows))), hints);
  }

  private Relation solutions() throws IOException {
    return new AlgebraEvaluator(scope, Known.NOTHING).evaluate(scope.program().algebra());
  }

  /** Makes a solution of one slot for each of some slots that is bound. */
  private static Operator<IdSolution, IdSolution> toSlot(int[] sources, int slot) {
    return (task, out) ->
        row -> {
          for (int source : sources) {
            if (row.id(source) != IdSolution.UNBOUND) {
              out.accept(IdSolution.EMPTY.with(slot, row, source));
            }
          }
        };
  }

  /** The triples whose subjects are the resources. */
  private Flow<IdSolution> describe(Relation solutions) throws IOException {
    Program program = scope.program();
    Triple about =
        Triple.create(program.hiddenVariable(), program.hiddenVariable(), program.hiddenVariable());
    int slot = program.slot((Var) about.getSubject());
    int[] described = program.slots(query.getProjectVars());
    Flow<IdSolution> bound = solutions.flow().apply("take the resources", toSlot(described, slot));
    List<Relation> parts = new ArrayList<>();
    IdPattern any = scope.pattern(about.getSubject(), about.getPredicate(), about.getObject());
    if (described.length > 0) {
      parts.add(
          new Conjunction(scope)
              .add(new Relation(new BySlots(new int[] {slot}, false).distinct(bound), Set.of(slot)))
              .add(any)
              .join(List.of()));
    }
    for (Node resource : query.getResultURIs()) {
      Place named = scope.place(resource);
      Relation own =
          scope.scan(scope.pattern(resource, about.getPredicate(), about.getObject()), -1);
      parts.add(
          own.with(
              own.flow()
                  .apply(
                      "",
                      (task, out) ->
                          row -> out.accept(requireNonNull(row.bind(slot, named.id()))))));
    }
    parts.add(Relation.of(scope.runner(), List.of(), Set.of()));
    return Relation.union(parts).flow().apply("", Template.of(List.of(about), scope));
  }

  private Answer decoded(Flow<IdSolution> rows, int[] slots, Shape shape) throws IOException {
    Store store = scope.store();
    boolean fits =
        DecodeStep.fits(store, IdSet.of(List.of(store.dictionary().all())), scope.runner().conf());
    return Answer.pending(
        shape,
        new DecodeStep<>(
                new Slots(slots, shape instanceof Shape.Graph), IdSolution.Type.INSTANCE, shape)
            .decode(rows, fits));
  }

  /** Decodes some slots of a solution, as a row or as a triple. */
  private record Slots(int[] slots, boolean asTriple) implements Decoding<IdSolution, Row> {
    @Override
    public long[] ids(IdSolution row) {
      long[] ids = new long[slots.length];
      int count = 0;
      for (int slot : slots) {
        if (row.id(slot) >= 0) {
          ids[count++] = row.id(slot);
        }
      }
      return Arrays.copyOf(ids, count);
    }

    @Override
    public Row decoded(IdSolution row, RdfTerm[] stored) {
      @Nullable RdfTerm[] terms = new RdfTerm[slots.length];
      int next = 0;
      for (int i = 0; i < slots.length; i++) {
        terms[i] = row.id(slots[i]) >= 0 ? stored[next++] : row.own(slots[i]);
      }
      return asTriple
          ? new Row.OfPath(
              new RdfTerm[] {terms[0], terms[2]}, new RdfTerm[] {terms[1]}, new boolean[1])
          : new Row.OfSolution(terms);
    }
  }
}
