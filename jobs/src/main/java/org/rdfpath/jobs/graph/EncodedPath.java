package org.rdfpath.jobs.graph;

import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.store.EdgeIds;

/**
 * A path as ids, or what a query needs of some paths; see {@link org.rdfpath.schemas.EncodedPath}.
 */
public record EncodedPath(
    long end,
    long start,
    int length,
    long weight,
    long[] hops,
    long[] scope,
    Cost cost,
    Trace trace)
    implements Serializable {
  public static final long[] NONE = {};
  static final long NO_START = -1;

  /** A path that has no trace. */
  public EncodedPath(
      long end, long start, int length, long weight, long[] hops, long[] scope, Cost cost) {
    this(end, start, length, weight, hops, scope, cost, Trace.NONE);
  }

  /** A path that has been charged nothing either. */
  public EncodedPath(long end, long start, int length, long weight, long[] hops, long[] scope) {
    this(end, start, length, weight, hops, scope, Cost.ZERO);
  }

  /** A record that stands for a node alone. */
  public static EncodedPath at(long node) {
    return new EncodedPath(node, NO_START, 0, 1, NONE, NONE);
  }

  /** Stands for {@code weight} paths of which only the ends and the length are known. */
  public static EncodedPath summary(long end, long start, int length, long weight) {
    return new EncodedPath(end, start, length, weight, NONE, NONE);
  }

  /** Node {@code i} of a path that carries its hops; node 0 is the start. */
  public long node(int i) {
    return i == 0 ? start : hops[2 * i - 1];
  }

  /** The edge id that leads from node {@code i} to the next. */
  public long edge(int i) {
    return hops[2 * i];
  }

  /** The triple behind edge {@code i}, as a path of one forward edge. */
  public EncodedPath triple(int i) {
    boolean backward = EdgeIds.isBackward(edge(i));
    long object = node(backward ? i : i + 1);
    return new EncodedPath(
        object,
        node(backward ? i + 1 : i),
        1,
        1,
        new long[] {backward ? EdgeIds.reversed(edge(i)) : edge(i), object},
        NONE,
        cost.items().isEmpty() ? Cost.ZERO : cost.ofHop(i));
  }

  public EncodedPath withWeight(long other) {
    return new EncodedPath(end, start, length, other, hops, scope, cost, trace);
  }

  public EncodedPath withScope(long[] other) {
    return new EncodedPath(end, start, length, weight, hops, other, cost, trace);
  }

  public EncodedPath withCost(Cost other) {
    return new EncodedPath(end, start, length, weight, hops, scope, other, trace);
  }

  public EncodedPath withTrace(Trace other) {
    return new EncodedPath(end, start, length, weight, hops, scope, cost, other);
  }

  /** The Avro form. */
  public enum Type implements RecordType.Direct<EncodedPath> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.EncodedPath.getClassSchema();
    }

    @Override
    public void write(EncodedPath path, Encoder out) throws IOException {
      out.writeLong(path.end);
      out.writeLong(path.start);
      out.writeInt(path.length);
      out.writeLong(path.weight);
      AvroCodec.writeLongs(path.hops, out);
      AvroCodec.writeLongs(path.scope, out);
      path.cost.write(out);
      path.trace.write(out);
    }

    @Override
    public EncodedPath read(Decoder in) throws IOException {
      return new EncodedPath(
          in.readLong(),
          in.readLong(),
          in.readInt(),
          in.readLong(),
          AvroCodec.readLongs(in),
          AvroCodec.readLongs(in),
          Cost.read(in),
          Trace.read(in));
    }

    @Override
    public long bytes(EncodedPath path) {
      return 72
          + 8L * (path.hops.length + path.scope.length)
          + path.cost.bytes()
          + path.trace.bytes();
    }
  }
}
