package org.rdfpath.jobs.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.given;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.LocalLimit;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOrder;

class ProfileTest {

  @Test
  void showsTheRowsThatEachNodeGaveAndItsStage() throws IOException {
    PhysicalNode<EncodedPath> root =
        given(EncodedPath.Type.INSTANCE, paths("Simon", "Alex", "Simon", "Peter"))
            .shuffle("sort", PathOrder.BY_END)
            .then("merge", new MergeSorted<>(PathMerge.ADD))
            .shuffle("sort again", PathOrder.BY_END)
            .then("keep two", new LocalLimit<>(2));
    List<StageProfile> stages = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void finished(StageProfile stage) {
            stages.add(stage);
          }
        };
    Profile profile = new Profile();
    try (Engine engine = Engine.forQuery(Fixtures.conf(), Execution.AUTO, "test", monitor)) {
      assertThat(texts(new Plan<>(root, List.of(), List.of()).run(engine, profile).collect()))
          .containsExactly("Alex", "Peter");
    }
    assertThat(profile.text(stages))
        .isEqualTo(
            """
             expected rows           rows  stages    Plan:
                         4              4            given
                         4              4  1         sort
                         4              3  1         merge
                         4              2  2         sort again
                         4              2  2         keep two
            """);
  }

  @Test
  void isEmptyIfNoPlanRan() {
    assertThat(new Profile().text(List.of())).isEmpty();
  }
}
