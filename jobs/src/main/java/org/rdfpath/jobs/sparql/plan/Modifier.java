package org.rdfpath.jobs.sparql.plan;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.Unstable;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.plan.CappedLimit;
import org.rdfpath.jobs.sparql.expr.SetFunction;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.Tally;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/** The nodes of a logical plan that work on the solutions of one input. */
public sealed interface Modifier extends SparqlNode {
  @Override
  SparqlNode input();

  /** A node like this one, over another input. */
  SparqlNode withInput(SparqlNode other);

  @Override
  default SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
    return withInput(replace.apply(input()));
  }

  /** The solutions for which a condition holds. */
  record Filter(SparqlNode input, Expr condition) implements Modifier {
    /** Whether the outcome depends on nothing but the variables that the condition mentions. */
    public boolean isPure() {
      return isPure(condition);
    }

    /** As {@link #isPure()}, for any expression. */
    public static boolean isPure(Expr expression) {
      return !(expression instanceof ExprFunctionOp)
          && !(expression instanceof Unstable)
          && (!(expression instanceof ExprFunction function)
              || function.getArgs().stream().allMatch(Filter::isPure));
    }

    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Filter(other, condition);
    }

    @Override
    public String text() {
      return "filter " + condition.toString().replaceAll("\\s+", " ").strip();
    }
  }

  /**
   * The solutions that can match a pattern of one variable, whose matches tasks get as a bitmap.
   */
  record BitmapFilter(SparqlNode input, EncodedPattern pattern, int slot) implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new BitmapFilter(other, pattern, slot);
    }

    @Override
    public String text() {
      return "keep what a bitmap of " + pattern.text() + " has";
    }
  }

  /**
   * Binds variables to the values of expressions, in turn.
   *
   * @param targets the slots of those variables
   * @param constants those of them whose expression is a constant, and so cannot fail
   */
  record Extend(
      SparqlNode input, VarExprList bindings, Set<Integer> targets, Set<Integer> constants)
      implements Modifier {
    static SparqlNode of(SparqlNode input, VarExprList bindings, PreparedQuery prepared) {
      Set<Integer> targets = new TreeSet<>();
      Set<Integer> constants = new TreeSet<>();
      bindings.forEachExpr(
          (variable, expression) -> {
            targets.add(prepared.slot(variable));
            if (expression.isConstant()) {
              constants.add(prepared.slot(variable));
            }
          });
      return bindings.isEmpty() ? input : new Extend(input, bindings, targets, constants);
    }

    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Extend(other, bindings, targets, constants);
    }

    @Override
    public String text() {
      return "bind " + bindings.getVars().stream().map(Var::toString).collect(joining(", "));
    }
  }

  /** Binds the slot {@code target} to what the slot {@code source} has. */
  record Copy(SparqlNode input, int source, int target, String text) implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Copy(other, source, target, text);
    }
  }

  /**
   * Binds a hidden slot to a hash of one operand of an equality, so that a join on that slot brings
   * together the solutions for which the equality may hold.
   *
   * @param side which operand: 0 or 1
   */
  record HashKey(SparqlNode input, ExprFunction equality, int side, int target)
      implements Modifier {
    public Expr operand() {
      return equality.getArgs().get(side);
    }

    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new HashKey(other, equality, side, target);
    }

    @Override
    public String text() {
      return "hash " + operand();
    }
  }

  /** One solution for each value of the key, with its aggregates. */
  record Group(SparqlNode input, Columns key, List<SetFunction> functions) implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Group(other, key, functions);
    }

    @Override
    public String text() {
      return (functions.isEmpty()
              ? "group"
              : functions.stream().map(SetFunction::text).collect(joining(", ")))
          + (key.slots().length == 0 ? "" : " by " + key.names());
    }
  }

  /**
   * A {@link Group} that only counts its solutions, by their weights.
   *
   * @param targets the slots that get the count
   * @param merges whether a key may come more than once, so that it takes a shuffle
   * @param leading if only the groups with the largest or the smallest counts are needed, drops
   *     others
   */
  record Count(
      SparqlNode input,
      Columns key,
      int weightSlot,
      int[] targets,
      boolean merges,
      Tally.@Nullable KeepLeading leading)
      implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Count(other, key, weightSlot, targets, merges, leading);
    }

    @Override
    public String text() {
      return (merges ? "count ids" : "take the counts")
          + (key.slots().length == 0 ? "" : " by " + key.names())
          + (leading == null
              ? ""
              : ", for the "
                  + (leading.descending() ? "largest " : "smallest ")
                  + leading.wanted());
    }
  }

  /**
   * A projection after which each task merges its equal solutions, as a combiner does.
   *
   * @param weightSlot where each says how many it stands for, or -1 if that does not matter
   */
  record Condense(SparqlNode input, Columns kept, int weightSlot) implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Condense(other, kept, weightSlot);
    }

    @Override
    public String text() {
      return (weightSlot < 0 ? "drop repeats of " : "count ") + kept.names() + " within each task";
    }
  }

  /**
   * Passes on only as many solutions in each task as the current attempt of a {@link Limit} allows:
   * {@code rows} in the first.
   */
  record Capped(SparqlNode input, long rows) implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Capped(other, rows);
    }

    @Override
    public String text() {
      return "stop at the cap";
    }
  }

  /** The solutions with only some of their variables; if {@code distinct}, each once. */
  record Project(SparqlNode input, Columns kept, boolean distinct) implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Project(other, kept, distinct);
    }

    @Override
    public String text() {
      return "project " + (distinct ? "distinct " : "") + kept.names();
    }
  }

  /**
   * As {@link Project}, and in order. They are one node, since DISTINCT must not undo the order.
   *
   * @param wanted how many of the first are needed
   */
  record Sort(
      SparqlNode input, List<SortCondition> order, Columns kept, boolean distinct, long wanted)
      implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Sort(other, order, kept, distinct, wanted);
    }

    @Override
    public String text() {
      return "sort "
          + (distinct ? "distinct " : "")
          + kept.names()
          + (wanted == Long.MAX_VALUE ? "" : ", for the first " + wanted);
    }
  }

  /**
   * At most {@code limit} solutions after the first {@code offset}.
   *
   * @param caps what the {@link Capped} nodes under it allow in each attempt before the last
   */
  record Limit(SparqlNode input, long offset, long limit, List<Long> caps) implements Modifier {
    public Limit(SparqlNode input, long offset, long limit) {
      this(input, offset, limit, List.of());
    }

    /** How many solutions of its input it looks at. */
    public long end() {
      return offset + limit < 0 ? Long.MAX_VALUE : offset + limit;
    }

    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Limit(other, offset, limit, caps);
    }

    @Override
    public String text() {
      return ((offset == 0 ? "" : "offset " + offset)
                  + (limit == Long.MAX_VALUE ? "" : " limit " + limit))
              .strip()
          + (caps.isEmpty() ? "" : ", " + CappedLimit.text(caps));
    }
  }

  /**
   * Applies any operator to the solutions. Those that it gives all bind the {@code certain} slots.
   *
   * @param possible other slots that it may bind
   * @param growth about how many solutions it gives for each
   */
  record Expand(
      SparqlNode input,
      String text,
      Operator<EncodedSolution, EncodedSolution> operator,
      Set<Integer> certain,
      Set<Integer> possible,
      double growth)
      implements Modifier {
    public Expand(
        SparqlNode input,
        String text,
        Operator<EncodedSolution, EncodedSolution> operator,
        Set<Integer> certain) {
      this(input, text, operator, certain, Set.of(), 1);
    }

    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Expand(other, text, operator, certain, possible, growth);
    }
  }

  /** The rows of the result: the terms in some slots. */
  record Decode(SparqlNode input, int[] slots, Shape shape, DecodeMethod method)
      implements Modifier {
    @Override
    public SparqlNode withInput(SparqlNode other) {
      return new Decode(other, slots, shape, method);
    }

    @Override
    public String text() {
      return method.text();
    }
  }
}
