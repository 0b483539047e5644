package org.rdfpath.jobs.solutions;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.Symbol;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/** One task's evaluator of a query's expressions. A variable is decoded only if it is looked at. */
final class Expressions {
  private static final int MAX_RECENT = 10_000;
  private static final int MAX_RECENT_LENGTH = 100;
  private static final Symbol SELF = Symbol.create("org.rdfpath:expressions");

  private final Program program;
  private final Task task;
  private final Dictionary dictionary;
  private final ExecutionContext context;

  /** Computed values, counts above all, repeat; each is looked for in the dictionary once. */
  private final Map<RdfTerm, IdSolution> recent = new HashMap<>();

  Expressions(Program program, Task task) {
    this.program = program;
    this.task = task;
    this.dictionary = task.store().dictionary();
    Context settings = ARQ.getContext().copy();
    settings.set(
        ARQConstants.sysCurrentTime,
        NodeFactory.createLiteralDT(program.now(), XSDDatatype.XSDdateTime));
    settings.set(ARQ.propertyFunctions, false);
    settings.set(SELF, this);
    FunctionRegistry functions = FunctionRegistry.createFrom(FunctionRegistry.get());
    functions.put(BloomCall.IRI, iri -> new BloomFunction());
    FunctionRegistry.set(settings, functions);
    this.context =
        ExecutionContext.create(DatasetGraphFactory.wrap(new StoreGraph(task)), settings);
  }

  /** The evaluator for which Jena calls one of our functions. */
  static Expressions of(FunctionEnv environment) {
    return environment.getContext().get(SELF);
  }

  Task task() {
    return task;
  }

  /** Whether any name of a variable's term is wanted. */
  boolean anyName(Expr variable, Binding binding, Predicate<String> wanted) {
    RdfTerm term = JenaTerms.term(variable.eval(binding, context).asNode());
    // Within EXISTS the solution is Jena's own, and has no ids.
    long id =
        binding instanceof View view && variable.isVariable()
            ? view.row.id(requireNonNull(program.slotsByName().get(variable.getVarName())))
            : dictionary.id(term).orElse(IdSolution.NOT_STORED);
    return program.names().anyOf(id, term, task, wanted);
  }

  /** The value of an expression, or null if it is an error. */
  @Nullable NodeValue value(int expression, IdSolution row) {
    return value(expression, new View(row));
  }

  boolean holds(int expression, IdSolution row) {
    return program.expression(expression).isSatisfied(new View(row), context);
  }

  /** Binds each slot to its expression's value in turn; an error leaves the slot unbound. */
  IdSolution extend(IdSolution row, int[] slots, int[] expressions) {
    // One view for all, since BNODE tells solutions apart by their views.
    View view = new View(row);
    for (int i = 0; i < slots.length; i++) {
      if (program.expression(expressions[i]) instanceof ExprVar variable) {
        view.row =
            view.row.with(
                slots[i],
                view.row,
                program.slotsByName().getOrDefault(variable.getVarName(), Integer.MAX_VALUE));
      } else {
        view.row = bind(view.row, slots[i], value(expressions[i], view));
      }
    }
    return view.row;
  }

  IdSolution bind(IdSolution row, int slot, @Nullable NodeValue value) {
    if (value == null) {
      return row;
    }
    RdfTerm term = JenaTerms.term(value.asNode());
    if (recent.size() == MAX_RECENT) {
      recent.clear();
    }
    Function<RdfTerm, IdSolution> lookUp = unknown -> IdSolution.EMPTY.with(0, unknown, dictionary);
    return row.with(
        slot,
        term.value().length() > MAX_RECENT_LENGTH
            ? lookUp.apply(term)
            : recent.computeIfAbsent(term, lookUp),
        0);
  }

  @Nullable NodeValue valueOfSlot(int slot, IdSolution row) {
    RdfTerm term = row.term(slot, dictionary);
    return term == null ? null : NodeValue.makeNode(JenaTerms.node(term));
  }

  private @Nullable NodeValue value(int expression, View view) {
    try {
      return program.expression(expression).eval(view, context);
    } catch (ExprEvalException e) {
      return null;
    }
  }

  private final class View extends BindingBase {
    private IdSolution row;

    View(IdSolution row) {
      super(null);
      this.row = row;
    }

    @Override
    protected @Nullable Node get1(Var variable) {
      RdfTerm term =
          contains1(variable)
              ? row.term(requireNonNull(program.slotsByName().get(variable.getName())), dictionary)
              : null;
      return term == null ? null : JenaTerms.node(term);
    }

    @Override
    protected boolean contains1(Var variable) {
      return row.id(program.slotsByName().getOrDefault(variable.getName(), Integer.MAX_VALUE))
          != IdSolution.UNBOUND;
    }

    @Override
    protected Iterator<Var> vars1() {
      return bound().iterator();
    }

    @Override
    protected int size1() {
      return bound().size();
    }

    @Override
    protected boolean isEmpty1() {
      return bound().isEmpty();
    }

    @Override
    protected Binding detachWithNewParent(Binding parent) {
      return BindingFactory.copy(this);
    }

    private List<Var> bound() {
      return program.slotsByName().keySet().stream()
          .map(Var::alloc)
          .filter(this::contains1)
          .toList();
    }
  }
}
