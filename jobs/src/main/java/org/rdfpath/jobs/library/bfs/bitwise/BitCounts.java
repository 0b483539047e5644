package org.rdfpath.jobs.library.bfs.bitwise;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;

/** Operators that turn the bits of reached nodes into numbers of paths. */
final class BitCounts {
  private BitCounts() {}

  /** One record for each node, of the paths that end there. */
  record ByNode(Payload payload) implements MapOperator<ReachedNode, EncodedPath> {
    @Override
    public EncodedPath map(ReachedNode reached) {
      return payload.reduce(EncodedPath.at(reached.node()).withWeight(reached.count()));
    }
  }

  /** One record for each source, of the paths that start there. */
  record BySource(long[] sources) implements Operator<ReachedNode, EncodedPath> {
    @Override
    public Sink<ReachedNode> open(Task task, Sink<EncodedPath> out) {
      long[] counts = new long[sources.length];
      return new Sink<>() {
        @Override
        public void accept(ReachedNode reached) {
          for (int word = 0; word < reached.sources().length; word++) {
            for (long bits = reached.sources()[word]; bits != 0; bits &= bits - 1) {
              counts[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]++;
            }
          }
        }

        @Override
        public void finish() throws IOException {
          for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
              out.accept(EncodedPath.summary(sources[i], sources[i], 0, counts[i]));
            }
          }
        }
      };
    }
  }
}
