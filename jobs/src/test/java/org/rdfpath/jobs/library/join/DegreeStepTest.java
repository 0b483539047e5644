package org.rdfpath.jobs.library.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.COUNTS;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.id;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Scan;

class DegreeStepTest {
  private final DegreeStep step = new DegreeStep(edges("knows", "age"), COUNTS);

  @Test
  void multipliesEachRecordByTheEdgesOfItsNode() throws IOException {
    assertThat(texts(run(step, List.of(at("Chris", 3), at("Frank", 1), at("Simon", 2)))))
        .containsExactly("Chris x12", "Simon x2");
  }

  @Test
  void neverWrapsAround() {
    assertThatThrownBy(() -> run(step, List.of(at("Chris", 1L << 62))))
        .hasMessageContaining("the most that can be counted");
  }

  @Test
  void aScanOfDegreesHasEachNodeOnce() throws IOException {
    Source<EncodedPath> degrees =
        NodeScan.degrees(edges("knows", "^knows"), COUNTS, SampleStores.friends());
    assertThat(texts(run(new Scan<>("", COUNTS.type(), degrees))))
        .containsExactly("Alex x2", "Chris x4", "Frank", "Peter x2", "Sarah x2", "Simon");
  }

  private static EncodedPath at(String node, long paths) {
    return EncodedPath.at(id(node)).withWeight(paths);
  }
}
