package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.store.EdgeIds;

class NodeDegreesTest {

  @Test
  void addsUpTheEdgesOfSeveralPredicates() throws IOException {
    Edges both =
        new Edges(
            List.of(
                EdgeIds.of(NamedSolutions.id("knows"), false),
                EdgeIds.of(NamedSolutions.id("country"), false)),
            "");
    NodeDegrees degrees =
        NodeDegrees.of(
            both, EncodedSolution.EMPTY, 0, NamedSolutions.WEIGHT, SampleStores.friends());
    assertThat(
            NamedSolutions.text(
                Operators.run(new Scan<>("", EncodedSolution.Type.INSTANCE, degrees))))
        .containsExactly("Alex x2", "Chris x5", "Frank x1", "Peter x2", "Sarah x1", "Simon x1");
  }
}
