package org.rdfpath.jobs.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.id;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.library.Friends;

class PathOperatorsTest {
  private final List<EncodedPath> paths = paths("Alex knows Sarah ^knows Chris");

  @Test
  void projectKeepsWhatThePayloadHas() throws IOException {
    Payload lengths = new Payload(Payload.Detail.COUNTS, false, true, Cycles.ALL);
    assertThat(run(new PathOperators.Project(lengths), paths))
        .usingRecursiveComparison()
        .isEqualTo(List.of(EncodedPath.summary(id("Chris"), EncodedPath.NO_START, 2, 1)));
  }

  @Test
  void backToStartLeavesAPathOfNoEdge() throws IOException {
    assertThat(texts(run(new PathOperators.BackToStart(Friends.WHOLE), paths)))
        .containsExactly("Alex");
  }

  @Test
  void unfoldRepeatsARecordByItsWeight() throws IOException {
    assertThat(
            run(
                new PathOperators.Unfold(),
                List.of(EncodedPath.at(1).withWeight(3), EncodedPath.at(2))))
        .extracting(EncodedPath::end)
        .containsExactly(1L, 1L, 1L, 2L);
  }

  @Test
  void splitIntoTriplesTurnsBackwardEdgesRound() throws IOException {
    assertThat(texts(run(new PathOperators.SplitIntoTriples(), paths)))
        .containsExactly("Alex knows Sarah", "Chris knows Sarah");
  }
}
