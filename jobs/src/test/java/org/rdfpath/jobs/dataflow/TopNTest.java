package org.rdfpath.jobs.dataflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;

class TopNTest {
  private final List<EncodedPath> nodes = paths("Simon", "Chris", "Peter", "Alex");

  @Test
  void keepsTheLeast() throws IOException {
    assertThat(texts(run(new TopN<>(EncodedPath.Type.INSTANCE, PathOrder.BY_END, 2), nodes)))
        .containsExactlyInAnyOrder("Alex", "Chris");
  }

  @Test
  void keepsNoneOfNone() throws IOException {
    assertThat(run(new TopN<>(EncodedPath.Type.INSTANCE, PathOrder.BY_END, 0), nodes)).isEmpty();
  }
}
