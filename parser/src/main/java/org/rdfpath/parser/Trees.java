package org.rdfpath.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Builds the nodes of the syntax tree for the grammar, and checks what a grammar cannot. */
record Trees(QueryText query) {

  static <T> List<T> append(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(element);
    return Collections.unmodifiableList(longer);
  }

  static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  Condition uncharged(Condition operand) {
    refuse(Charges.in(operand), "under 'not' or 'or'");
    return operand;
  }

  List<Step> uncharged(List<Step> path) {
    refuse(Charges.in(path), "in the path of a condition, a cost or a column");
    return path;
  }

  /** The parts of what stands in square brackets. */
  List<Condition> ofNode(Condition condition) {
    refuse(
        Charges.in(condition).filter(Condition.Order.class::isInstance),
        "in […], which is about a node; write it in {…}, after the edge and before any repeat");
    return Charges.apart(condition);
  }

  private void refuse(Stream<Condition> parts, String where) {
    Condition first = parts.findFirst().orElse(null);
    if (first instanceof Condition.Cost cost) {
      throw query.error(
          cost.offset(), "cost(…) charges the query's own steps, and cannot stand " + where);
    } else if (first instanceof Condition.Order order) {
      throw query.error(
          order.offset(),
          order.function() + "(…) orders the query's own edges, and cannot stand " + where);
    }
  }

  static Name name(Name.Form form, Token token) {
    return new Name(form, token.text(), token.offset());
  }

  Name named(Token keyword, Name value) {
    if (value.form() == Name.Form.IRI) {
      throw query.error(value.offset(), "named(…) takes a name; an IRI stands without it");
    }
    return new Name(Name.Form.NAMED, value.text(), keyword.offset());
  }

  Name tagged(Token text, Token tag) {
    if (!tag.text().matches("@[a-zA-Z][a-zA-Z0-9-]*")) {
      throw query.error(tag.offset(), "expected a language tag such as @en or @pt-BR");
    }
    return new Name(Name.Form.LITERAL, text.text(), text.offset(), tag.text().substring(1), null);
  }

  Name typed(Token text, Name datatype) {
    if (datatype.isLabel()) {
      throw query.error(datatype.offset(), "expected a datatype such as xsd:integer");
    }
    return new Name(Name.Form.LITERAL, text.text(), text.offset(), "", datatype);
  }

  static Query.Prefix prefix(String namespace, Token iri) {
    return new Query.Prefix(namespace.substring(0, namespace.length() - 1), iri.text());
  }

  static Condition or(Condition left, Condition right) {
    return new Condition.Or(
        append(left instanceof Condition.Or or ? or.operands() : List.of(left), right));
  }

  static Condition and(Condition left, Condition right) {
    return new Condition.And(
        append(left instanceof Condition.And and ? and.operands() : List.of(left), right));
  }

  /** Cancels double negations, so that a chain of them adds no depth. */
  static Condition not(Condition operand) {
    return operand instanceof Condition.Not not ? not.operand() : new Condition.Not(operand);
  }

  /** A part of the tree, with its place for a check that needs its neighbours. */
  record Placed<T>(T value, int offset) {}

  Step repeated(Step hop, Placed<Repeat> repeat, List<Condition> last) {
    if (repeat.value instanceof Repeat.Search && hop.moveCanBeEmpty()) {
      throw query.error(
          repeat.offset,
          "each hop of a search must take an edge, and this group can take none; to allow no hop at all, write (0..*)");
    }
    return hop.repeated(repeat.value, last);
  }

  Placed<Repeat> times(Token min, Token max) {
    int most = hops(max, 1, QueryParser.MAX_REPEAT);
    int least = hops(min, 0, QueryParser.MAX_REPEAT);
    if (most < least) {
      throw query.error(max.offset(), "expected a number of at least " + least);
    }
    return new Placed<>(new Repeat.Times(least, most), min.offset());
  }

  Placed<Repeat> search(Token place, boolean optional, int maxHops) {
    return new Placed<>(new Repeat.Search(optional, maxHops), place.offset());
  }

  /** Reads the least number of a search's hops. */
  boolean isZero(Token min) {
    if (!min.text().equals("0") && !min.text().equals("1")) {
      throw query.error(
          min.offset(),
          "a search begins at 0 or 1 hops; for at least three, write edge(2) > edge(*)");
    }
    return min.text().equals("0");
  }

  int bound(Token number) {
    return hops(number, 1, Repeat.Search.UNBOUNDED);
  }

  private int hops(Token number, int min, int max) {
    return (int) wholeNumber(name(Name.Form.WORD, number), min, max);
  }

  long wholeNumber(Name number, long min, long max) {
    if (number.form() == Name.Form.WORD && number.text().matches("[0-9]{1,18}")) {
      long value = Long.parseLong(number.text());
      if (value >= min && value <= max) {
        return value;
      }
    }
    String range = max == Long.MAX_VALUE ? "" : " from " + min + " to " + max;
    throw query.error(
        number.offset(), "expected a whole number" + range + ", but found '" + number.text() + "'");
  }

  Condition.Test test(Token function, List<Name> values) {
    TestFunction known =
        Spelling.constant(TestFunction.class, function.text())
            .orElseThrow(
                () ->
                    query.error(
                        function.offset(),
                        "there is no test '"
                            + function.text()
                            + "'; expected "
                            + Spelling.oneOf(Spelling.all(TestFunction.class))));
    for (int i = 0; i < values.size() && known != TestFunction.EQUALS; i++) {
      if (i > 0 || values.get(i).form() == Name.Form.START) {
        throw query.error(
            values.get(i).offset(),
            i > 0
                ? "only equals(…) takes several values; join other tests by 'or'"
                : "start() is a node, which only equals(…) takes");
      }
    }
    return new Condition.Test(known, values);
  }

  Condition aggregated(List<Step> path, Call call, Condition.Test test) {
    AggregateFunction function =
        Spelling.constant(AggregateFunction.class, call.name())
            .filter(found -> found != AggregateFunction.ALL && call.arguments().isEmpty())
            .orElseThrow(
                () ->
                    query.error(
                        call.function().offset(),
                        "expected count(), sum(), avg(), min() or max() inside a condition"));
    for (Name value : test.values()) {
      if (value.form() == Name.Form.START) {
        throw query.error(
            value.offset(), "start() is a node, and " + call.name() + "() gives a number");
      }
    }
    return new Condition.Aggregated(path, function, test);
  }

  Query query(
      List<Query.Prefix> prefixes,
      List<Name> starts,
      List<Condition> startConditions,
      List<Step> steps,
      List<Call> calls) {
    boolean rings = !calls.isEmpty() && calls.get(0).name().equals("cycles");
    if (rings && !calls.get(0).arguments().isEmpty()) {
      throw query.error(
          calls.get(0).offsetOf(0),
          "expected ')': cycles() takes no argument; the steps give the length, as in edge(3..5).cycles()");
    }
    Result result = new ResultChain(this).read(calls.subList(rings ? 1 : 0, calls.size()));
    return new Query(prefixes, starts, startConditions, steps, rings, result);
  }
}
