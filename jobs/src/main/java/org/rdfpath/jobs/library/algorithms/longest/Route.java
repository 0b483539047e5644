package org.rdfpath.jobs.library.algorithms.longest;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Runner;

/**
 * What a look for the longest path has found.
 *
 * @param nodes those of the longest path, from the source to the sink; none if there is no path. If
 *     {@code isCycle}, those of a cycle that the source can reach, of which the last is the first
 */
record Route(long[] nodes, boolean isCycle) implements Serializable {
  static final Route NO_PATH = new Route(new long[0], false);

  /** The arc that each step of this route takes, or null for one that some sorted arcs lack. */
  List<@Nullable Arc> arcsIn(Dataset<Arc> arcs, Runner runner) throws IOException {
    int[] steps = IntStream.range(0, nodes.length - 1).toArray();
    IntArrays.quickSort(
        steps,
        (a, b) ->
            nodes[a] != nodes[b]
                ? Long.compare(nodes[a], nodes[b])
                : Long.compare(nodes[a + 1], nodes[b + 1]));
    List<@Nullable Arc> found = new ArrayList<>(Collections.nCopies(steps.length, null));
    try (DatasetCursor<Arc> cursor = new DatasetCursor<>(arcs, runner.conf())) {
      for (int step : steps) {
        runner.checkNotCancelled();
        Arc arc = cursor.seek(Arc.probe(nodes[step], nodes[step + 1]), Arc.By.PAIR);
        if (arc != null && arc.from() == nodes[step] && arc.to() == nodes[step + 1]) {
          found.set(step, arc);
        }
      }
    }
    return found;
  }

  /** This route as it was before the round that made some shortcuts. */
  Route unpacked(Dataset<Arc> shortcuts, Runner runner) throws IOException {
    List<@Nullable Arc> arcs = arcsIn(shortcuts, runner);
    LongArrayList longer = new LongArrayList();
    for (int i = 0; i < nodes.length; i++) {
      longer.add(nodes[i]);
      Arc arc = i < arcs.size() ? arcs.get(i) : null;
      if (arc != null && arc.via() != Arc.NONE) {
        longer.add(arc.via());
      }
    }
    return new Route(longer.toLongArray(), isCycle);
  }

  /** The first cycle that a walk along some nodes closes, turned to begin at its least node. */
  static Optional<Route> firstCycle(long[] walk) {
    LongOpenHashSet seen = new LongOpenHashSet();
    for (int end = 0; end < walk.length; end++) {
      if (!seen.add(walk[end])) {
        int start = LongArrayList.wrap(walk).indexOf(walk[end]);
        LongArrayList ring = new LongArrayList(walk, start, end - start);
        Collections.rotate(ring, -ring.indexOf(ring.longStream().min().orElseThrow()));
        ring.add(ring.getLong(0));
        return Optional.of(new Route(ring.toLongArray(), true));
      }
    }
    return Optional.empty();
  }
}
