package org.rdfpath.jobs.library.bfs.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.WHOLE;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.id;
import static org.rdfpath.jobs.library.Friends.stored;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;

class SegmentsTest {
  @Test
  void pointersTieAsTheHopsThatTheyStandFor() throws IOException {
    try (Engine engine = Operators.engine(SampleStores.friends())) {
      Segments segments = new Segments(engine, 2);
      List<EncodedPath> pointing =
          segments
              .cut(
                  Flow.reading(
                      engine,
                      stored("Chris knows Peter knows Frank", "Chris knows Alex knows Sarah")))
              .collect();
      assertThat(pointing).extracting(EncodedPath::end).containsExactly(id("Frank"), id("Sarah"));
      assertThat(pointing).allSatisfy(path -> assertThat(path.hops()).hasSize(2));
      List<EncodedPath> longer =
          pointing.stream()
              .map(path -> WHOLE.extend(path, edges("knows").ids().get(0), id("Simon")))
              .sorted(PathOrder.BY_END_AND_START)
              .toList();
      assertThat(texts(run(segments.rebuild(), longer)))
          .containsExactly(
              "Chris knows Alex knows Sarah knows Simon",
              "Chris knows Peter knows Frank knows Simon");
    }
  }
}
