package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;

/** A node with what an algorithm has found for it: the node that names its group, or a number. */
public record NodeValue(long node, long label, double number) implements Serializable {
  public static final RecordType<NodeValue> TYPE = Type.INSTANCE;
  public static final Order<NodeValue> BY_NODE = Type.INSTANCE;

  public static NodeValue ofLabel(long node, long label) {
    return new NodeValue(node, label, 0);
  }

  public static NodeValue ofNumber(long node, double number) {
    return new NodeValue(node, 0, number);
  }

  private enum Type implements RecordType.Direct<NodeValue>, Order<NodeValue> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.NodeValue.getClassSchema();
    }

    @Override
    public void write(NodeValue value, Encoder out) throws IOException {
      out.writeLong(value.node);
      out.writeLong(value.label);
      Message.writeNumber(value.number, out);
    }

    @Override
    public NodeValue read(Decoder in) throws IOException {
      return new NodeValue(in.readLong(), in.readLong(), Message.readNumber(in));
    }

    @Override
    public long bytes(NodeValue value) {
      return 44;
    }

    @Override
    public int compare(NodeValue left, NodeValue right) {
      return Long.compare(left.node, right.node);
    }

    @Override
    public long major(NodeValue value) {
      return value.node;
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }
}
