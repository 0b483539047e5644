package org.rdfpath.jobs.sparql.hints;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_Lang;
import org.apache.jena.sparql.expr.E_LangMatches;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_OneOfBase;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.nodevalue.NodeValueString;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.util.ExprUtils;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.hints.EdgeValues;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.functions.Functions;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.jobs.sparql.functions.TermValues;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/**
 * Finds the calls that get values of the wrong kind. It needs no table of what each function takes:
 * it tries the call on a sample of its variables' values. If {@code ?zip > 4000} is an error for
 * "4051" and all the others, that is a hint; and since it works for {@code xsd:decimal("4051")},
 * the hint offers that cast.
 */
final class CallHints {
  /** A longer text is not tried, and counts as fitting. */
  private static final int MAX_TRIED_LENGTH = 1000;

  private static final int MAX_TRIED_MEMBERS = 20;
  private static final int MAX_TEXT_LENGTH = 100;

  private final PreparedQuery prepared;
  private final VariableValues variables;
  private final TermHints terms;
  private final Prefixes prefixes;
  private @Nullable Functions functions;

  CallHints(PreparedQuery prepared, VariableValues variables, TermHints terms, Prefixes prefixes) {
    this.prepared = prepared;
    this.variables = variables;
    this.terms = terms;
    this.prefixes = prefixes;
  }

  Optional<String> of(ExprFunction call) {
    List<Expr> arguments = call.getArgs();
    if (call instanceof E_OneOfBase) {
      return arguments.stream()
          .skip(1)
          .limit(MAX_TRIED_MEMBERS)
          .flatMap(member -> ofEquality(arguments.get(0), member).stream())
          .findFirst();
    } else if (call instanceof E_Equals
        || call instanceof E_NotEquals
        || call instanceof E_SameTerm) {
      return ofEquality(arguments.get(0), arguments.get(1))
          .or(() -> ofEquality(arguments.get(1), arguments.get(0)));
    } else if (call instanceof E_LangMatches) {
      return ofLanguage(arguments.get(0), arguments.get(1));
    }
    return canBeTried(call) ? ofErrors(call) : Optional.empty();
  }

  Optional<String> of(Aggregator aggregate) {
    if (!List.of("SUM", "AVG").contains(aggregate.getName())) {
      return Optional.empty();
    }
    Expr argument = aggregate.getExprList().get(0);
    EdgeValues values = valuesOf(argument);
    return values == null || !lacks(values, NodeValue::isNumber)
        ? Optional.empty()
        : Optional.of(
            alwaysAnError(aggregate.getName() + "(" + argument + ")", argument.asVar(), values)
                + remedy(argument.asVar(), values, List.of("decimal"), NodeValue::isNumber));
  }

  private @Nullable EdgeValues valuesOf(Expr expression) {
    return expression.isVariable() ? variables.of(expression.asVar()) : null;
  }

  private static boolean lacks(EdgeValues values, Predicate<NodeValue> wanted) {
    return values.seemToLack(
        term -> term.value().length() > MAX_TRIED_LENGTH || wanted.test(TermValues.of(term)));
  }

  /** Terms of different kinds are unequal without an error, so trying the call would not tell. */
  private Optional<String> ofEquality(Expr left, Expr right) {
    EdgeValues values = valuesOf(left);
    if (values == null) {
      return ofLanguage(left, right);
    }
    String never = left + " is never equal to ";
    EdgeValues others = valuesOf(right);
    if (others != null) {
      return lacks(values, own -> !lacks(others, other -> isOfOneKind(own, other)))
              && left.toString().compareTo(right.toString()) < 0
          ? Optional.of(
              never + right + otherKind(values) + ", and " + right + " has " + first(others))
          : Optional.empty();
    }
    if (!(right instanceof NodeValue constant)) {
      return Optional.empty();
    }
    if (!constant.isIRI() && lacks(values, value -> isOfOneKind(value, constant))) {
      return Optional.of(never + terms.text(constant.asNode()) + otherKind(values));
    }
    // Numbers and dates are equal by value, and need not be stored as they are written.
    return constant.isIRI() || constant.isString() || constant.isLangString()
        ? terms.ofConstant(constant.asNode(), values, never)
        : Optional.empty();
  }

  private String otherKind(EdgeValues values) {
    return ", which is of another kind" + values.caveat() + values.examples(prefixes);
  }

  private String first(EdgeValues values) {
    return prefixes.brief(values.sample().get(0));
  }

  private static boolean isOfOneKind(NodeValue one, NodeValue other) {
    // Any two nodes count as one kind: a variable's sample may miss its few IRIs or blank nodes.
    return (one.isLiteral() && other.isLiteral())
        ? (one.getValueSpace() == other.getValueSpace() && one.isDate() == other.isDate())
        : one.isLiteral() == other.isLiteral();
  }

