package org.rdfpath.jobs.library.bfs.bitwise;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.bfs.SortedRuns;

/**
 * The reduce side of a level of a bit-parallel search. Given each node once and in order, it keeps
 * the sources that reach the node for the first time, and reports how many there were.
 *
 * @param sources the node of each bit, ascending; none if bits do not stand for single nodes, and
 *     then nothing is reported
 * @param mayReturn whether a source may be among the nodes that it reaches
 */
public record BitSearchStep(long[] sources, boolean mayReturn, List<Dataset<ReachedNode>> visited)
    implements Operator<ReachedNode, ReachedNode> {

  /** The pairs of a source and a node that a task found, and the lowest source among them. */
  public record Found(long pairs, long firstSource) implements Serializable {}

  @Override
  public Sink<ReachedNode> open(Task task, Sink<ReachedNode> out) {
    SortedRuns<ReachedNode> runs = new SortedRuns<>(visited, ReachedNode.Type.INSTANCE, task);
    return new Sink<>() {
      private long pairs;
      private int firstBit = sources.length;

      @Override
      public void accept(ReachedNode candidate) throws IOException {
        BitSet fresh = BitSet.valueOf(candidate.sources());
        int own = Arrays.binarySearch(sources, candidate.node());
        if (own >= 0 && !mayReturn) {
          fresh.clear(own);
        }
        for (int run = 0; run < runs.size() && !fresh.isEmpty(); run++) {
          ReachedNode known = runs.first(run, candidate);
          if (known != null) {
            fresh.andNot(BitSet.valueOf(known.sources()));
          }
        }
        if (!fresh.isEmpty()) {
          pairs += fresh.cardinality();
          firstBit = Math.min(firstBit, fresh.nextSetBit(0));
          out.accept(
              new ReachedNode(
                  candidate.node(),
                  Arrays.copyOf(fresh.toLongArray(), candidate.sources().length)));
        }
      }

      @Override
      public void finish() {
        if (pairs > 0 && sources.length > 0) {
          task.report(new Found(pairs, sources[firstBit]));
        }
      }
    };
  }
}
