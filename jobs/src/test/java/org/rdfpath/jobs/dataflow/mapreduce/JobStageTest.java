package org.rdfpath.jobs.dataflow.mapreduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.security.token.Token;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;

/** Stages as jobs on a {@link SimulatedCluster}. */
@Tag("slow")
class JobStageTest {
  private static final AtomicInteger ATTEMPTS = new AtomicInteger();
  private static final AtomicBoolean HALF_SEEN = new AtomicBoolean();
  private static final List<Long> NUMBERS = LongStream.range(0, 100).boxed().toList();

  @TempDir Path folder;

  @BeforeEach
  void reset() {
    ATTEMPTS.set(0);
    HALF_SEEN.set(false);
    SimulatedCluster.SUBMITTED.clear();
    SimulatedCluster.onStatus = status -> {};
  }

  private Engine engine(Monitor monitor, String... settings) {
    return Engine.forQuery(conf(settings), Execution.MAPREDUCE, "test", monitor);
  }

  private Configuration conf(String... settings) {
    Configuration conf =
        Fixtures.conf(
            SimulatedCluster.FRAMEWORK,
            "rdfpath.scratch.dir=" + folder,
            "hadoop.tmp.dir=" + folder,
            "mapreduce.jobtracker.staging.root.dir=" + folder,
            "mapreduce.task.progress-report.interval=50");

    Arrays.stream(settings)
        .map(setting -> setting.split("="))
        .forEach(pair -> conf.set(pair[0], pair[1]));
    return conf;
  }

  private static Flow<Long> numbers(Engine engine) {
    return Flow.from(engine, "count", Longs.INSTANCE, Source.of(NUMBERS));
  }

  private static Operator<Long, Long> failingOnce() {
    return (task, out) -> {
      if (ATTEMPTS.getAndIncrement() == 0) {
        throw new IOException("injected");
      }
      return out.withoutFinish();
    };
  }

  @Test
  void errorsWhilePollingDoNotKillTheJob() throws IOException {
    AtomicInteger polls = new AtomicInteger();
    SimulatedCluster.onStatus =
        status -> {
          if (polls.incrementAndGet() <= 3) {
            throw new IOException("injected");
          }
        };
    try (Engine engine = engine(Monitor.SILENT)) {
      assertThat(numbers(engine).materialize().rows()).isEqualTo(NUMBERS.size());
    }
    assertThat(polls).hasValueGreaterThan(3);
    assertThat(SimulatedCluster.SUBMITTED).hasSize(1);
  }

  @Test
  void aFailedJobInUberModeRunsAgainAsAnOrdinaryOne() throws IOException {
    try (Engine engine = engine(Monitor.SILENT)) {
      assertThat(numbers(engine).apply("fail once", failingOnce()).collect()).isEqualTo(NUMBERS);
    }
    assertThat(SimulatedCluster.SUBMITTED)
        .extracting(conf -> conf.get(MRJobConfig.JOB_UBERTASK_ENABLE))
        .containsExactly("true", "false");
  }

  @Test
  void eachJobHasCredentialsOfItsOwnAndKeepsThoseItWasGiven() throws IOException {
    JobConf conf = new JobConf(conf());
    conf.getCredentials().addToken(new Text("given"), new Token<>());
    try (Engine engine = Engine.forQuery(conf, Execution.MAPREDUCE, "test", Monitor.SILENT)) {
      numbers(engine).materialize();
    }
    JobConf submitted = (JobConf) SimulatedCluster.SUBMITTED.get(0);
    assertThat(submitted.getCredentials()).isNotSameAs(conf.getCredentials());
    assertThat(submitted.getCredentials().getToken(new Text("given"))).isNotNull();
    assertThat(submitted.get(MRJobConfig.JOB_CANCEL_DELEGATION_TOKEN)).isEqualTo("false");
  }

  @Test
  void aSlowMapperReportsHowFarItIs() throws IOException {
    SimulatedCluster.onStatus =
        status ->
            HALF_SEEN.compareAndSet(
                false, status.getMapProgress() > 0.4 && status.getMapProgress() < 0.6);
    try (Engine engine = engine(Monitor.SILENT)) {
      numbers(engine).apply("wait", waitingAtTheMiddle()).collect();
    }
    assertThat(HALF_SEEN).isTrue();
  }

  /** Hadoop counts a reducer as done once it has fetched its last block. */
  @Test
  void aReducerWithAllItsInputInHandIsNotDone() throws IOException {
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String stage, double done) {
            HALF_SEEN.compareAndSet(false, done > 0.7 && done < 0.8);
          }
        };
    try (Engine engine = engine(monitor)) {
      numbers(engine)
          .shuffle("sort", new Ascending(false))
          .apply("wait", waitingAtTheMiddle())
          .collect();
    }
    assertThat(HALF_SEEN).isTrue();
  }

  /** Works on the middle record until the test has seen that, or gives up. */
  private static Operator<Long, Long> waitingAtTheMiddle() {
    return (task, out) ->
        number -> {
          for (int i = 0; number == 50 && i < 30_000 && !HALF_SEEN.get(); i++) {
            task.tick();
            LockSupport.parkNanos(1_000_000);
          }
        };
  }

  @Test
  void anAttemptThatOutlivesItsJobLeavesNoFile() {
    org.apache.hadoop.fs.Path out = FileSystems.path(folder.resolve("out").toString());
    Output.Writer<Long> late =
        task -> {
          task.create("part-0.txt", true).close();
          // As the client does when the job is over.
          FileSystems.of(out, task.conf())
              .delete(
                  new org.apache.hadoop.fs.Path(task.outputFolder().getParent(), "work"), false);
          return number -> ATTEMPTS.incrementAndGet();
        };
    try (Engine engine = engine(Monitor.SILENT, "mapreduce.map.maxattempts=1")) {
      assertThatThrownBy(() -> numbers(engine).write(out, late))
          .isInstanceOf(RunFailedException.class);
    }
    assertThat(ATTEMPTS).hasValue(NUMBERS.size());
    assertThat(FileUtils.listFiles(folder.resolve("out").toFile(), null, true)).isEmpty();
  }
}
