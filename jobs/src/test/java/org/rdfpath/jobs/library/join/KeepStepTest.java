package org.rdfpath.jobs.library.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.stored;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.library.Friends;

class KeepStepTest {
  private final NodeTest hasAge = new NodeTest.HasEdge(edges("age"), NodeTest.always());

  @Test
  void keepsTheNodesOfASetInMemoryOrOnDisk() throws IOException {
    assertThat(kept(new NodeTest.In(Friends.nodes("Chris", "Sarah"))))
        .containsExactly("Chris", "Sarah", "Sarah");
    assertThat(kept(new NodeTest.Listed(stored("Chris", "Peter", "Sarah"))))
        .containsExactly("Chris", "Sarah", "Sarah");
  }

  @Test
  void keepsTheNodesWithAnEdgeToOneThatPasses() throws IOException {
    assertThat(kept(hasAge)).containsExactly("Sarah", "Sarah", "Simon");
    assertThat(kept(new NodeTest.HasEdge(edges("age"), new NodeTest.In(Friends.nodes("42")))))
        .containsExactly("Simon");
  }

  @Test
  void negatesAndCombinesTests() throws IOException {
    NodeTest notSarah = new NodeTest.Not(new NodeTest.In(Friends.nodes("Sarah")));
    assertThat(kept(new NodeTest.Not(hasAge))).containsExactly("Alex", "Chris");
    assertThat(kept(new NodeTest.All(List.of(notSarah, hasAge)))).containsExactly("Simon");
  }

  private static List<String> kept(NodeTest test) throws IOException {
    return texts(
        run(
            new KeepStep<>(Friends.WHOLE, test),
            paths("Alex", "Chris", "Sarah", "Sarah", "Simon")));
  }
}
