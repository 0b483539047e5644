package org.rdfpath.jobs.library.algorithms.longest;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.algorithms.OneTask;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;

/**
 * Finds the longest path among any number of arcs. While they do not fit in a task, each round
 * takes two jobs to {@link Bypass} the nodes that have at most one successor, as in Miller and
 * Reif's contraction of trees. A chain or a tree so takes a number of rounds that grows with the
 * logarithm of its size, and a dense graph one for each layer. Then one task finds the path, and
 * the client puts the bypassed nodes back, from the last round to the first.
 *
 * <p>A graph without cycles always has a node without successors. So where the rounds change
 * nothing, any walk from the source runs into a cycle.
 */
final class Contraction {
  /** How far the client walks after each round, in case a cycle is near. */
  private static final int SHORT_WALK = 64;

  /** A round's shortcuts are stored alone if there are so many arcs for each. */
  private static final int ARCS_PER_SHORTCUT = 8;

  private final Engine engine;
  private final Dataset<Arc> original;
  private final boolean byCost;

  /** For each round, the latest first, arcs among which are its shortcuts. */
  private final Deque<Dataset<Arc>> shortcuts = new ArrayDeque<>();

  /** The arcs that are left, and the answer if they have shown it. */
  private record State(Dataset<Arc> arcs, Optional<Route> answer) {}

  /** A search among arcs that are distinct and in the order of their pairs. */
  Contraction(Dataset<Arc> arcs, boolean byCost, Engine engine) {
    this.engine = engine;
    this.original = arcs;
    this.byCost = byCost;
  }

  Route longest(Executor executor) throws IOException {
    State last =
        new Iterate<State>(
                "round",
                Integer.MAX_VALUE,
                this::contract,
                state -> state.answer().isPresent() || fits(state.arcs()))
            .from(new State(original, Optional.empty()), executor);
    Route route =
        last.answer().isPresent() ? last.answer().get() : inOneTask(last.arcs(), executor);
    releaseIfSpent(last.arcs());
    for (Dataset<Arc> round : shortcuts) {
      route = route.unpacked(round, engine);
      engine.release(round);
    }
    return route.isCycle() ? Route.firstCycle(route.nodes()).orElseThrow() : route;
  }

  private boolean fits(Dataset<Arc> arcs) {
    return ArcArrays.bytes(arcs.rows(), byCost) <= (double) engine.sizing().graphBytes();
  }

  private State contract(State state, int round, Executor executor) throws IOException {
    Dataset<Arc> before = state.arcs();
    String name = "longest round " + round;
    Stage.Result<Arc> result =
        Flow.reading(engine, before)
            .shuffle("shuffle by target", Arc.By.TO)
            .apply("bypass nodes", new Bypass(before, round))
            .serving(name)
            .stored()
            .shuffle("shuffle by node", Arc.By.FROM)
            .apply("keep the longest", new MergeSorted<>(Arc.KeepLongest.INSTANCE))
            .apply("drop what is not reached", new Bypass.DropUnreached())
            .serving(name)
            .keep();
    releaseIfSpent(before);
    Dataset<Arc> after = new Dataset<>(Arc.Type.INSTANCE, result.parts());
    long made = result.notes(Long.class).stream().mapToLong(Long::longValue).sum();
    if (made * ARCS_PER_SHORTCUT > after.rows()) {
      shortcuts.push(after);
    } else if (made > 0) {
      MapOperator<Arc, Arc> onlyShortcuts = arc -> arc.via() == Arc.NONE ? null : arc;
      shortcuts.push(
          Flow.reading(engine, after)
              .apply("keep the shortcuts", onlyShortcuts, (double) made)
              .serving(name)
              .materialize());
    }
    boolean stalled = made == 0 && after.rows() == before.rows();
    return new State(after, walk(after, stalled ? Integer.MAX_VALUE : SHORT_WALK));
  }

  @SuppressWarnings("ReferenceEquality") // It asks who owns this very dataset.
  private void releaseIfSpent(Dataset<Arc> arcs) {
    if (arcs != original && shortcuts.stream().noneMatch(kept -> kept == arcs)) {
      engine.release(arcs);
    }
  }

  /**
   * Walks from the source, always to the least successor. It finds the answer if it closes a cycle,
   * or if the source leads nowhere but to the sink.
   */
  private Optional<Route> walk(Dataset<Arc> arcs, int steps) throws IOException {
    LongArrayList walk = LongArrayList.of(Arc.SOURCE);
    LongOpenHashSet seen = new LongOpenHashSet();
    try (DatasetCursor<Arc> cursor = new DatasetCursor<>(arcs, engine.conf())) {
      Arc first = cursor.peek();
      for (long node = Arc.SOURCE; walk.size() < steps && seen.add(node); ) {
        engine.checkNotCancelled();
        Arc next = cursor.seek(Arc.probe(node, 0), Arc.By.PAIR);
        if (next == null || next.from() != node) {
          break;
        }
        node = next.to();
        walk.add(node);
      }
      if (walk.size() > 1) {
        return Route.firstCycle(walk.toLongArray());
      }
      return Optional.of(
          first != null && first.from() == Arc.SOURCE
              ? new Route(new long[] {Arc.SOURCE, Arc.SINK}, false)
              : Route.NO_PATH);
    }
  }

  private Route inOneTask(Dataset<Arc> arcs, Executor executor) throws IOException {
    OneTask.Work<Arc> find =
        (run, out) -> run.task().report(new ArcArrays(arcs, run.task()).longest());
    return OneTask.flow(executor, "find the longest path", Arc.Type.INSTANCE, arcs.rows(), 0, find)
        .serving("longest")
        .keep()
        .notes(Route.class)
        .get(0);
  }
}
