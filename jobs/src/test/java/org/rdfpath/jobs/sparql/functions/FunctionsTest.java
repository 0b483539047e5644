package org.rdfpath.jobs.sparql.functions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.sparql.Sparql;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Functions give the values of the specifications, and a bad argument costs only its solution. */
@Isolated("one test changes the default locale")
class FunctionsTest {
  private static final List<String> AWKWARD =
      List.of(
          ":a",
          "''",
          "'('",
          "'$'",
          "'a b'",
          "'a'@en",
          "'\\U0001F600'",
          "true",
          "0",
          "0.0",
          "-0e0",
          "-1",
          "99999999999999999999",
          "1e308",
          "'NaN'^^xsd:double",
          "'-INF'^^xsd:float",
          "'x'^^xsd:integer",
          "'x'^^xsd:dateTime",
          "'x'^^:type",
          "'PT0S'^^xsd:duration",
          "'-P99999999999Y'^^xsd:yearMonthDuration",
          "'P2000000000D'^^xsd:dayTimeDuration",
          "'PT1.12345678901S'^^xsd:duration",
          "'99999999999-01-01'^^xsd:date",
          "'24:00:00'^^xsd:time",
          "'--02-29'^^xsd:gMonthDay",
          "'2020-01-01T00:00:00.12345678901Z'^^xsd:dateTime",
          "'[1,'^^<http://w3id.org/awslabs/neptune/SPARQL-CDTs/List>");

  private static final int TERMS = AWKWARD.size() + 2;

  private static final String UNARY =
      "! - + STR LANG DATATYPE IRI BNODE ABS CEIL FLOOR ROUND STRLEN UCASE LCASE ENCODE_FOR_URI YEAR"
          + " MONTH DAY HOURS MINUTES SECONDS TIMEZONE TZ MD5 SHA1 SHA256 SHA384 SHA512 isIRI isBLANK"
          + " isLITERAL isNUMERIC xsd:string xsd:boolean xsd:integer xsd:int xsd:decimal xsd:float"
          + " xsd:double xsd:dateTime xsd:date xsd:time xsd:gYear xsd:duration xsd:dayTimeDuration"
          + " xsd:yearMonthDuration xsd:anyURI";

  private static final String BINARY =
      "LANGMATCHES CONCAT SUBSTR CONTAINS STRSTARTS STRENDS STRBEFORE STRAFTER STRLANG STRDT sameTerm REGEX";

  @TempDir static Path folder;

  private static Store store;

  @BeforeAll
  static void load() throws IOException {
    store = Sparql.store(folder, ":s :p [], 'a'@ar--rtl .");
  }

  @AfterAll
  static void close() throws IOException {
    store.close();
  }

