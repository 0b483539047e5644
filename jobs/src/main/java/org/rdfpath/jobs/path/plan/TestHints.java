package org.rdfpath.jobs.path.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.display.NameIndex;
import org.rdfpath.jobs.display.Spellings;
import org.rdfpath.jobs.hints.EdgeValues;
import org.rdfpath.jobs.hints.NearestNames;
import org.rdfpath.jobs.rdf.OrderValues;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.Spelling;
import org.rdfpath.parser.Step;
import org.rdfpath.parser.TestFunction;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/**
 * Says why a test holds for none of the nodes that it can meet: it names what the store lacks, or
 * those nodes are of another kind. So {@code [size = min(10)]} draws a hint if sizes are written
 * "12 kB", but not if they are numbers that all happen to be below 10.
 */
record TestHints(Store store, NameResolver names, NameIndex index) {
  private static final Prefixes XSD = new Prefixes(Map.of("xsd", RdfTerm.XSD));
  private static final int MAX_TERMS_OF_A_LABEL = 20;

  /**
   * The nodes that a test can meet.
   *
   * @param step what a hint calls the step that they belong to
   * @param verb how that step stands to them; empty if nothing is known of them
   */
  record Tested(EdgeValues values, String step, String verb) {
    boolean isKnown() {
      return !verb.isEmpty();
    }
  }

  Tested startOf(List<Step> path) {
    return tested(path, false, "starts at");
  }

  Tested endOf(List<Step> path) {
    return tested(path, true, "leads to");
  }

  /** What a test meets that stands in braces on its own. */
  Tested ofStatements() {
    return new Tested(new EdgeValues(store, new long[0]), "", "");
  }

  private Tested tested(List<Step> path, boolean last, String verb) {
    Move move = path.get(last ? path.size() - 1 : 0).move();
    String step =
        move instanceof Move.Edge edge
            ? (edge.backward() ? "^" : "") + QueryPrinter.print(edge.name())
            : "its step";
    return new Tested(new EdgeValues(store, names.edgesAtEnd(path, last)), step, verb);
  }

  /** The hint for a step that is to go on from literals, which no edge leaves. */
  Optional<String> ofSequence(Step before, Step next) {
    Tested reached = endOf(List.of(before));
    return LongStream.of(names.edgesAtEnd(List.of(next), false)).anyMatch(EdgeIds::isBackward)
        ? Optional.empty()
        : without(
            startOf(List.of(next)).step() + " leaves only IRIs and blank nodes",
            term -> term.kind() != RdfTerm.Kind.LITERAL,
            reached);
  }

  /** The hint for a property of an order whose values cannot be compared. */
  Optional<String> of(Condition.Order order, Name property) {
    Tested values =
        new Tested(
            new EdgeValues(store, names.edge(property, true).toArray()),
            QueryPrinter.print(property),
            "leads to");
    String need =
        names.place(property.offset())
            + ": "
            + order.function()
            + "(…) compares numbers, dates such as 2013-01-31 and times such as 08:15";
    return without(need, term -> OrderValues.of(term) != null, values)
        .map(hint -> hint + "; a table's dates in another form load as dates with --date-format");
  }

  /** The hint for an aggregate of the nodes at the end of a path. */
  Optional<String> of(AggregateFunction function, List<Step> path) {
    return function == AggregateFunction.COUNT
        ? Optional.empty()
        : withoutNumbers(Spelling.of(function) + "() takes only numbers", endOf(path));
  }

  Optional<String> of(Condition.Test test, Tested tested) {
    String only = QueryPrinter.print(test) + " holds only for ";
    Name value = test.value();
    return switch (test.function()) {
      case EQUALS -> ofEquality(test, tested);
      case MIN, MAX ->
          Numbers.parse(value.text()) != null
              ? withoutNumbers(only + "numbers", tested).map(hint -> hint + dateAdvice(tested))
              : without(only + "dates such as 2013-01-31", TestHints::isDate, tested);
      case LANG ->
          without(only + "text with a language", term -> !term.language().isEmpty(), tested);
      case PREFIX, SUFFIX, CONTAINS, MATCHES -> {
        if (!value.isLabel()) {
          yield without(only + "IRIs", term -> term.kind() == RdfTerm.Kind.IRI, tested);
        }
        // The label of an IRI never has a slash.
        boolean wantsIri = test.function() != TestFunction.MATCHES && value.text().contains("://");
        yield wantsIri && tested.values().seemToLack(term -> term.kind() == RdfTerm.Kind.LITERAL)
            ? Optional.of(
                QueryPrinter.print(test)
                    + " looks at labels; to look at whole IRIs, write <"
                    + value.text()
                    + ">")
            : Optional.empty();
      }
    };
  }

  private static boolean isDate(RdfTerm term) {
    return term.kind() == RdfTerm.Kind.LITERAL && Moment.parse(term.value()).isPresent();
  }

