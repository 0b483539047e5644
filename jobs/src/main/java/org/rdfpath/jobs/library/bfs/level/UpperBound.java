package org.rdfpath.jobs.library.bfs.level;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;

/**
 * Branch and bound: drops the paths of a level that are already worse than what the search has
 * found to each of its targets. Once Lugano is reached for 161 minutes, a path that has taken 170
 * to get anywhere cannot improve on that, since no charge is negative.
 */
public record UpperBound(PhysicalNode<EncodedPath> input, Shortest shortest)
    implements PhysicalNode.SameType<EncodedPath> {
  /** The worst path that is wanted, once every target has enough. */
  static final Variable<Optional<EncodedPath>> WORST = new Variable<>("the worst path wanted");

  @Override
  public String text() {
    return "drop paths that are worse than those found to the target";
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) {
    return executor
        .get(WORST)
        .map(worst -> paths.apply(text(), new Drop(worst, shortest)))
        .orElse(paths);
  }

  private record Drop(EncodedPath worst, Shortest shortest)
      implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(EncodedPath path) {
      return shortest.compareRank(path, worst) > 0 ? null : path;
    }
  }

  /** Gathers the best paths between some starts and targets from each level. */
  static final class Watch implements Stop.Watch {
    private final Stop.BelowTargets stop;
    private final Configuration conf;
    private final int wanted;
    private final Map<List<Long>, List<EncodedPath>> best = new HashMap<>();

    Watch(Stop.BelowTargets stop, Configuration conf) {
      this.stop = stop;
      this.conf = conf;
      this.wanted = stop.shortest().isSeveral() ? stop.shortest().count() : 1;
    }

    @Override
    public boolean after(Dataset<EncodedPath> level) throws IOException {
      try (DatasetCursor<EncodedPath> cursor = new DatasetCursor<>(level, conf)) {
        for (long end : stop.targets().ids().toArray()) {
          EncodedPath path = cursor.seek(EncodedPath.at(end), PathOrder.BY_END);
          for (; path != null && path.end() == end; path = cursor.peek()) {
            add(requireNonNull(cursor.next()));
          }
        }
      }
      return false;
    }

    private void add(EncodedPath path) {
      List<EncodedPath> paths =
          best.computeIfAbsent(List.of(path.start(), path.end()), pair -> new ArrayList<>());
      if (wanted == 1
          || paths.stream().noneMatch(other -> Arrays.equals(other.hops(), path.hops()))) {
        paths.add(path);
        paths.sort(PathOrder::compareMerit);
        paths.subList(Math.min(wanted, paths.size()), paths.size()).clear();
      }
    }

    @Override
    public Optional<EncodedPath> worstWanted() {
      return best.size() < Stop.pairs(stop.starts(), stop.targets(), stop.shortest())
              || best.values().stream().anyMatch(paths -> paths.size() < wanted)
          ? Optional.empty()
          : best.values().stream().map(paths -> paths.get(wanted - 1)).max(PathOrder::compareMerit);
    }
  }
}
