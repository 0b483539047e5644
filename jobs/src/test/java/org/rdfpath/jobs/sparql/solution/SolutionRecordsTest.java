package org.rdfpath.jobs.sparql.solution;

import static org.rdfpath.jobs.AvroAssert.assertMapping;

import java.io.IOException;
import org.apache.jena.sparql.expr.NodeValue;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.sparql.functions.TermValues;
import org.rdfpath.store.term.RdfTerm;

class SolutionRecordsTest {
  private static final EncodedSolution ROW =
      EncodedSolution.EMPTY.bind(0, 7).withNew(2, RdfTerm.iri("urn:a"));
  private static final String ROW_JSON =
      "{'ids': [7, -1, -2], 'terms': [{'kind': 'IRI', 'value': 'urn:a', 'datatype': '', 'language': '', 'number': null, 'name': null}], ";

  @Test
  void aSolutionWithAStoredAnUnboundAndANewTerm() throws IOException {
    assertMapping(EncodedSolution.Type.INSTANCE, ROW, ROW_JSON + "'counts': [], 'values': []}");
  }

  @Test
  void aSolutionWithCountsAndValues() throws IOException {
    assertMapping(
        AnnotatedSolution.Type.INSTANCE,
        new AnnotatedSolution(
            ROW,
            new long[] {3, -1},
            new NodeValue[] {null, TermValues.of(RdfTerm.literal("v", "", ""))}),
        ROW_JSON
            + "'counts': [3, -1], 'values': [null, {'kind': 'LITERAL', 'value': 'v', 'datatype': '', 'language': '', 'number': null, 'name': null}]}");
  }
}
