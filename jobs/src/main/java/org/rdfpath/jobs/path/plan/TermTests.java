package org.rdfpath.jobs.path.plan;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.rdfpath.jobs.display.Spellings;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.pattern.TermTest;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.TestFunction;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/** Gives each test function its meaning, and the id ranges that spare it a scan. */
final class TermTests {
  private final Dictionary dictionary;
  private final NameResolver names;
  private final Name value;
  private final String text;

  private TermTests(Condition.Test test, NameResolver names, Dictionary dictionary) {
    this.dictionary = dictionary;
    this.names = names;
    this.value = test.value();
    this.text = QueryPrinter.print(test);
  }

  static TermTest resolve(Condition.Test test, NameResolver names, Dictionary dictionary) {
    if (test.values().size() > 1) {
      return test.apart().stream()
          .map(each -> resolve(each, names, dictionary))
          .reduce((one, other) -> one.or(other, QueryPrinter.print(test)))
          .orElseThrow();
    }
    TermTests tests = new TermTests(test, names, dictionary);
    if (test.value().form() == Name.Form.NAMED || test.value().form() == Name.Form.LITERAL) {
      return tests.ofTerm(test.function());
    }
    return switch (test.function()) {
      case EQUALS -> tests.equality();
      case PREFIX -> tests.prefix();
      case SUFFIX -> tests.scan(String::endsWith);
      case CONTAINS -> tests.scan(String::contains);
      case MATCHES -> tests.regex();
      case LANG -> tests.language();
      case MIN -> tests.bound(1);
      case MAX -> tests.bound(-1);
    };
  }

  /** How a node's label, or its whole IRI, compares with the test's value. */
  private interface Comparison extends Serializable {
    boolean test(String own, String wanted);
  }

  /** A test whose value is one term, and no text that a label could have a part of. */
  private TermTest ofTerm(TestFunction function) {
    boolean isBound = function == TestFunction.MIN || function == TestFunction.MAX;
    if (isBound && value.datatype() != null) {
      return bound(function == TestFunction.MIN ? 1 : -1);
    } else if (function != TestFunction.EQUALS) {
      throw names.error(
          value,
          QueryPrinter.print(value)
              + " is one node, which only equals(…) takes; here write "
              + QueryPrinter.quoted(value.text()));
    }
    List<IdRange> ids = value.form() == Name.Form.NAMED ? names.nodes(value) : names.literal(value);
    List<RdfTerm> terms = ids.stream().map(id -> dictionary.term(id.from())).toList();
    return exact(ids, terms::contains);
  }

  private TermTest equality() {
    if (!value.isLabel()) {
      OptionalLong id = dictionary.id(RdfTerm.iri(names.iri(value)));
      return exact(
          id.stream().mapToObj(found -> new IdRange(found, found + 1)).toList(),
          comparing(String::equals));
    }
    String label = value.text();
    TermTest.Check sameText = term -> Spellings.isLabelOrCell(term, label);
    List<IdRange> ids = new ArrayList<>(Spellings.asLabelOrCell(dictionary, label));
    BigDecimal number = value.form() == Name.Form.WORD ? Numbers.parse(value.text()) : null;
    if (number == null) {
      return exact(ids, sameText);
    }
    ids.add(dictionary.withValue(number));
    return exact(
        ids,
        term ->
            sameText.test(term)
                || (term.number() != null && requireNonNull(term.number()).compareTo(number) == 0));
  }

  private TermTest prefix() {
    if (!value.isLabel()) {
      return scan(String::startsWith);
    }
    // Numbers are sorted by value, so their labels must be looked at, if any can begin so.
    boolean numeric = value.text().matches("[-+.0-9eE]*") && !value.text().matches("[eE].*");
    return new TermTest(
        text,
        IdSet.of(List.of(dictionary.withLabelPrefix(value.text()))),
        IdSet.of(numeric ? List.of(dictionary.numbers()) : List.of()),
        comparing(String::startsWith));
  }

  private TermTest regex() {
    Pattern pattern;
    try {
      pattern = Pattern.compile(value.isLabel() ? value.text() : names.iri(value));
    } catch (PatternSyntaxException e) {
      throw names.error(value, "this is not a regular expression: " + e.getDescription());
    }
    return scanning(dictionary.all(), new RegexCheck(pattern, !value.isLabel()));
  }

  /** As SPARQL's langMatches: {@code en} holds for {@code en-GB} too, in any case. */
  private TermTest language() {
    String range = value.text().toLowerCase(Locale.ROOT) + "-";
    return scanning(
        dictionary.all(),
        term ->
            term.kind() == RdfTerm.Kind.LITERAL
                && (term.language().toLowerCase(Locale.ROOT) + "-").startsWith(range));
  }

  /** A lower bound if {@code sign} is 1, an upper bound if it is -1. */
  private TermTest bound(int sign) {
    BigDecimal number = Numbers.parse(value.text());
    if (number != null) {
      IdRange equal = dictionary.withValue(number);
      IdRange within =
          sign > 0
              ? new IdRange(equal.from(), dictionary.numbers().to())
              : new IdRange(0, equal.to());
      return exact(
          List.of(within),
          term ->
              term.number() != null && sign * requireNonNull(term.number()).compareTo(number) >= 0);
    }
    Moment moment =
        Moment.parse(value.text())
            .orElseThrow(
                () ->
                    names.error(
                        value,
                        "expected a number, or a date such as '2013-01-31' or"
                            + " '2013-01-31T12:00:00Z'"));
    IdRange beginningWithADigit =
        new IdRange(dictionary.withLabelPrefix("0").from(), dictionary.withLabelPrefix("9").to());
    return scanning(
        beginningWithADigit,
        term ->
            term.kind() == RdfTerm.Kind.LITERAL
                && Moment.parse(term.value())
                    .filter(own -> sign * own.compareToBound(moment) >= 0)
                    .isPresent());
  }

  private TermTest scan(Comparison comparison) {
    return scanning(dictionary.all(), comparing(comparison));
  }

  private TermTest.Check comparing(Comparison comparison) {
    if (value.isLabel()) {
      String label = value.text();
      return term -> comparison.test(term.label(), label);
    }
    String iri = names.iri(value);
    return term -> term.kind() == RdfTerm.Kind.IRI && comparison.test(term.value(), iri);
  }

  private TermTest exact(List<IdRange> ids, TermTest.Check check) {
    return new TermTest(text, IdSet.of(ids), IdSet.of(List.of()), check);
  }

  private TermTest scanning(IdRange candidates, TermTest.Check check) {
    return new TermTest(text, IdSet.of(List.of()), IdSet.of(List.of(candidates)), check);
  }
}
