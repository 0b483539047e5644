package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.EncodedPath;

/** What the repartition join shuffles: a path, or an edge if {@code path} is null. */
record JoinSide(long node, long edge, long to, @Nullable EncodedPath path) implements Serializable {
  static JoinSide ofEdge(long edge, long from, long to) {
    return new JoinSide(from, edge, to, null);
  }

  /** The Avro form, and the order: by node, edges first. */
  enum Type implements RecordType.Direct<JoinSide>, Order<JoinSide> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.JoinSide.getClassSchema();
    }

    @Override
    public void write(JoinSide side, Encoder out) throws IOException {
      out.writeLong(side.node);
      out.writeLong(side.edge);
      out.writeLong(side.to);
      out.writeIndex(side.path == null ? 0 : 1);
      if (side.path != null) {
        EncodedPath.Type.INSTANCE.write(side.path, out);
      }
    }

    @Override
    public JoinSide read(Decoder in) throws IOException {
      return new JoinSide(
          in.readLong(),
          in.readLong(),
          in.readLong(),
          in.readIndex() == 0 ? null : EncodedPath.Type.INSTANCE.read(in));
    }

    @Override
    public long bytes(JoinSide side) {
      return 64 + (side.path == null ? 0 : EncodedPath.Type.INSTANCE.bytes(side.path));
    }

    @Override
    public int compare(JoinSide left, JoinSide right) {
      return left.node != right.node
          ? compareGroups(left, right)
          : Long.compare(minor(left), minor(right));
    }

    @Override
    public int compareGroups(JoinSide left, JoinSide right) {
      return Long.compare(left.node, right.node);
    }

    @Override
    public long major(JoinSide side) {
      return side.node;
    }

    @Override
    public long minor(JoinSide side) {
      return side.path == null ? 0 : 1;
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }
}
