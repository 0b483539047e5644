package org.rdfpath.jobs.library.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.id;
import static org.rdfpath.jobs.library.Friends.path;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.library.Friends;

class RepartitionStepTest {
  private final RepartitionStep step =
      new RepartitionStep(new JoinStep<>(Friends.WHOLE, edges("knows"), NodeTest.always()));

  @Test
  void joinsPathsWithTheEdgesThatCameBeforeThem() throws IOException {
    List<JoinSide> sides =
        List.of(edge("Alex", "Sarah"), edge("Chris", "Frank"), side("Chris"), side("Peter"));
    assertThat(texts(run(step, sides))).containsExactly("Chris knows Frank");
  }

  @Test
  void readsTheEdgesOfAHubFromTheStore() throws IOException {
    List<JoinSide> sides = List.of(edge("Chris", "Alex"), edge("Chris", "Frank"), side("Chris"));
    try (TestTask roomForOneEdge = new TestTask(SampleStores.friends(), 1)) {
      assertThat(texts(run(step, sides, roomForOneEdge)))
          .containsExactly(
              "Chris knows Alex", "Chris knows Frank", "Chris knows Peter", "Chris knows Sarah");
    }
  }

  private static JoinSide edge(String from, String to) {
    return JoinSide.ofEdge(edges("knows").ids().get(0), id(from), id(to));
  }

  private static JoinSide side(String node) {
    return new JoinSide(id(node), 0, 0, path(node));
  }
}