  private Optional<String> ofLanguage(Expr left, Expr right) {
    if (!(left instanceof E_Lang language) || !(right instanceof NodeValue)) {
      return Optional.empty();
    }
    EdgeValues values = valuesOf(language.getArg());
    boolean allowsNone =
        prepared.index().functions().stream()
            .map(ExprFunction::getArgs)
            .anyMatch(pair -> pair.contains(left) && pair.contains(NodeValue.nvEmptyString));
    return values == null || allowsNone || !lacks(values, NodeValue::isLangString)
        ? Optional.empty()
        : Optional.of(
            "no value of "
                + language.getArg()
                + " has a language"
                + values.caveat()
                + values.examples(prefixes));
  }

  /** Whether a call is a pure function of constants and of one or two variables that are known. */
  private boolean canBeTried(ExprFunction call) {
    List<Expr> open = variablesOf(call);
    return !open.isEmpty()
        && open.size() <= 2
        && open.stream().allMatch(argument -> valuesOf(argument) != null)
        && !(call instanceof Unstable
            || call instanceof E_Bound
            || call instanceof E_Coalesce
            || call instanceof E_If
            || call instanceof E_LogicalAnd
            || call instanceof E_LogicalOr)
        // Of the functions that have an IRI, only the casts are known to have no side effect.
        && !(call instanceof E_Function named && !named.getFunctionIRI().startsWith(RdfTerm.XSD))
        && Functions.flaw(call).isEmpty();
  }

  private static List<Expr> variablesOf(ExprFunction call) {
    return call.getArgs().stream().filter(one -> !(one instanceof NodeValue)).distinct().toList();
  }

  private Optional<String> ofErrors(ExprFunction call) {
    List<Expr> open = variablesOf(call);
    Expr first = open.get(0);
    EdgeValues values = requireNonNull(valuesOf(first));
    EdgeValues others = open.size() == 1 ? null : valuesOf(open.get(1));
    Predicate<List<NodeValue>> works = tried(call);
    Predicate<NodeValue> fits =
        own ->
            others == null
                ? works.test(arguments(call, first, own, own))
                : !lacks(others, other -> works.test(arguments(call, first, own, other)));
    if (!lacks(values, fits)) {
      return Optional.empty();
    }
    // STR would make any comparison with a string work, but seldom as it was meant.
    List<String> casts =
        call.getOpName() != null
            ? List.of("decimal", "date", "dateTime")
            : List.of("decimal", "date", "dateTime", "string");
    boolean quotesANumber =
        call.getOpName() != null
            && !lacks(values, NodeValue::isNumber)
            && call.getArgs().stream()
                .anyMatch(
                    one ->
                        one instanceof NodeValueString text
                            && Numbers.parse(text.getString()) != null);
    String remedy =
        quotesANumber
            ? "; write the number without quotes"
            : remedy(first.asVar(), values, casts, fits);
    return Optional.of(
        alwaysAnError(text(call), first.asVar(), values)
            + remedy
            + (others == null ? "" : ", and " + open.get(1) + " has " + first(others)));
  }

  private static List<NodeValue> arguments(
      ExprFunction call, Expr first, NodeValue ofFirst, NodeValue ofSecond) {
    return call.getArgs().stream()
        .map(
            one ->
                one instanceof NodeValue constant
                    ? constant
                    : one.equals(first) ? ofFirst : ofSecond)
        .toList();
  }

  /** Tells whether a call has a value. One that takes long, or passes a bound, is taken to have. */
  private Predicate<List<NodeValue>> tried(ExprFunction call) {
    Functions.Call function = functions().of(Functions.builtIn(call));
    return arguments -> {
      try {
        return function.apply(arguments) != null;
      } catch (CancellationException | BadInputException e) {
        return true;
      }
    };
  }

  private Functions functions() {
    if (functions == null) {
      Runnable giveUp =
          () -> {
            throw new CancellationException();
          };
      functions = new Functions(Instant.EPOCH.toString(), SizeLimits.UNTRUSTED, giveUp);
    }
    return functions;
  }

  private String alwaysAnError(String call, Var variable, EdgeValues values) {
    return call
        + " is an error for every value of "
        + variable
        + values.caveat()
        + values.examples(prefixes);
  }

  /** The first of some casts to XSD types that makes a typical value fit, as a clause. */
  private String remedy(
      Var variable, EdgeValues values, List<String> types, Predicate<NodeValue> fits) {
    NodeValue typical = TermValues.of(values.sample().get((values.sample().size() - 1) / 2));
    Expr argument = new ExprVar(variable);
    for (String type : types) {
      boolean text = type.equals("string");
      ExprFunction cast =
          text ? new E_Str(argument) : new E_Function(RdfTerm.XSD + type, new ExprList(argument));
      NodeValue converted = functions().of(cast).apply(List.of(typical));
      if (converted != null && fits.test(converted)) {
        return ", which " + (text ? "STR" : "xsd:" + type) + "(" + variable + ") converts";
      }
    }
    return "";
  }

  private String text(ExprFunction call) {
    String text =
        ExprUtils.fmtSPARQL(new ExprList(call), new SerializationContext(prepared.query()));
    return StringUtils.abbreviate(
        text.replaceFirst("(?s)^\\( (.*) \\)$", "$1"), "…", MAX_TEXT_LENGTH);
  }
}
