package org.rdfpath.jobs.library.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rdfpath.jobs.AvroAssert.assertMapping;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.store.term.RdfTerm;

class DecodeRecordsTest {
  private static final RdfTerm IRI = RdfTerm.iri("urn:a");
  private static final RdfTerm BLANK = RdfTerm.blank("b");
  private static final RdfTerm TEXT = RdfTerm.literal("c", "", "de");
  private static final String IRI_JSON =
      "{'kind': 'IRI', 'value': 'urn:a', 'datatype': '', 'language': '', 'number': null, 'name': null}";
  private static final String BLANK_JSON =
      "{'kind': 'BLANK', 'value': 'b', 'datatype': '', 'language': '', 'number': null, 'name': null}";
  private static final String TEXT_JSON =
      "{'kind': 'LITERAL', 'value': 'c', 'datatype': '', 'language': 'de', 'number': null, 'name': null}";

  @Test
  void aNode() throws IOException {
    assertMapping(new Shape.Nodes(), new Row.OfNode(TEXT), TEXT_JSON);
  }

  @Test
  void aPath() throws IOException {
    assertMapping(
        new Shape.Paths(false, false),
        new Row.OfPath(new RdfTerm[] {TEXT, BLANK}, new RdfTerm[] {IRI}, new boolean[] {true}),
        "{'nodes': [%s, %s], 'edges': [{'predicate': 'urn:a', 'backward': true, 'name': null}], 'length': 1, 'cost': null}"
            .formatted(TEXT_JSON, BLANK_JSON));
  }

  @Test
  void aTriple() throws IOException {
    assertMapping(
        new Shape.Graph(),
        new Row.OfPath(new RdfTerm[] {BLANK, TEXT}, new RdfTerm[] {IRI}, new boolean[1]),
        "{'subject': %s, 'predicate': %s, 'object': %s, 'graph': null}"
            .formatted(BLANK_JSON, IRI_JSON, TEXT_JSON));
  }

  @Test
  void aSolutionWithAnUnboundVariable() throws IOException {
    assertMapping(
        new Shape.Solutions(List.of("x", "y", "z")),
        new Row.OfSolution(new RdfTerm[] {IRI, null, BLANK}),
        "{'bindings': {'x': %s, 'z': %s}}".formatted(IRI_JSON, BLANK_JSON));
  }

  @Test
  void aSummary() throws IOException {
    Shape.Summaries shape = new Shape.Summaries(AggregateFunction.ALL, Grouping.END);
    Map<AggregateFunction, BigDecimal> values = new EnumMap<>(AggregateFunction.class);
    shape.columns().forEach(column -> values.put(column, BigDecimal.valueOf(values.size() + 1)));
    assertMapping(
        shape,
        new Row.OfSummary(List.of(IRI), 9, values),
        "{'node': %s, 'length': 9, 'count': 1, 'avg': %s, 'sum': %s, 'max': %s, 'min': %s, 'end': null, 'value': null}"
            .formatted(IRI_JSON, decimal(2), decimal(3), decimal(4), decimal(5)));
  }

  @Test
  void aCell() throws IOException {
    assertMapping(
        TermCell.Type.INSTANCE,
        new TermCell(1, 2, 3, IRI, "r".getBytes(UTF_8)),
        "{'row': 1, 'position': 2, 'id': 3, 'term': %s, 'record': 'r'}".formatted(IRI_JSON));
  }

  private static String decimal(int value) {
    return "{'kind': 'LITERAL', 'value': '%d', 'datatype': '%sdecimal', 'language': '', 'number': %d.0, 'name': null}"
        .formatted(value, RdfTerm.XSD, value);
  }
}
