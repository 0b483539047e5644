package org.rdfpath.jobs.sparql.expr;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_OneOfBase;
import org.apache.jena.sparql.expr.E_Random;
import org.apache.jena.sparql.expr.E_StrUUID;
import org.apache.jena.sparql.expr.E_UUID;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.Unstable;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.functions.Functions;
import org.rdfpath.jobs.sparql.functions.TermValues;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.BloomCall;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.term.RdfTerm;

/**
 * Turns Jena's expressions into {@link CompiledExpression}s. What needs the solution, the store or
 * the task is here, and its failures end the query. The rest are {@link Functions} of their
 * arguments' values.
 */
final class ExpressionCompiler {
  private static final int CHARACTERS_PER_TICK = 1000;

  private final Expressions expressions;
  private final PreparedQuery prepared;
  private final Task task;
  private final RandomFunctions random;
  private final Functions functions;

  /** The weight of the arguments that wait for their functions. */
  private long held;

  ExpressionCompiler(
      Expressions expressions, PreparedQuery prepared, Task task, RandomFunctions random) {
    this.expressions = expressions;
    this.prepared = prepared;
    this.task = task;
    this.random = random;
    this.functions = new Functions(prepared.now(), prepared.limits(), task::tick);
  }

  CompiledExpression of(Expr expression) {
    if (expression instanceof NodeValue constant) {
      return row -> constant;
    } else if (expression instanceof ExprVar variable) {
      int slot = expressions.slot(variable.asVar());
      return row -> expressions.valueOfSlot(slot, row);
    } else if (expression instanceof E_Bound bound) {
      int slot = expressions.slot(bound.getArg().asVar());
      return row -> NodeValue.booleanReturn(row.id(slot) != EncodedSolution.UNBOUND);
    } else if (expression instanceof ExprFunctionOp exists) {
      Subpattern pattern = new Subpatterns(expressions, this, task).of(exists.getGraphPattern());
      boolean wanted = exists instanceof E_Exists;
      return row ->
          NodeValue.booleanReturn(pattern.any(row, EncodedSolution.EMPTY, found -> true) == wanted);
    } else if (BloomCall.is(expression)) {
      return bloom(BloomCall.of(expression.getFunction().getArgs()));
    }
    ExprFunction call = Functions.builtIn((ExprFunction) expression);
    List<CompiledExpression> arguments = new ArrayList<>();
    for (Expr argument : call.getArgs()) {
      arguments.add(of(argument));
    }
    return call instanceof Unstable
        ? drawn(call, arguments)
        : IdComparison.of(call, applied(call, arguments), expressions, task.store().dictionary());
  }

  private CompiledExpression applied(ExprFunction call, List<CompiledExpression> arguments) {
    if (call instanceof E_LogicalOr || call instanceof E_LogicalAnd) {
      return connective(arguments, call instanceof E_LogicalOr);
    } else if (call instanceof E_If) {
      return row -> {
        Boolean condition = arguments.get(0).truth(row);
        return condition == null ? null : arguments.get(condition ? 1 : 2).value(row);
      };
    } else if (call instanceof E_Coalesce) {
      return row -> firstValue(arguments, row);
    } else if (call instanceof E_OneOfBase) {
      return membership(arguments, call instanceof E_OneOf);
    }
    Functions.Call function = functions.of(call);
    return row -> {
      long before = held;
      List<NodeValue> values = values(arguments, row);
      held = before;
      return values == null ? null : function.apply(values);
    };
  }

  private @Nullable List<NodeValue> values(
      List<CompiledExpression> arguments, EncodedSolution row) {
    List<NodeValue> values = new ArrayList<>(arguments.size());
    for (CompiledExpression argument : arguments) {
      NodeValue value = argument.value(row);
      if (value == null) {
        return null;
      }
      long weight = prepared.limits().weight(TermValues.length(value));
      for (long rest = weight; rest > 0; rest -= CHARACTERS_PER_TICK) {
        task.tick();
      }
      held += weight;
      prepared.limits().checkHeld(held);
      values.add(value);
    }
    return values;
  }

  /** {@code ||} or {@code &&}: one operand with the deciding value outweighs another's error. */
  private static CompiledExpression connective(
      List<CompiledExpression> operands, boolean deciding) {
    return row -> {
      boolean failed = false;
      for (CompiledExpression operand : operands) {
        Boolean truth = operand.truth(row);
        if (truth != null && truth == deciding) {
          return NodeValue.booleanReturn(deciding);
        }
        failed |= truth == null;
      }
      return failed ? null : NodeValue.booleanReturn(!deciding);
    };
  }

  private static @Nullable NodeValue firstValue(
      List<CompiledExpression> arguments, EncodedSolution row) {
    for (CompiledExpression argument : arguments) {
      NodeValue value = argument.value(row);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** IN or NOT IN, which are a disjunction of equalities and its negation. */
  private static CompiledExpression membership(List<CompiledExpression> arguments, boolean in) {
    List<CompiledExpression> members = arguments.subList(1, arguments.size());
    return row -> {
      NodeValue sought = arguments.get(0).value(row);
      boolean failed = false;
      for (CompiledExpression member : members) {
        NodeValue value = member.value(row);
        Boolean equal = (sought == null || value == null) ? null : Functions.equal(sought, value);
        if (equal != null && equal) {
          return NodeValue.booleanReturn(in);
        }
        failed |= equal == null;
      }
      return failed ? null : NodeValue.booleanReturn(!in);
    };
  }

  private CompiledExpression drawn(ExprFunction call, List<CompiledExpression> arguments) {
    if (call instanceof E_Random) {
      return row -> NodeValue.makeDouble(random.fraction());
    } else if (call instanceof E_UUID) {
      return row -> NodeValue.makeNode(NodeFactory.createURI("urn:uuid:" + random.uuid()));
    } else if (call instanceof E_StrUUID) {
      return row -> NodeValue.makeString(random.uuid().toString());
    } else if (arguments.isEmpty()) {
      return row -> random.blank();
    }
    return row -> {
      NodeValue name = arguments.get(0).value(row);
      return name == null || !name.isString() ? null : random.blank(name.getString());
    };
  }

  /** Whether the filter may have any name of the variable's term. */
  private CompiledExpression bloom(BloomCall call) {
    int slot = expressions.slot(call.variable());
    return row -> {
      RdfTerm term = row.term(slot, task.store().dictionary());
      return term == null
          ? null
          : NodeValue.booleanReturn(
              prepared.names().anyOf(row.id(slot), term, task, call.filter()::mayHave));
    };
  }
}