  private static String dateAdvice(Tested tested) {
    return tested.values().sample().stream().anyMatch(TestHints::isDate)
        ? "; for a date, write one such as '2021-01-01'"
        : "";
  }

  private static Optional<String> withoutNumbers(String need, Tested tested) {
    return !tested.isKnown() || tested.values().includeANumber()
        ? Optional.empty()
        : Optional.of(hasNone(need, tested) + tested.values().examples(XSD));
  }

  private static Optional<String> without(String need, Predicate<RdfTerm> kind, Tested tested) {
    EdgeValues values = tested.values();
    return values.seemToLack(kind)
        ? Optional.of(hasNone(need, tested) + values.caveat() + values.examples(XSD))
        : Optional.empty();
  }

  private static String hasNone(String need, Tested tested) {
    return need + ", and " + tested.step() + " " + tested.verb() + " none";
  }

  private Optional<String> ofEquality(Condition.Test test, Tested tested) {
    Name value = test.value();
    EdgeValues values = tested.values();
    boolean isNumber = value.form() == Name.Form.WORD && Numbers.parse(value.text()) != null;
    if (isNumber && (values.includeANumber() || !tested.isKnown())) {
      return Optional.empty();
    }
    List<IdRange> ids = TermTests.resolve(test, names, store.dictionary()).certain().ranges();
    if (tested.isKnown() ? values.includeAny(ids) : !ids.isEmpty()) {
      return Optional.empty();
    }
    String never =
        QueryPrinter.print(test)
            + " holds for nothing: "
            + (ids.isEmpty() && !isNumber
                ? "the store has no node " + written(value)
                : tested.step() + " never " + tested.verb() + " that");
    List<String> remedies = value.isLabel() ? byName(value.text(), values::includeAny) : List.of();
    if (!remedies.isEmpty()) {
      return Optional.of(never + "; " + remedies.get(0));
    }
    // A node that merely lacks this edge is an ordinary answer, and no slip.
    Set<RdfTerm.Kind> kinds = terms(ids).map(RdfTerm::kind).collect(Collectors.toSet());
    kinds.remove(RdfTerm.Kind.LITERAL);
    if (!kinds.isEmpty() && !values.seemToLack(term -> kinds.contains(term.kind()))) {
      return Optional.empty();
    }
    List<String> offers = isNumber ? List.of() : offers(value, values, ids.isEmpty());
    return Optional.of(
        never + (offers.isEmpty() ? values.examples(XSD) : NearestNames.didYouMean(offers)));
  }

  private String written(Name value) {
    return value.isLabel() ? QueryPrinter.quoted(value.text()) : QueryPrinter.print(value);
  }

  /** The nearest names among the tested values or, for a name that is unknown, in the store. */
  private List<String> offers(Name value, EdgeValues values, boolean isUnknown) {
    boolean isIri = value.form() == Name.Form.IRI || value.form() == Name.Form.PREFIXED;
    isIri &= !value.isLabel();
    String text = isIri ? names.iri(value) : value.text();
    if (isIri && Spellings.literals(store.dictionary(), text).anyMatch(values::include)) {
      return List.of(QueryPrinter.quoted(text));
    } else if (!isIri && values.includeAny(Spellings.asIri(store.dictionary(), text))) {
      return List.of("<" + text + ">");
    }
    String label = isIri ? RdfTerm.localName(text) : text;
    Stream<RdfTerm> candidates = isUnknown ? values.candidates(label) : values.sample().stream();
    return NearestNames.best(candidates, label, term -> spelling(term, value));
  }

  /** A term, in the form in which the query wrote a value. */
  private static String spelling(RdfTerm term, Name like) {
    if (like.isLabel()) {
      return QueryPrinter.quoted(term.label());
    }
    return term.kind() == RdfTerm.Kind.LITERAL ? NameResolver.exactly(term) : term.toString();
  }

  private Stream<RdfTerm> terms(List<IdRange> ids) {
    return ids.stream()
        .flatMapToLong(range -> LongStream.range(range.from(), range.to()))
        .limit(MAX_TERMS_OF_A_LABEL)
        .mapToObj(store.dictionary()::term);
  }

  /** How to mean the nodes that are shown as a text, if they suit. */
  List<String> byName(String text, Predicate<List<IdRange>> suit) {
    List<IdRange> named = index.nodes(text).stream().map(id -> new IdRange(id, id + 1)).toList();
    if (!named.isEmpty() && suit.test(named)) {
      return List.of("for what has this name, write " + QueryPrinter.named(text));
    }
    List<IdRange> encoded = Spellings.encoded(store.dictionary(), text);
    return !encoded.isEmpty() && suit.test(encoded)
        ? List.of("for the node, write " + store.dictionary().term(encoded.get(0).from()))
        : List.of();
  }
}
