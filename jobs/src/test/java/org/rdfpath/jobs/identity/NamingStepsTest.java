package org.rdfpath.jobs.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.AvroAssert.assertMapping;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.id;
import static org.rdfpath.jobs.library.Friends.paths;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.library.Friends;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

class NamingStepsTest {
  private final Link sameAs = new Link(edges("knows").ids().get(0), "");
  private final Link functional = new Link(edges("knows").ids().get(0), "^knows ");

  @Test
  void onlyNodesWithANameOfTheirOwnStartAChain() throws IOException {
    Store store = SampleStores.load("_:b :p :o .");
    try (TestTask task = new TestTask(store)) {
      assertThat(run(new Naming.StartChains(), List.of(0L, 1L, 2L), task))
          .extracting(Chain::name)
          .containsExactly("<http://example.org/o>", "<http://example.org/p>");
    }
  }

  @Test
  void aChainStaysAndGoesOnByEachLink() throws IOException {
    assertThat(
            shown(
                run(
                    new ChainStep(List.of(sameAs, functional), 1),
                    List.of(Chain.at(id("Peter"), "n")))))
        .containsExactly("Peter: n", "Simon: n", "Simon: ^knows n");
  }

  @Test
  void aChainOfAnEarlierLevelOnlyStays() throws IOException {
    assertThat(shown(run(new ChainStep(List.of(sameAs), 2), List.of(Chain.at(id("Peter"), "n")))))
        .containsExactly("Peter: n");
  }

  @Test
  void aChainNeverReturnsToANodeThatItLeftByAProperty() throws IOException {
    Chain fromSimon = Chain.at(id("Simon"), "n").along(functional, id("Peter"));
    assertThat(shown(run(new ChainStep(List.of(functional), 2), List.of(fromSimon))))
        .containsExactly("Peter: ^knows n");
  }

  @Test
  void newChainsAtLiteralsAreDroppedAndTheOthersCounted() throws IOException {
    Chain start = Chain.at(id("25"), "n");
    try (TestTask task = new TestTask(SampleStores.friends())) {
      List<Chain> chains =
          List.of(start, start.along(sameAs, id("42")), start.along(sameAs, id("Sarah")));
      assertThat(shown(run(new ChainStep.DropLiterals(1), chains, task)))
          .containsExactly("25: n", "Sarah: n");
      assertThat(task.notes()).containsExactly(1L);
    }
  }

  @Test
  void theLastNodeOfAPathGivesItsNames() throws IOException {
    assertThat(run(new NodeNames.NamesOfEnds(NodeNames.OWN), paths("Chris knows Alex")))
        .containsExactly(new Row.OfNode(RdfTerm.literal("<http://example.org/Alex>", "", "")));
  }

  @Test
  void aChainInAvro() throws IOException {
    assertMapping(
        Chain.Type.INSTANCE,
        new Chain(1, "n", 2, new long[] {3, 4}),
        "{'node': 1, 'name': 'n', 'links': 2, 'via': [3, 4]}");
  }

  private static List<String> shown(List<Chain> chains) {
    return chains.stream().map(chain -> Friends.name(chain.node()) + ": " + chain.name()).toList();
  }
}
