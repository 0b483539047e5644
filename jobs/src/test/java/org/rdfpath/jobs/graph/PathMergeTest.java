package org.rdfpath.jobs.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathMergeTest {
  private final List<EncodedPath> paths =
      paths(
          "Chris knows Alex knows Sarah",
          "Chris knows Sarah",
          "Chris knows Sarah",
          "Alex knows Sarah");

  @Test
  void addCountsEqualPaths() throws IOException {
    assertThat(texts(run(PathMerge.ADD.inTask(), paths)))
        .containsExactly(
            "Chris knows Alex knows Sarah", "Chris knows Sarah x2", "Alex knows Sarah");
  }

  @Test
  void distinctKeepsOneOfEqualPaths() throws IOException {
    assertThat(texts(run(PathMerge.DISTINCT.inTask(), paths)))
        .containsExactly("Chris knows Alex knows Sarah", "Chris knows Sarah", "Alex knows Sarah");
  }

  @Test
  void bestKeepsTheShortestForEachStartAndEnd() throws IOException {
    assertThat(texts(run(PathMerge.BEST.inTask(), paths)))
        .containsExactly("Chris knows Sarah", "Alex knows Sarah");
  }

  @Test
  void aCountNeverWrapsAround() {
    assertThatThrownBy(() -> PathMerge.addCounts(Long.MAX_VALUE, 1))
        .hasMessageContaining("the most that can be counted");
  }
}
