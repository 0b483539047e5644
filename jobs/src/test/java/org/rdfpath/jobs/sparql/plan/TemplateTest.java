package org.rdfpath.jobs.sparql.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.library.Friends;
import org.rdfpath.jobs.sparql.SparqlPlans;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;

class TemplateTest {
  private final Store store = SampleStores.friends();

  @Test
  void fillsInVariablesAndConstants() throws IOException {
    assertThat(filled("?a :likes ?b . :Chris ?a 'new'", "Alex", "Sarah"))
        .containsExactly("Alex likes Sarah", "Chris Alex new");
  }

  @Test
  void leavesOutWhatIsNoTriple() throws IOException {
    assertThat(filled("?b :p ?a . ?a ?b :o . ?a :p ?unbound . ?a :p ?b", "Sarah", "25"))
        .containsExactly("Sarah p 25");
  }

  @Test
  void aBlankNodeIsSharedWithinASolutionAndNewInEach() throws IOException {
    List<String> triples =
        filled("?a :p _:x . ?b :p _:x . ?a :p _:y", "Alex", "Sarah", "Alex", "Sarah");
    List<String> objects = triples.stream().map(triple -> triple.replaceFirst(".* ", "")).toList();
    assertThat(objects.stream().map(objects::indexOf)).containsExactly(0, 0, 2, 3, 3, 5);
  }

  /** The triples of a template, for solutions that bind ?a and ?b to each two labels in turn. */
  private List<String> filled(String template, String... labels) throws IOException {
    PreparedQuery query = SparqlPlans.prepared("CONSTRUCT { " + template + " } {}");
    query.slots(List.of(Var.alloc("a"), Var.alloc("b")));
    Template step =
        Template.of(
            query.query().getConstructTemplate().getTriples(), SparqlPlans.scope(query, store));
    List<EncodedSolution> rows = new ArrayList<>();
    for (int i = 0; i < labels.length; i += 2) {
      rows.add(EncodedSolution.of(new long[] {Friends.id(labels[i]), Friends.id(labels[i + 1])}));
    }
    return Operators.run(step, rows).stream()
        .map(
            triple ->
                IntStream.range(0, 3)
                    .mapToObj(place -> triple.term(place, store.dictionary()).label())
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
