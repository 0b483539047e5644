package org.rdfpath.jobs.library.bfs.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.stored;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOperators;

class JoinHalvesTest {
  private static final String[] AHEAD = {
    "Chris knows Alex", "Chris ^knows Alex", "Chris knows Frank", "Chris knows Peter"
  };

  private final JoinHalves meet =
      new JoinHalves(
          behind(
              "Alex knows Simon", "Alex ^knows Simon", "Peter knows Simon", "Sarah knows Simon"));

  @Test
  void joinsEveryPairOfHalvesAtANode() throws IOException {
    assertThat(texts(run(meet, paths(AHEAD))))
        .containsExactly(
            "Chris knows Alex knows Simon",
            "Chris knows Alex ^knows Simon",
            "Chris ^knows Alex knows Simon",
            "Chris ^knows Alex ^knows Simon",
            "Chris knows Peter knows Simon");
  }

  @Test
  void findsTheBestOrNone() throws IOException {
    assertThat(texts(meet.best(stored(AHEAD), Fixtures.conf()).stream().toList()))
        .containsExactly("Chris knows Alex knows Simon");
    assertThat(meet.best(stored("Chris knows Frank"), Fixtures.conf())).isEmpty();
  }

  /** Paths as a search from their end holds them. */
  private static Dataset<EncodedPath> behind(String... texts) {
    List<EncodedPath> turned = paths(texts).stream().map(new PathOperators.Turn()::map).toList();
    return new Dataset<>(
        EncodedPath.Type.INSTANCE, List.of(new MemoryPart<>(EncodedPath.Type.INSTANCE, turned, 0)));
  }
}
