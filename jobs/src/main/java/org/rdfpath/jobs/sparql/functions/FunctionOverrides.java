package org.rdfpath.jobs.sparql.functions;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_DateTimeDay;
import org.apache.jena.sparql.expr.E_DateTimeHours;
import org.apache.jena.sparql.expr.E_DateTimeMinutes;
import org.apache.jena.sparql.expr.E_DateTimeMonth;
import org.apache.jena.sparql.expr.E_DateTimeSeconds;
import org.apache.jena.sparql.expr.E_DateTimeYear;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_IRI;
import org.apache.jena.sparql.expr.E_LangMatches;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_NumRound;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrDatatype;
import org.apache.jena.sparql.expr.E_StrEncodeForURI;
import org.apache.jena.sparql.expr.E_StrLang;
import org.apache.jena.sparql.expr.E_StrLowerCase;
import org.apache.jena.sparql.expr.E_StrSubstring;
import org.apache.jena.sparql.expr.E_StrUUID;
import org.apache.jena.sparql.expr.E_StrUpperCase;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.E_UUID;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.store.term.RdfTerm;

/** Our own forms of the functions in which Jena departs from the specification, or has no bound. */
final class FunctionOverrides {
  static final String XPATH = "http://www.w3.org/2005/xpath-functions#";
  private static final String ARQ_FUNCTIONS = "http://jena.apache.org/ARQ/function#";

  private static final Map<Class<?>, IntPredicate> ORDERS =
      Map.of(
          E_LessThan.class, order -> order < 0,
          E_LessThanOrEqual.class, order -> order <= 0,
          E_GreaterThan.class, order -> order > 0,
          E_GreaterThanOrEqual.class, order -> order >= 0);

  private static final Set<Class<?>> DATE_PARTS =
      Set.of(
          E_DateTimeYear.class,
          E_DateTimeMonth.class,
          E_DateTimeDay.class,
          E_DateTimeHours.class,
          E_DateTimeMinutes.class,
          E_DateTimeSeconds.class);

  private FunctionOverrides() {}

  /** The built-in function that one of Jena's extensions repeats, or else the call itself. */
  static ExprFunction builtIn(ExprFunction call) {
    if (!(call instanceof E_Function named)) {
      return call;
    }
    return switch (named.getFunctionIRI() + "/" + call.numArgs()) {
      case XPATH + "round/1" -> new E_NumRound(call.getArg(1));
      case XPATH + "upper-case/1" -> new E_StrUpperCase(call.getArg(1));
      case XPATH + "lower-case/1" -> new E_StrLowerCase(call.getArg(1));
      case XPATH + "substring/2", XPATH + "substring/3" ->
          new E_StrSubstring(call.getArg(1), call.getArg(2), call.getArg(3));
      case ARQ_FUNCTIONS + "uuid/0" -> new E_UUID();
      case ARQ_FUNCTIONS + "struuid/0" -> new E_StrUUID();
      default -> call;
    };
  }

  /** A function, which is {@code jena} where that is right. */
  static Functions.Call of(ExprFunction call, Functions.Call jena, SizeLimits limits) {
    IntPredicate order = ORDERS.get(call.getClass());
    if (order != null) {
      return all -> Comparisons.test(all.get(0), all.get(1), order);
    } else if (call instanceof E_Equals || call instanceof E_NotEquals) {
      boolean wanted = call instanceof E_Equals;
      return all -> NodeValue.booleanReturn(Comparisons.equal(all.get(0), all.get(1)) == wanted);
    } else if (call instanceof E_LogicalNot) {
      return all -> NodeValue.booleanReturn(!Comparisons.truth(all.get(0)));
    } else if (call instanceof E_NumRound) {
      return all -> NumericFunctions.round(all.get(0));
    } else if (call instanceof E_Add || call instanceof E_Subtract) {
      return all -> DateFunctions.overflows(all.get(1)) ? null : jena.apply(all);
    } else if (DATE_PARTS.contains(call.getClass())) {
      return all -> DateFunctions.part(all.get(0), ((ExprFunction1) call)::eval);
    } else if (call instanceof E_Function cast
        && cast.getFunctionIRI().startsWith(RdfTerm.XSD)
        && cast.numArgs() == 1) {
      return all -> NumericFunctions.cast(all.get(0), cast.getFunctionIRI(), jena, limits);
    }
    return onStrings(call, jena, limits);
  }

  private static Functions.Call onStrings(
      ExprFunction call, Functions.Call jena, SizeLimits limits) {
    if (call instanceof E_Str) {
      return all -> all.get(0).isBlank() ? null : jena.apply(all);
    } else if (call instanceof E_IRI) {
      return all ->
          all.get(0).isIRI()
              ? all.get(0)
              : all.get(0).isString() && !all.get(0).getString().startsWith("_:")
                  ? jena.apply(all)
                  : null;
    } else if (call instanceof E_LangMatches) {
      return all -> all.stream().allMatch(NodeValue::isString) ? jena.apply(all) : null;
    } else if (call instanceof E_StrUpperCase) {
      return all -> StringFunctions.mapped(all.get(0), text -> text.toUpperCase(Locale.ROOT));
    } else if (call instanceof E_StrLowerCase) {
      return all -> StringFunctions.mapped(all.get(0), text -> text.toLowerCase(Locale.ROOT));
    } else if (call instanceof E_StrSubstring) {
      return StringFunctions::substring;
    } else if (call instanceof E_StrConcat) {
      return all -> StringFunctions.concat(all, limits);
    } else if (call instanceof E_StrEncodeForURI) {
      return all -> StringFunctions.encodeForUri(all.get(0), limits);
    } else if (call instanceof E_StrLang) {
      return all -> StringFunctions.withLanguage(all.get(0), all.get(1));
    } else if (call instanceof E_StrDatatype) {
      return all -> StringFunctions.withDatatype(all.get(0), all.get(1), limits);
    }
    return jena;
  }
}
