package org.rdfpath.jobs.sparql.expr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.decode.IdsByTerm;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.jobs.sparql.functions.TermValues;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/** One task's evaluator of a query's expressions. A variable is decoded only if it is looked at. */
public final class Expressions {
  private static final int REMEMBERED = 1 << 10;
  private static final int MAX_REMEMBERED_LENGTH = 100;

  private final PreparedQuery prepared;
  private final Dictionary dictionary;
  private final RandomFunctions random;
  private final ExpressionCompiler formulas;
  private final Map<Integer, CompiledExpression> compiled = new HashMap<>();

  /** The query's slots, and then this task's own for the variables that only EXISTS has. */
  private final Map<String, Integer> slots;

  /** What finds the ids of computed values; null if a later operator does. */
  private final @Nullable IdsByTerm ids;

  /**
   * The values of stored terms lately seen, each at its id's low bits: parsing a number is slow.
   */
  private final @Nullable NodeValue[] values = new NodeValue[REMEMBERED];

  private final long[] valueIds = new long[REMEMBERED];

  public Expressions(PreparedQuery prepared, Task task) {
    this(prepared, task, true);
  }

  public Expressions(PreparedQuery prepared, Task task, boolean findsIds) {
    this.ids = findsIds ? new IdsByTerm(task.store(), task.conf()) : null;
    this.prepared = prepared;
    this.dictionary = task.store().dictionary();
    this.slots = new HashMap<>(prepared.slotsByName());
    this.random = new RandomFunctions(prepared.seed(), task);
    this.formulas = new ExpressionCompiler(this, prepared, task, random);
  }

  int slot(Var variable) {
    return slots.computeIfAbsent(variable.getName(), name -> slots.size());
  }

  int[] slots(Collection<Var> variables) {
    return variables.stream().mapToInt(this::slot).toArray();
  }

  /** A slot that no variable has. */
  int hiddenSlot() {
    return slot(Var.alloc(".local" + slots.size()));
  }

  /** Finds the solutions of a pattern that agree with a given one. */
  public interface Matcher {
    void forEach(EncodedSolution joined, Sink<EncodedSolution> out) throws IOException;
  }

  /**
   * A part of the algebra, which is matched by seeking in the store, as the pattern of an EXISTS
   * is.
   */
  public Matcher matcher(Op op, Task task) {
    Subpattern pattern = patternsOf(task).of(op);
    return (joined, out) -> {
      try {
        pattern.any(EncodedSolution.EMPTY, joined, row -> passOn(row, out));
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    };
  }

  private static boolean passOn(EncodedSolution row, Sink<EncodedSolution> out) {
    try {
      out.accept(row);
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles patterns, and the expressions in them, that read the store of a task. */
  Subpatterns patternsOf(Task task) {
    return new Subpatterns(this, new ExpressionCompiler(this, prepared, task, random), task);
  }

  SizeLimits limits() {
    return prepared.limits();
  }

  /** The value of an expression, or null if it is an error. */
  public @Nullable NodeValue value(int expression, EncodedSolution row) {
    random.nextSolution(expression);
    return formula(expression).value(row);
  }

  /** One argument of an expression that is a call. */
  public CompiledExpression argument(int expression, int index) {
    return formulas.of(prepared.expression(expression).getFunction().getArgs().get(index));
  }

  public boolean holds(int expression, EncodedSolution row) {
    random.nextSolution(expression);
    return formula(expression).holds(row);
  }

  /** Binds each slot to its expression's value in turn; an error leaves the slot unbound. */
  public EncodedSolution extend(EncodedSolution row, int[] targets, int[] expressions) {
    EncodedSolution extended = row;
    random.nextSolution(expressions[0]);
    for (int i = 0; i < targets.length; i++) {
      extended =
          prepared.expression(expressions[i]) instanceof ExprVar variable
              ? extended.with(targets[i], extended, slot(variable.asVar()))
              : bind(extended, targets[i], formula(expressions[i]).value(extended));
    }
    return extended.within(limits());
  }

  public EncodedSolution bind(EncodedSolution row, int slot, @Nullable NodeValue value) {
    if (value == null) {
      return row;
    }
    RdfTerm term = JenaTerms.term(value.asNode());
    long id = ids == null ? EncodedSolution.NOT_STORED : ids.get(term);
    return id < 0 ? row.withNew(slot, term).within(limits()) : row.withId(slot, id);
  }

  @Nullable NodeValue valueOfSlot(int slot, EncodedSolution row) {
    long id = row.id(slot);
    int place = (int) id & (REMEMBERED - 1);
    if (id >= 0 && valueIds[place] == id && values[place] != null) {
      return values[place];
    }
    RdfTerm term = row.term(slot, dictionary);
    if (term == null) {
      return null;
    }
    NodeValue value = TermValues.of(term);
    if (id >= 0 && term.value().length() <= MAX_REMEMBERED_LENGTH) {
      valueIds[place] = id;
      values[place] = value;
    }
    return value;
  }

  private CompiledExpression formula(int expression) {
    return compiled.computeIfAbsent(expression, number -> formulas.of(prepared.expression(number)));
  }
}
