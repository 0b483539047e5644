package org.rdfpath.jobs.sparql.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction0;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueString;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.function.scripting.ScriptFunction;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.error.BadInputException;

/** The functions and operators whose values depend only on those of their arguments. */
public final class Functions {
  private final SizeLimits limits;
  private final Runnable tick;
  private final FunctionEnv environment;

  /** A function at one place of a query. */
  @FunctionalInterface
  public interface Call {
    /** Its value, or null if that is an error. It throws only what must end the query. */
    @Nullable NodeValue apply(List<NodeValue> arguments);
  }

  /** The functions of one task, which {@code tick} stops if it is cancelled. */
  public Functions(String now, SizeLimits limits, Runnable tick) {
    this.limits = limits;
    this.tick = tick;
    Context settings = ARQ.getContext().copy();
    settings.set(
        ARQConstants.sysCurrentTime, NodeFactory.createLiteralDT(now, XSDDatatype.XSDdateTime));
    FunctionRegistry.set(settings, registry());
    this.environment = new FunctionEnvBase(settings);
  }

  /** A registry remembers what it looks up, and the one of the process is not ours to change. */
  private static FunctionRegistry registry() {
    return FunctionRegistry.createFrom(FunctionRegistry.get());
  }

  public Call of(ExprFunction call) {
    String iri = call instanceof E_Function named ? named.getFunctionIRI() : "";
    if (call instanceof E_Regex
        || (iri.equals(FunctionOverrides.XPATH + "matches") && call.numArgs() >= 2)) {
      return new Regexes(limits, tick)::regex;
    } else if (call instanceof E_StrReplace
        || (iri.equals(FunctionOverrides.XPATH + "replace") && call.numArgs() >= 3)) {
      return new Regexes(limits, tick)::replace;
    }
    Call function = FunctionOverrides.of(call, ofJena(call), limits);
    String name =
        call.getOpName() != null
            ? "'" + call.getOpName() + "'"
            : iri.isEmpty() ? call.getFunctionName(null).toUpperCase(Locale.ROOT) : "<" + iri + ">";
    return arguments -> {
      NodeValue result = orError(() -> function.apply(arguments));
      if (result != null) {
        limits.checkResult(name, result, arguments);
      }
      return result;
    };
  }

  /** The built-in function that one of Jena's extensions repeats, or else the call itself. */
  public static ExprFunction builtIn(ExprFunction call) {
    return FunctionOverrides.builtIn(call);
  }

  /** The effective boolean value, or null if there is none. */
  public static @Nullable Boolean truth(NodeValue value) {
    return orError(() -> Comparisons.truth(value));
  }

  /** The value of {@code =}, or null if that is an error. */
  public static @Nullable Boolean equal(NodeValue left, NodeValue right) {
    return orError(() -> Comparisons.equal(left, right));
  }

  /** What is wrong with a call whatever the solution, if anything is. */
  public static Optional<String> flaw(ExprFunction call) {
    if (call instanceof E_Function named
        && !ScriptFunction.isScriptFunction(named.getFunctionIRI())
        && registry().get(named.getFunctionIRI()) == null) {
      return Optional.of("there is no function <" + named.getFunctionIRI() + ">");
    }
    int flagsAt = call instanceof E_Regex ? 3 : 4;
    if ((call instanceof E_Regex || call instanceof E_StrReplace)
        && call.getArg(2) instanceof NodeValueString pattern
        && Objects.requireNonNullElse(call.getArg(flagsAt), NodeValue.nvEmptyString)
            instanceof NodeValueString flags) {
      try {
        if (XPathRegex.compile(pattern.getString(), flags.getString()).matcher("").find()
            && call instanceof E_StrReplace) {
          return Optional.of("the pattern " + pattern + " of REPLACE matches the empty string");
        }
      } catch (PatternSyntaxException e) {
        return Optional.of("the pattern " + pattern + " is malformed: " + e.getDescription());
      }
    }
    return Optional.empty();
  }

  private Call ofJena(ExprFunction call) {
    if (call instanceof ExprFunction0 function) {
      return arguments -> function.eval(environment);
    } else if (call instanceof ExprFunction1 function) {
      return arguments -> function.eval(arguments.get(0), environment);
    } else if (call instanceof ExprFunction2 function) {
      return arguments -> function.eval(arguments.get(0), arguments.get(1), environment);
    } else if (call instanceof E_Function named) {
      return Objects.requireNonNullElse(orError(() -> registered(named)), arguments -> null);
    }
    return arguments -> ((ExprFunctionN) call).eval(arguments, environment);
  }

  private @Nullable Call registered(E_Function call) {
    String iri = call.getFunctionIRI();
    FunctionFactory factory =
        ScriptFunction.isScriptFunction(iri)
            ? script -> new ScriptFunction()
            : FunctionRegistry.get(environment.getContext()).get(iri);
    if (factory == null) {
      return null;
    }
    org.apache.jena.sparql.function.Function function = factory.create(iri);
    function.build(iri, new ExprList(call.getArgs()), environment.getContext());
    return arguments -> {
      NodeValue result =
          function.exec(
              BindingFactory.empty(),
              new ExprList(new ArrayList<Expr>(arguments)),
              iri,
              environment);
      // An extension may give what is no term of RDF 1.1.
      return result.isLiteral() || result.isIRI() || result.isBlank() ? result : null;
    };
  }

  /**
   * A value, or null if computing it throws. Jena throws many kinds of exception for a bad
   * argument. Nothing in here reads the store or ticks, so only a bound can be meant to end the
   * query.
   */
  private static <T> @Nullable T orError(Supplier<@Nullable T> computation) {
    try {
      return computation.get();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return null;
    }
  }
}