  @TestFactory
  Stream<DynamicTest> values() throws IOException {
    try (InputStream table = FunctionsTest.class.getResourceAsStream("values.txt")) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(line -> line.split(" => ?", 2))
          .map(
              line ->
                  DynamicTest.dynamicTest(
                      line[0],
                      () ->
                          assertThat(Sparql.rows(store, "SELECT (" + line[0] + " AS ?v) {}"))
                              .containsExactly(line[1])));
    }
  }

  /** A pattern that binds a variable to each awkward term, and to the two of the store. */
  private static String awkward(String variable) {
    return "{ VALUES %s { %s } } UNION { :s :p %1$s } "
        .formatted(variable, String.join(" ", AWKWARD));
  }

  @Test
  void noArgumentEndsTheQueryOrMakesAMalformedTerm() throws IOException {
    List<String> calls = new ArrayList<>();
    Stream.of(BINARY.split(" ")).forEach(name -> calls.add(name + "(?x, ?y)"));
    Stream.of("+ - * / = != < >= && ||".split(" "))
        .forEach(sign -> calls.add("?x " + sign + " ?y"));
    calls.addAll(
        List.of(
            "?x IN (?y)",
            "IF(?x, ?y, 1)",
            "SUBSTR('abc', ?x, ?y)",
            "REGEX('a', ?x, ?y)",
            "REPLACE('a b', ?x, ?y)",
            "REPLACE(?x, 'a', 'b', ?y)"));
    Stream.of(UNARY.split(" ")).forEach(name -> calls.add(name + "(?x)"));
    for (String call : calls) {
      boolean binary = call.contains("?y");
      String where = awkward("?x") + (binary ? awkward("?y") : "");
      assertThat(Sparql.rows(store, "SELECT (" + call + " AS ?v) { " + where + " } ORDER BY ?v"))
          .as(call)
          .hasSize(binary ? TERMS * TERMS : TERMS)
          .allMatch(row -> row.matches("|[-:\\w]+|<[^ <>]+>|\".*\"(@[-\\w]+|\\^\\^\\S+)?"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"SUM", "AVG", "MIN", "MAX", "SAMPLE", "COUNT", "GROUP_CONCAT"})
  void noValueEndsAnAggregate(String name) throws IOException {
    String query =
        "SELECT (%s(?v) AS ?all) { %s VALUES ?first { true false }"
            + " BIND(IF(?first, ?x, ?y) AS ?v) } GROUP BY ?x ?y";
    assertThat(Sparql.rows(store, query.formatted(name, awkward("?x") + awkward("?y"))))
        .hasSize(TERMS * TERMS);
  }

  @Test
  void charactersSortByCodePoint() throws IOException {
    String both = " { VALUES ?v { '\\U0001F600'%1$s '\\uFF21'%1$s } }";
    for (String suffix : List.of("", "@en", "^^:t")) {
      List<String> sorted = List.of("\"Ａ\"" + suffix, "\"😀\"" + suffix);
      assertThat(Sparql.rows(store, "SELECT ?v" + both.formatted(suffix) + " ORDER BY ?v"))
          .isEqualTo(sorted);
      assertThat(
              Sparql.rows(store, "SELECT (MIN(?v) AS ?a) (MAX(?v) AS ?b)" + both.formatted(suffix)))
          .containsExactly(String.join(" ", sorted));
    }
    assertThat(Sparql.rows(store, "SELECT ?v { VALUES ?v { <urn:😀> <urn:Ａ> } } ORDER BY ?v"))
        .containsExactly("<urn:Ａ>", "<urn:😀>");
  }

  @Test
  void theOrderIsTotal() {
    List<NodeValue> sorted =
        Stream.of(
                "-INF double",
                "-1 integer",
                "-0e0 double",
                "0 integer",
                "0e0 double",
                "0.1 decimal",
                "0.1 double",
                "0.1 float",
                "9007199254740992 double",
                "9007199254740993 integer",
                "INF float",
                "NaN double",
                "-0500 gYear",
                "2020-01-01T12:00:00+10:00 dateTime",
                "2020-01-01T05:00:00 dateTime",
                "2020-01-01T01:00:00-08:00 dateTime",
                "2021 gYear",
                "-P1D duration",
                "P30D duration",
                "P1M duration",
                "PT745H duration",
                "x integer")
            .map(
                pair ->
                    TermValues.of(
                        RdfTerm.literal(pair.split(" ")[0], RdfTerm.XSD + pair.split(" ")[1], "")))
            .toList();
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = 0; j < sorted.size(); j++) {
        assertThat(TermValues.compare(sorted.get(i), sorted.get(j)))
            .as("%s against %s", sorted.get(i), sorted.get(j))
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }

  @Test
  void caseDoesNotDependOnTheLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(Sparql.rows(store, "SELECT (UCASE('i') AS ?a) (LCASE('I') AS ?b) {}"))
          .containsExactly("\"I\" \"i\"");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aRepeatedGroupMatchesALongText() throws IOException {
    assertThat(
            Sparql.rows(
                store, "SELECT (REGEX('" + "ab".repeat(50_000) + "', '^(a|b)*$') AS ?v) {}"))
        .containsExactly("true");
  }

  @Test
  void aCallThatAlwaysFailsDrawsAWarning() {
    assertThat(
            Sparql.parse(
                    "ASK { FILTER(REGEX(?a, '(') || REPLACE(?a, 'x*', '') || :f(?a) || REGEX(?a, 'x*')"
                        + " || REGEX(?a, ?b) || xsd:integer(?a)) }")
                .warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("\"(\" is malformed"),
            warning -> assertThat(warning).contains("matches the empty string"),
            warning -> assertThat(warning).contains("no function <http://example.org/f>"));
  }

  @Test
  void aMatchStopsWhenItsTaskIsCancelled() {
    Runnable cancelled =
        () -> {
          throw new CancellationException();
        };
    List<NodeValue> arguments = List.of(NodeValue.makeString("a"), NodeValue.makeString("a"));
    Functions.Call regex =
        new Functions("2020-01-01T00:00:00Z", SizeLimits.TRUSTED, cancelled)
            .of(new E_Regex(arguments.get(0), arguments.get(1)));
    assertThatThrownBy(() -> regex.apply(arguments)).isInstanceOf(CancellationException.class);
  }

  @Test
  void jenasTablesStayAsTheyWere() throws IOException {
    String function = "http://jena.apache.org/ARQ/function#sha1sum";
    RdfTerm iri = RdfTerm.iri("http://example.org/stored");
    List<RdfTerm> triple = List.of(iri, iri, RdfTerm.literal("a", iri.value(), ""));
    try (Store graph = Fixtures.store(List.of(triple), folder, Fixtures.conf(), Execution.AUTO)) {
      assertThat(
              Sparql.rows(
                  graph,
                  "SELECT (DATATYPE(?o) AS ?a) ('b'^^:written AS ?b) (STRDT('c', :made) AS ?c)"
                      + " (STRLEN(<"
                      + function
                      + ">('d')) AS ?d) { ?s ?p ?o }"))
          .containsExactly(":stored \"b\"^^:written \"c\"^^:made 40");
    }
    assertThat(Stream.of("stored", "written", "made"))
        .allMatch(
            name -> TypeMapper.getInstance().getTypeByName("http://example.org/" + name) == null);
    assertThat(FunctionRegistry.get().isRegistered(function)).isFalse();
  }
}
