package org.rdfpath.tools.serve;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.runtime.Monitor;

/** Runs the queries of all routes within the endpoint's limits: so many at once, for so long. */
final class QueryRunner implements Closeable {
  /** Runs a query and sends its result. */
  interface Work {
    void run(Engine engine, ServedStore.Version version) throws IOException;
  }

  /** How long a query waits for its turn, so that a short burst meets no refusal. */
  private static final int WAIT_SECONDS = 2;

  private final ServedStore served;
  private final Limits limits;
  private final Semaphore turns;
  private final Set<Engine> running = ConcurrentHashMap.newKeySet();
  private final ScheduledThreadPoolExecutor clock;

  QueryRunner(ServedStore served, Limits limits) {
    this.served = served;
    this.limits = limits;
    this.turns = new Semaphore(limits.concurrentQueries(), true);
    this.clock = new ScheduledThreadPoolExecutor(limits.concurrentQueries());
    clock.setRemoveOnCancelPolicy(true);
  }

  /** Does the work in its turn. When its time is up, it is cancelled and the response abandoned. */
  void run(String query, Response response, Work work) throws IOException {
    run(query, response, response.notices(), work);
  }

  /** Likewise, with a monitor that hears of its stages, and takes its notices. */
  void run(String query, Response response, Monitor monitor, Work work) throws IOException {
    if (!Uninterruptibles.tryAcquireUninterruptibly(turns, Duration.ofSeconds(WAIT_SECONDS))) {
      throw new Refusal(
          Refusal.UNAVAILABLE,
          "this endpoint is at its limit of "
              + limits.concurrentQueries()
              + " queries at once; try again");
    }
    try {
      runInTime(query, response, monitor, work);
    } finally {
      turns.release();
    }
  }

  private void runInTime(String query, Response response, Monitor monitor, Work work)
      throws IOException {
    Engine engine = served.newEngine(query, limits.concurrentQueries(), monitor);
    running.add(engine);
    Future<?> alarm =
        clock.schedule(
            () -> {
              response.abandon(
                  new Refusal(
                      Refusal.UNAVAILABLE,
                      "the query was stopped at this endpoint's limit of "
                          + limits.seconds()
                          + " s"));
              engine.cancel();
            },
            limits.seconds(),
            TimeUnit.SECONDS);
    try (ServedStore.Version version = served.lease();
        engine) {
      engine.use(version.store());
      work.run(engine, version);
    } finally {
      alarm.cancel(false);
      running.remove(engine);
    }
  }

  @Override
  public void close() {
    running.forEach(Engine::cancel);
    clock.shutdownNow();
  }
}
