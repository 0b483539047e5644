package org.rdfpath.jobs.library.bfs.bitwise;

import java.io.Serializable;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Walker;

/** A node, and a bit for each source of a bit-parallel search that reaches it. */
public record ReachedNode(long node, long[] sources) implements Serializable {

  /** Node {@code sources[index]}, reached by itself alone. */
  public static ReachedNode source(long[] sources, int index) {
    long[] bits = new long[(sources.length + Long.SIZE - 1) / Long.SIZE];
    bits[index / Long.SIZE] = 1L << index;
    return new ReachedNode(sources[index], bits);
  }

  public long count() {
    long count = 0;
    for (long word : sources) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** How these records move, merge, sort and look in Avro. */
  public enum Type
      implements
          Walker<ReachedNode>, RecordType<ReachedNode>, Order<ReachedNode>,
          Combine.Rule<ReachedNode> {
    INSTANCE;

    @Override
    public RecordType<ReachedNode> type() {
      return this;
    }

    @Override
    public long node(ReachedNode reach) {
      return reach.node;
    }

    @Override
    public ReachedNode extend(ReachedNode reach, long edge, long to) {
      return new ReachedNode(to, reach.sources);
    }

    @Override
    public ReachedNode probe(long node) {
      return new ReachedNode(node, EncodedPath.NONE);
    }

    @Override
    public Order<ReachedNode> byNode() {
      return this;
    }

    @Override
    public Combine.Rule<ReachedNode> merge() {
      return this;
    }

    @Override
    public ReachedNode merge(ReachedNode left, ReachedNode right) {
      long[] both = left.sources.clone();
      for (int i = 0; i < both.length; i++) {
        both[i] |= right.sources[i];
      }
      return new ReachedNode(left.node, both);
    }

    @Override
    public boolean mergesByNode() {
      return true;
    }

    @Override
    public int hash(ReachedNode reach) {
      return Long.hashCode(reach.node);
    }

    @Override
    public boolean sameGroup(ReachedNode left, ReachedNode right) {
      return left.node == right.node;
    }

    @Override
    public int compare(ReachedNode left, ReachedNode right) {
      return Long.compare(left.node, right.node);
    }

    @Override
    public long major(ReachedNode reach) {
      return reach.node;
    }

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.ReachedNode.getClassSchema();
    }

    @Override
    public Object toAvro(ReachedNode reach) {
      return new org.rdfpath.schemas.internal.ReachedNode(
          reach.node, AvroCodec.list(reach.sources));
    }

    @Override
    public ReachedNode fromAvro(Object datum) {
      var reached = (org.rdfpath.schemas.internal.ReachedNode) datum;
      return new ReachedNode(reached.getNode(), AvroCodec.longs(reached.getSources()));
    }

    @Override
    public long bytes(ReachedNode reach) {
      return 64 + 8L * reach.sources.length;
    }

    @Override
    public ReachedNode abridge(ReachedNode reach) {
      return probe(reach.node);
    }
  }
}
