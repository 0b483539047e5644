package org.rdfpath.jobs.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.given;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;

class ExecutorTest {
  private static final RecordType<EncodedPath> TYPE = EncodedPath.Type.INSTANCE;

  private final PhysicalNode<EncodedPath> people = given(TYPE, paths("Simon", "Alex", "Peter"));

  @Test
  void runsAChainFromItsLeaf() throws IOException {
    assertThat(texts(run(new Slice<>(people.shuffle("sort", PathOrder.BY_END), 1, 1))))
        .containsExactly("Peter");
  }

  @Test
  void aStoredInputIsReadAnyNumberOfTimes() throws IOException {
    Variable<Dataset<EncodedPath>> name = new Variable<>("people");
    PhysicalNode<EncodedPath> read = Read.of(name, people);
    assertThat(
            texts(run(new Reuse<>(people, name, Union.of(List.of(read, new Slice<>(read, 0, 1)))))))
        .containsExactly("Simon", "Alex", "Peter", "Simon");
  }

  @Test
  void aNodeIsSkippedForAnEmptyInputUnlessItSaysOtherwise() throws IOException {
    PhysicalNode<EncodedPath> nobody = given(TYPE, List.of());
    assertThat(run(new Reuse<>(nobody, new Variable<>("nobody"), people, false))).isEmpty();
    assertThat(run(new Reuse<>(nobody, new Variable<>("nobody"), people, true))).hasSize(3);
  }

  @Test
  void aLimitRaisesItsCapUntilThereAreEnoughRows() throws IOException {
    PhysicalNode<EncodedPath> sorted = Cap.on(people, 1).shuffle("sort", PathOrder.BY_END);
    assertThat(texts(run(new CappedLimit<>(sorted, 1, List.of(1L))))).containsExactly("Simon");
    assertThat(texts(run(new CappedLimit<>(sorted, 2, List.of(1L, 2L)))))
        .containsExactly("Alex", "Simon");
    assertThat(texts(run(new CappedLimit<>(sorted, 2, List.of(1L)))))
        .containsExactly("Alex", "Peter");
  }

  @Test
  void aBindingHoldsOnlyBelowItsNodeAndAComputationEverywhere() throws IOException {
    Variable<String> name = new Variable<>("name");
    Object part = new Object();
    try (Engine engine = Operators.engine(SampleStores.friends())) {
      Executor outer = new Executor(engine, Meter.NONE).with(name, "outer");
      assertThat(outer.with(name, "inner").<String>once(part, executor -> executor.get(name)))
          .isEqualTo("inner");
      assertThat(outer.get(name)).isEqualTo("outer");
      assertThat(outer.<String>once(part, executor -> "again")).isEqualTo("inner");
    }
  }
}
