package org.rdfpath.jobs.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.Rewrites;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/**
 * Takes plain steps for one start after another, within a task, and gives one record for each start
 * and end. It is Gustavson's product of sparse matrices, row by row: the paths at each node are
 * added up in an array, so those of a start and an end meet without a shuffle.
 *
 * @param steps edges, and conditions that are ranges or sets, or that look at the start
 * @param parts the largest parts of those conditions that do not mention the start
 * @param best null if every record is wanted
 */
public record WalkEachStart(
    PhysicalNode<EncodedPath> input,
    List<Op> steps,
    List<Cond> parts,
    List<NodeFilter> filters,
    Payload payload,
    @Nullable Best best,
    Growth work)
    implements PhysicalNode.SameType<EncodedPath> {
  /** A count, and the node's place in a list. */
  private static final int NODE_BYTES = 12;

  /** Of each start, only so many ends with the most or the fewest paths are wanted. */
  public record Best(int count, boolean most) implements Serializable {}

  /** Whether every task has room for the edges of some steps, and for a count at each node. */
  public static boolean fits(List<Op> steps, Store store, Configuration conf) {
    List<Edges> legs = Ops.legs(steps);
    double edges = (double) Ops.allEdges(steps).count(store);
    double nodes =
        legs.stream().mapToDouble(leg -> (double) leg.reversed().span(store).size()).sum();
    double pages = edges * AdjacencyList.PAGE_BYTES;
    return store.dictionary().all().size() <= Integer.MAX_VALUE
        && pages <= (double) Setting.SEEK_BYTES.in(conf, Long.MAX_VALUE)
        && new Sizing(conf)
            .fits(
                pages,
                edges * AdjacencyList.LISTED_BYTES + nodes * NODE_BYTES,
                Double.POSITIVE_INFINITY);
  }

  public static Traversal<EncodedPath> of(
      PatternPlanner planner,
      Starts.Nodes starts,
      List<Op> steps,
      Payload payload,
      @Nullable Best best) {
    Search search = new Search(starts, steps, payload, Search.Wanted.all(payload), Shortest.ANY, 0);
    List<Op> moves = Rewrites.mapConditions(search.moves(), Conds::asSet);
    List<Cond> parts =
        moves.stream()
            .filter(Ops::staysPut)
            .map(WalkEachStart::condition)
            .flatMap(Conds::partsWithoutStart)
            .toList();
    Traversal<EncodedPath> origins = planner.checkedStarts(search, payload);
    Growth work = Growth.times(new WalkEstimator(planner.store()).fromOneStart(moves).work());
    WalkEachStart walk =
        new WalkEachStart(
            origins.node().serving("each start"),
            moves,
            parts,
            parts.stream().map(planner.conditions()::filter).toList(),
            payload,
            best,
            work);
    return origins.with(walk, false).arrivingBy(Edges.NONE);
  }

  private static Cond condition(Op op) {
    return op instanceof Op.Keep keep ? keep.condition() : ((Op.KeepByStart) op).condition();
  }

  @Override
  public String text() {
    return "walk "
        + OpText.of(steps)
        + " from each start in turn, within its task"
        + (best == null ? "" : ", and keep its best " + best.count);
  }

  @Override
  public double rows() {
    return rows(input.rows());
  }

  private double rows(double starts) {
    return best == null ? work.of(starts) : Math.min(work.of(starts), starts * best.count);
  }

  @Override
  public List<Branch> branches() {
    return NodeFilter.all(filters).sets().stream().distinct().toList();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> starts, Executor executor) throws IOException {
    List<NodeTest> tests = new ArrayList<>();
    for (NodeFilter filter : filters) {
      tests.add(filter.prepare(executor));
    }
    // An edge that makes no record is a fraction of the work of one that does.
    double records = Math.max(rows(starts.rows()), work.of(starts.rows()) / Strategy.RECORD_WORK);
    return starts
        .apply(text(), new Step(steps, parts, tests, payload, best), records)
        .expecting(rows(starts.rows()));
  }

  private record Step(
      List<Op> steps, List<Cond> parts, List<NodeTest> tests, Payload payload, @Nullable Best best)
      implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      StartConditions conditions = new StartConditions(parts, tests, task);
      Map<Long, AdjacencyList> lists = new HashMap<>();
      List<Level> levels = new ArrayList<>();
      LongPredicate ofStart = node -> true;
      for (Op op : steps) {
        if (op instanceof Op.Follow follow) {
          AdjacencyList[] edges =
              follow.edges().ids().stream()
                  .map(
                      edge ->
                          lists.computeIfAbsent(
                              edge, id -> new AdjacencyList(task.store(), id, true)))
                  .toArray(AdjacencyList[]::new);
          levels.add(new Level(edges, follow.edges().reversed().span(task.store()), payload));
        } else if (levels.isEmpty()) {
          ofStart = ofStart.and(conditions.of(condition(op)));
        } else {
          levels.get(levels.size() - 1).require(conditions.of(condition(op)));
        }
      }
      LongPredicate mayStart = ofStart;
      Level last = levels.get(levels.size() - 1);
      int length = payload.length() ? levels.size() : 0;
      return start -> {
        task.tick();
        conditions.startAt(start.end());
        if (mayStart.test(start.end())) {
          levels.get(0).addFrom(start.end(), 1);
        }
        for (int i = 1; i < levels.size(); i++) {
          levels.get(i - 1).drain(levels.get(i)::addFrom, task);
        }
        if (best != null) {
          last.keepOnly(best);
        }
        last.drain(
            (end, paths) -> out.accept(EncodedPath.summary(end, start.end(), length, paths)), task);
      };
    }
  }

  /** The nodes that one hop has reached from the present start, with their numbers of paths. */
  private static final class Level {
    private final AdjacencyList[] edges;
    private final long firstId;
    private final boolean counts;
    private final long[] paths;

    /** The nodes with paths, as indexes of those. */
    private final IntArrayList reached = new IntArrayList();

    private LongPredicate passes = node -> true;

    private interface Visitor {
      void at(long node, long paths) throws IOException;
    }

    Level(AdjacencyList[] edges, IdRange nodes, Payload payload) {
      this.edges = edges;
      this.firstId = nodes.from();
      this.counts = payload.detail() == Payload.Detail.COUNTS;
      this.paths = new long[(int) nodes.size()];
    }

    void require(LongPredicate condition) {
      passes = passes.and(condition);
    }

    void addFrom(long node, long more) {
      for (AdjacencyList list : edges) {
        int[] targets = list.of(node);
        for (int i = list.from(), past = list.to(); i < past; i++) {
          int index = (int) (targets[i] - firstId);
          if (paths[index] == 0) {
            reached.add(index);
          }
          paths[index] = counts ? PathMerge.addCounts(paths[index], more) : 1;
        }
      }
    }

    /** Leaves the best nodes that pass. A node is tested only if it would be among them. */
    void keepOnly(Best best) {
      IntComparator worstFirst =
          (one, other) ->
              paths[one] == paths[other]
                  ? Integer.compare(other, one)
                  : (paths[one] < paths[other]) == best.most ? -1 : 1;
      IntHeapPriorityQueue kept = new IntHeapPriorityQueue(worstFirst);
      for (int i = 0; i < reached.size(); i++) {
        int index = reached.getInt(i);
        boolean isBetter =
            kept.size() < best.count
                || (best.count > 0 && worstFirst.compare(index, kept.firstInt()) > 0);
        if (isBetter && passes.test(firstId + index)) {
          kept.enqueue(index);
          index = kept.size() > best.count ? kept.dequeueInt() : -1;
        }
        if (index >= 0) {
          paths[index] = 0;
        }
      }
      reached.clear();
      while (!kept.isEmpty()) {
        reached.add(kept.dequeueInt());
      }
    }

    /** Hands on the nodes that pass, and forgets all. */
    void drain(Visitor visitor, Task task) throws IOException {
      for (int i = 0; i < reached.size(); i++) {
        int index = reached.getInt(i);
        long own = paths[index];
        paths[index] = 0;
        if (passes.test(firstId + index)) {
          task.tick();
          visitor.at(firstId + index, own);
        }
      }
      reached.clear();
    }
  }
}
