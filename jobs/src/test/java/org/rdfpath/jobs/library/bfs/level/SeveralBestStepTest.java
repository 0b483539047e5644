package org.rdfpath.jobs.library.bfs.level;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.Roads;

class SeveralBestStepTest {
  @Test
  void keepsWhatFewerThanSoManyBeat() throws IOException {
    assertThat(level(Cycles.ALL, path("ae", "2"), path("abe", "1"), path("ace", "3")))
        .containsExactly("abe 1");
  }

  @Test
  void aPathCountsOnceAtItsLeastCost() throws IOException {
    assertThat(level(Cycles.ALL, path("abe", "1"), path("abe", "2"), path("ace", "3")))
        .containsExactly("ace 3");
  }

  @Test
  void underARuleBetterPathsMustLeaveItInDifferentPlaces() throws IOException {
    // If the way on from e leads through b, both better paths give the one short cut from b.
    assertThat(level(Cycles.NONE, path("abe", "1"), path("abce", "2"), path("ade", "3")))
        .containsExactly("abce 2", "ade 3");
    assertThat(level(Cycles.NONE, path("abe", "1"), path("ace", "2"), path("ade", "3")))
        .containsExactly("ace 2");
  }

  private static EncodedPath path(String places, String cost) {
    return Roads.path(places, cost);
  }

  /** What a level that wants two paths keeps of some, after an earlier one has kept another. */
  private static List<String> level(Cycles enforced, EncodedPath older, EncodedPath... paths)
      throws IOException {
    return Roads.texts(
        Operators.run(
            new SeveralBestStep(2, List.of(Roads.stored(older)), enforced, Cycles.ALL),
            List.of(paths)));
  }
}
