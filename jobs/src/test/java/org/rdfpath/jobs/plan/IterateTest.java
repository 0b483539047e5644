package org.rdfpath.jobs.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.engine.Engine;

class IterateTest {
  @ParameterizedTest
  @CsvSource({"9, 1000, 'level 1,level 2,level 3'", "2, 1000, 'level 1,level 2'", "9, 1, ''"})
  void runsUntilItIsDoneOrOutOfRounds(int maxRounds, int bound, String rounds) throws IOException {
    List<String> names = new ArrayList<>();
    Iterate.Round<Integer> round =
        (state, number, executor) -> {
          names.add(executor.pass().strip());
          return state * 10;
        };
    try (Engine engine = Operators.engine(SampleStores.friends())) {
      new Iterate<>("level", maxRounds, round, state -> state >= bound)
          .from(1, new Executor(engine, Meter.NONE));
    }
    assertThat(String.join(",", names)).isEqualTo(rounds);
  }

  @Test
  void stopsWhenTheCommandIsCancelled() {
    try (Engine engine = Operators.engine(SampleStores.friends())) {
      Iterate.Round<Integer> round =
          (state, number, executor) -> {
            engine.cancel();
            return number;
          };
      Iterate<Integer> endless =
          new Iterate<>("round", Integer.MAX_VALUE, round, state -> state > 1);
      assertThatThrownBy(() -> endless.from(0, new Executor(engine, Meter.NONE)))
          .isInstanceOf(CancellationException.class);
    }
  }
}
