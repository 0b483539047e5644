package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * What a round of an algorithm tells a node, as in Pregel. A shuffle {@link #BY_NODE} delivers it.
 * An edge is a message too: to the node that it leaves, about the node that it reaches.
 *
 * @param kind from 0 to 127; each algorithm numbers its own, in the order in which a node should
 *     get them
 * @param other mostly another node; at least -1
 */
public record Message(long node, int kind, long other, double number) implements Serializable {
  public static final RecordType<Message> TYPE = Type.INSTANCE;

  /** By node, kind and other. All the messages of a node meet in one task. */
  public static final Order<Message> BY_NODE = Sorted.NODES_TOGETHER;

  /** The same order, but tasks may share the messages of a node that has very many. */
  public static final Order<Message> BY_PAIR = Sorted.PAIRS_TOGETHER;

  /** A message without a number. */
  public Message(long node, int kind, long other) {
    this(node, kind, other, 0);
  }

  static void writeNumber(double number, Encoder out) throws IOException {
    out.writeIndex(number == 0 ? 0 : 1);
    if (number != 0) {
      out.writeDouble(number);
    }
  }

  static double readNumber(Decoder in) throws IOException {
    return in.readIndex() == 0 ? 0 : in.readDouble();
  }

  private enum Sorted implements Order<Message> {
    NODES_TOGETHER,
    PAIRS_TOGETHER;

    /** Ids are below 2^40, since no machine could load a dictionary of more terms. */
    private static final int ID_BITS = 41;

    @Override
    public int compare(Message left, Message right) {
      return left.node != right.node
          ? Long.compare(left.node, right.node)
          : Long.compare(minor(left), minor(right));
    }

    @Override
    public int compareGroups(Message left, Message right) {
      return this == NODES_TOGETHER ? Long.compare(left.node, right.node) : compare(left, right);
    }

    @Override
    public long major(Message message) {
      return message.node;
    }

    @Override
    public long minor(Message message) {
      return ((long) message.kind << ID_BITS) + message.other + 1;
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }

  private enum Type implements RecordType.Direct<Message> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.NodeMessage.getClassSchema();
    }

    @Override
    public void write(Message message, Encoder out) throws IOException {
      out.writeLong(message.node);
      out.writeInt(message.kind);
      out.writeLong(message.other);
      writeNumber(message.number, out);
    }

    @Override
    public Message read(Decoder in) throws IOException {
      return new Message(in.readLong(), in.readInt(), in.readLong(), readNumber(in));
    }

    @Override
    public long bytes(Message message) {
      return 44;
    }
  }
}
