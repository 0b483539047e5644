package org.rdfpath.jobs.dataflow.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.error.BadInputException;

class ClientStageTest {
  private static final int ROWS = 100_000;
  private static final String[] MANY_TASKS = {"rdfpath.task.rows=10", "rdfpath.buffer.bytes=1"};

  @Test
  void threadsSortAndDeliverInOneOrderOnTheCallersThread() throws IOException {
    List<Long> delivered = new ArrayList<>();
    Thread caller = Thread.currentThread();
    try (Engine engine = Operators.engine(SampleStores.friends(), MANY_TASKS)) {
      descending(engine)
          .shuffle("", PathOrder.BY_END)
          .deliver(
              path -> {
                assertThat(Thread.currentThread()).isSameAs(caller);
                delivered.add(path.end());
              });
    }
    assertThat(delivered).isEqualTo(LongStream.range(0, ROWS).boxed().toList());
  }

  @Test
  void eachCoreHasATaskOfItsOwn() throws IOException {
    try (Engine engine = Operators.engine(SampleStores.friends(), MANY_TASKS)) {
      List<Integer> indexes =
          descending(engine)
              .apply("", (task, out) -> Sink.closing(out, () -> task.report(task.index())))
              .keep()
              .notes(Integer.class);
      assertThat(indexes)
          .isEqualTo(IntStream.range(0, engine.sizing().embeddedTasks()).boxed().toList());
    }
  }

  /** The other task may be waiting for its turn, or for this one's records. */
  @ParameterizedTest
  @ValueSource(longs = {0, ROWS - 1})
  void oneTasksFailureEndsTheStage(long failing) {
    try (Engine engine = Operators.engine(SampleStores.friends(), MANY_TASKS)) {
      Flow<EncodedPath> flow =
          descending(engine)
              .apply(
                  "",
                  (task, out) ->
                      path -> {
                        if (path.end() == failing) {
                          throw new BadInputException("at " + failing);
                        }
                        out.accept(path);
                      });
      assertThatThrownBy(() -> flow.deliver(path -> {})).hasMessage("at " + failing);
    }
  }

  private static Flow<EncodedPath> descending(Engine engine) {
    return Flow.from(
        engine,
        "",
        EncodedPath.Type.INSTANCE,
        IdSet.of(List.of(new IdRange(0, ROWS))).source(id -> EncodedPath.at(ROWS - 1 - id)));
  }

  @Test
  @Timeout(60)
  void onceTheFirstTasksHaveEnoughForALimitTheOthersStop() throws IOException {
    try (Engine engine = Operators.engine(SampleStores.friends(), MANY_TASKS)) {
      Flow<EncodedPath> endlessButForTheFirst =
          descending(engine)
              .apply(
                  "",
                  (task, out) ->
                      path -> {
                        while (task.index() > 0 && !Thread.currentThread().isInterrupted()) {
                          task.tick();
                        }
                        out.accept(path);
                      });
      assertThat(endlessButForTheFirst.limit(2).collect())
          .map(EncodedPath::end)
          .containsExactly(ROWS - 1L, ROWS - 2L);
    }
  }

  @Test
  void aLimitTakesItsRowsFromAsManyTasksAsItNeeds() throws IOException {
    try (Engine engine = Operators.engine(SampleStores.friends(), MANY_TASKS)) {
      assertThat(descending(engine).slice(ROWS - 3, 2).collect())
          .map(EncodedPath::end)
          .containsExactly(2L, 1L);
    }
  }

  @Test
  @Timeout(60)
  void progressIsReportedAfterTheFirstTaskHasEnded() throws IOException {
    assumeTrue(new Sizing(Fixtures.conf()).embeddedTasks() > 1, "skipped: there is one core");
    AtomicBoolean firstHasEnded = new AtomicBoolean();
    AtomicBoolean reported = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String stage, double done) {
            reported.set(firstHasEnded.get() && done > 0 && done < 1);
          }
        };
    try (Engine engine = Engine.forQuery(Fixtures.conf(MANY_TASKS), Execution.AUTO, "", monitor)) {
      Flow<EncodedPath> flow =
          descending(engine)
              .apply(
                  "",
                  (task, out) ->
                      Sink.closing(
                          path -> {
                            while (task.index() > 0 && !reported.get()) {
                              task.tick();
                            }
                            out.accept(path);
                          },
                          () -> firstHasEnded.set(true)));
      assertThat(flow.collect()).hasSize(ROWS);
    }
  }
}
