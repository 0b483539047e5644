package org.rdfpath.jobs.dataflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rdfpath.jobs.Operators.run;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;

class LocalLimitTest {

  @Test
  void passesAtMostItsRows() throws IOException {
    assertThat(run(new LocalLimit<>(2), List.of("a", "b", "c"))).containsExactly("a", "b");
    assertThat(run(new LocalLimit<>(2), List.of("a"))).containsExactly("a");
    assertThat(run(new LocalLimit<>(0), List.of("a"))).isEmpty();
  }

  @Test
  void stopsItsProducerWithItsLastRow() throws IOException {
    Sink<String> head =
        new LocalLimit<String>(2).open(new TestTask(SampleStores.friends()), row -> {});
    head.accept("a");
    assertThatThrownBy(() -> head.accept("b")).isInstanceOf(LimitReached.class);
  }

  @Test
  void stopsAFlushAndStillFinishesTheOperatorsAfterIt() throws IOException {
    Operator<EncodedPath, EncodedPath> chain =
        PathMerge.ADD.inTask().then(new LocalLimit<>(2)).then(new MergeSorted<>(PathMerge.ADD));
    assertThat(Counts.text(run(chain, Counts.of(1, 2, 3, 1)))).containsExactly("1=2", "2=1");
  }
}
