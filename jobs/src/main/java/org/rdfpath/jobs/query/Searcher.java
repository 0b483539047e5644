package org.rdfpath.jobs.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.library.bfs.SearchStep;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.library.join.PathMerge;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.plan.Cond;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.Ops;
import org.roaringbitmap.RoaringBitmap;

/**
 * Drives searches, one stage a level: the map side extends the frontier, and the reduce side keeps
 * what improves on the paths kept so far.
 *
 * <p>Keeping one path for each start and end is exact while any hop is allowed. Under a rule on
 * cycles it can lose a path that a longer or equal rival could have gone on to. So the search first
 * ignores the rule: if every path that it keeps happens to obey it, no better answer exists. If one
 * does not, it starts again with fewer paths as rivals.
 */
record Searcher(Context context, Payload payload, boolean skipsVisited) {
  private static final int MAX_RUNS = 16;

  Searcher(Context context, Payload payload) {
    this(context, payload, false);
  }

  /** When a search whose levels are final may end before it has run dry. */
  interface Stop {
    Stop NEVER = (level, rowsSoFar) -> false;

    boolean after(Dataset<EncodedPath> level, long rowsSoFar) throws IOException;
  }

  /** Which paths with one start and end are rivals. */
  private enum Rivals {
    ALL,
    SAME_ORIGIN,
    SAME_MEMORY
  }

  /**
   * Runs adjacent searches.
   *
   * @param evenStart whether the incoming paths all have one length
   */
  Walk<EncodedPath> run(Walk<EncodedPath> start, Op.Searches searches, boolean evenStart, Stop stop)
      throws IOException {
    List<Op.Search> run = searches.run();
    List<Dataset<EncodedPath>> yielded = new ArrayList<>();
    Walk<EncodedPath> walk = start;
    for (int i = 0; i < run.size(); i++) {
      Op.Search search = run.get(i);
      boolean even = evenStart && i == 0 && Ops.fixedLength(search.body()).isPresent();
      Levels levels = search(walk, search, even && run.size() == 1 ? stop : Stop.NEVER);
      walk =
          new Walk<>(
              levels.visited.consume(EncodedPath.Type.INSTANCE),
              payload,
              context.store(),
              true,
              Ops.allEdges(search.body()));
      if (!even || run.size() > 1 || levels.rivals != Rivals.ALL) {
        walk =
            best(
                levels.rivals == Rivals.ALL ? walk : walk.apply("", SearchStep.dropScope()),
                new SearchStep(
                    SearchStep.Role.CHOICE, shortest(), List.copyOf(yielded), Cycles.ALL),
                search.step());
      }
      walk = new PathEvaluator(context, payload).run(walk, Ops.keeps(search.last()));
      if (i < run.size() - 1) {
        yielded.add(walk.flow().materialize());
        walk = walk.with(Flow.reading(context.runner(), yielded.get(i)), true);
      }
    }
    return walk.releasing(Dataset.concat(EncodedPath.Type.INSTANCE, yielded));
  }

  /** For each start and each other end, one shortest of these paths. */
  Walk<EncodedPath> shortestOnly(Walk<EncodedPath> paths, String step) throws IOException {
    return best(
        paths, new SearchStep(SearchStep.Role.CHOICE, Shortest.ANY, List.of(), Cycles.ALL), step);
  }

  private Levels search(Walk<EncodedPath> start, Op.Search search, Stop stop) throws IOException {
    boolean singleEdges = Ops.fixedLength(search.body()).equals(OptionalLong.of(1));
    Walk<EncodedPath> sorted = context.options().repartition() ? start : start.inNodeOrder();
    if (payload.cycles() == Cycles.ALL || (singleEdges && start.arrivedBy() == null)) {
      return new Levels(search, Rivals.ALL, Cycles.ALL).from(sorted, stop);
    }
    Dataset<EncodedPath> incoming = sorted.flow().materialize();
    Levels hopeful =
        new Levels(search, Rivals.ALL, payload.cycles())
            .from(sorted.with(Flow.reading(context.runner(), incoming), sorted.sorted()), stop);
    if (!hopeful.brokeRule) {
      context.runner().release(incoming);
      return hopeful;
    }
    hopeful.visited.release();
    // From one incoming path, such hops meet only obstacles that are the same for all rivals.
    boolean fixedObstacles =
        singleEdges
            && (payload.cycles() == Cycles.NONE || Ops.allEdges(search.body()).ids().size() == 1);
    Walk<EncodedPath> again =
        sorted.with(Flow.consuming(context.runner(), incoming), sorted.sorted());
    return fixedObstacles
        ? new Levels(search, Rivals.SAME_ORIGIN, Cycles.ALL)
            .from(again.apply("", SearchStep.scopeByOrigin()), Stop.NEVER)
        : new Levels(search, Rivals.SAME_MEMORY, Cycles.ALL).from(again, Stop.NEVER);
  }

