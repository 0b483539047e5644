package org.rdfpath.jobs.library.bfs.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;

class ScopesTest {
  private final List<EncodedPath> paths =
      paths(
          "Chris knows Alex knows Peter knows Sarah",
          "Chris knows Peter knows Alex knows Sarah",
          "Chris knows Sarah");

  @Test
  void pathsOfDifferentOriginsDoNotCompete() throws IOException {
    assertThat(run(new Scopes.ByOrigin().then(PathMerge.BEST.inTask()), paths)).hasSize(3);
  }

  @Test
  void pathsCompeteIfTheSameNodesAreForbiddenToThem() throws IOException {
    assertThat(
            texts(
                run(new Scopes.ByForbiddenHops(Cycles.NONE).then(PathMerge.BEST.inTask()), paths)))
        .containsExactly("Chris knows Alex knows Peter knows Sarah", "Chris knows Sarah");
  }

  @Test
  void allCompeteOnceTheScopesAreDropped() throws IOException {
    assertThat(
            texts(
                run(
                    new Scopes.ByOrigin().then(new Scopes.Drop()).then(PathMerge.BEST.inTask()),
                    paths)))
        .containsExactly("Chris knows Sarah");
  }
}