  private Walk<EncodedPath> best(Walk<EncodedPath> paths, SearchStep choice, String step)
      throws IOException {
    Walk<EncodedPath> few =
        choice.shortest() == Shortest.ANY && payload.hops()
            ? paths.apply("keep the best of rivals", PathMerge.BEST.inTask())
            : paths;
    Walk<EncodedPath> sorted =
        few.shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START);
    Flow<EncodedPath> distinct =
        payload.hops() && choice.shortest() == Shortest.ALL
            ? sorted.flow().apply("", Combine.sorted(PathMerge.DISTINCT))
            : sorted.flow();
    return sorted.with(
        distinct
            .serving(step)
            .apply(
                choice.role() == SearchStep.Role.LEVEL ? "keep what is new" : "keep the shortest",
                choice),
        true);
  }

  /** Where only presence counts, one shortest path says as much as all. */
  private Shortest shortest() {
    return payload.detail() == Payload.Detail.PRESENCE
        ? Shortest.ANY
        : context.options().shortest();
  }

  /** One attempt at one search. */
  private final class Levels {
    private final Op.Search search;
    private final Rivals rivals;
    private final Cycles checked;
    private final Visited<EncodedPath> visited =
        new Visited<>(context.runner(), MAX_RUNS, PathOrder.BY_END_AND_START, Operator.identity());
    private final RoaringBitmap visitedNodes = new RoaringBitmap();
    private boolean brokeRule;

    Levels(Op.Search search, Rivals rivals, Cycles checked) {
      this.search = search;
      this.rivals = rivals;
      this.checked = checked;
    }

    Levels from(Walk<EncodedPath> start, Stop stop) throws IOException {
      Runner runner = context.runner();
      Walk<EncodedPath> frontier = start;
      for (int hop = 1; hop <= search.maxHops() && !frontier.flow().isEmpty(); hop++) {
        Walk<EncodedPath> kept = level(frontier, search.step() + " level " + hop);
        Stage.Result<EncodedPath> result = kept.flow().keep();
        Dataset<EncodedPath> level = new Dataset<>(EncodedPath.Type.INSTANCE, result.parts());
        visited.add(level);
        brokeRule = !result.notes(SearchStep.BrokeRule.class).isEmpty();
        if (runner.isDry() && search.maxHops() > 1) {
          runner.remark(
              "and a stage like this for each further level, while it finds something new");
        }
        if (runner.isDry() || brokeRule || stop.after(level, visited.rows())) {
          break;
        }
        if (skipsVisited
            && rivals == Rivals.ALL
            && context.conditions().fitsBitmap(visited.rows())) {
          level.forEach(runner.conf(), path -> visitedNodes.add((int) path.end()));
        }
        frontier = kept.with(Flow.reading(runner, level), true);
      }
      return this;
    }

    private Walk<EncodedPath> level(Walk<EncodedPath> frontier, String name) throws IOException {
      PathEvaluator hop =
          new PathEvaluator(
              context, rivals == Rivals.ALL ? payload.withCycles(Cycles.ALL) : payload);
      // Conditions on the node reached wait for the level's own shuffle, and see each node once.
      List<Op> body = Ops.named(search.body(), name);
      int moves = Ops.beforeLastKeeps(body);
      List<Cond> unvisited =
          visitedNodes.isEmpty()
              ? List.of()
              : List.of(new Cond.Among(new IdSet.Bitmap(visitedNodes), false, "not visited"));
      Walk<EncodedPath> candidates =
          hop.run(frontier, Ops.concat(body.subList(0, moves), Ops.keeps(unvisited)));
      if (skipsVisited && rivals == Rivals.ALL && shortest() == Shortest.ANY) {
        // From one start, each task passes on one path for each node.
        double nodes = (double) Ops.allEdges(body).reversed().nodes(context.store());
        candidates =
            candidates.with(
                candidates.flow().expecting(Math.min(candidates.flow().rows(), nodes)),
                candidates.sorted());
      }
      if (rivals == Rivals.SAME_MEMORY) {
        candidates = candidates.apply("", SearchStep.scopeByMemory(payload.cycles()));
      }
      Walk<EncodedPath> winners =
          best(
              candidates,
              new SearchStep(SearchStep.Role.LEVEL, shortest(), visited.runs(), checked),
              name);
      return hop.run(winners, body.subList(moves, body.size()));
    }
  }
}
