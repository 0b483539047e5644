package org.rdfpath.jobs.library.algorithms.communities;

import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.StoredGraph;

/**
 * What a community tells a node that is in it or next to it.
 *
 * @param community the community's first node
 * @param weight that of some of the node's edges, which its kind says
 * @param volume the community's; see {@link Modularity}
 */
record Offer(long node, int kind, long community, double weight, double volume)
    implements Serializable {
  /** Only on the way to a community: a share of its volume. */
  private static final int VOLUME = 0;

  /** The node is in the community, and the weight is its degree. */
  static final int MEMBER = 1;

  /** The weight is that of the node's loop. */
  static final int LOOP = 2;

  /** The weight is that of the node's edges to other nodes in the community. */
  static final int NEIGHBOUR = 3;

  /** Takes memberships in order of node, and tells each community of its nodes and their edges. */
  record Tell(EdgeList edges) implements Operator<Message, Message> {
    @Override
    public Sink<Message> open(Task task, Sink<Message> out) {
      EdgeList.Neighbours neighbours = edges.neighbours(task);
      return member -> {
        long community = member.other();
        out.accept(new Message(community, VOLUME, StoredGraph.NO_NODE, member.number()));
        out.accept(new Message(community, MEMBER, member.node(), member.number()));
        neighbours.forEach(
            member.node(),
            (from, to, weight) -> {
              if (to != StoredGraph.NO_NODE) {
                out.accept(new Message(community, to == from ? LOOP : NEIGHBOUR, to, weight));
              }
            });
      };
    }
  }

  /**
   * Makes an offer of each sum that a community is told. Its volume comes first, and then its first
   * node, so it need hold nothing more.
   */
  record Make() implements Operator<Message, Offer> {
    @Override
    public Sink<Message> open(Task task, Sink<Offer> out) {
      return new Sink<>() {
        private double volume;
        private long name;

        @Override
        public void accept(Message told) throws IOException {
          if (told.kind() == VOLUME) {
            volume = told.number();
            name = StoredGraph.NO_NODE;
          } else {
            name = name == StoredGraph.NO_NODE ? told.other() : name;
            out.accept(new Offer(told.other(), told.kind(), name, told.number(), volume));
          }
        }
      };
    }
  }

  /**
   * Takes offers in order of node, and gives the edges between the communities. Each edge is
   * offered at both its ends and is taken from one, or by half from both if it becomes a loop.
   */
  record ToEdges() implements Operator<Offer, Message> {
    @Override
    public Sink<Offer> open(Task task, Sink<Message> out) {
      return new Sink<>() {
        private long own;

        @Override
        public void accept(Offer offer) throws IOException {
          if (offer.kind == MEMBER) {
            own = offer.community;
            if (offer.volume == 0) {
              out.accept(new Message(own, 0, StoredGraph.NO_NODE));
            }
          } else if (own <= offer.community) {
            double weight = own == offer.community ? offer.weight / 2 : offer.weight;
            out.accept(new Message(own, 0, offer.community, weight));
          }
        }
      };
    }
  }

  /**
   * The Avro form, and the order: by node, whose offers meet in one task, by kind and by community.
   */
  enum Type implements RecordType.Direct<Offer>, Order<Offer> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.Offer.getClassSchema();
    }

    @Override
    public void write(Offer offer, Encoder out) throws IOException {
      out.writeLong(offer.node);
      out.writeInt(offer.kind);
      out.writeLong(offer.community);
      out.writeDouble(offer.weight);
      out.writeDouble(offer.volume);
    }

    @Override
    public Offer read(Decoder in) throws IOException {
      return new Offer(
          in.readLong(), in.readInt(), in.readLong(), in.readDouble(), in.readDouble());
    }

    @Override
    public long bytes(Offer offer) {
      return 52;
    }

    @Override
    public int compare(Offer left, Offer right) {
      return left.node != right.node
          ? compareGroups(left, right)
          : Long.compare(minor(left), minor(right));
    }

    @Override
    public int compareGroups(Offer left, Offer right) {
      return Long.compare(left.node, right.node);
    }

    @Override
    public long major(Offer offer) {
      return offer.node;
    }

    /** A node has one offer each of the first two kinds. */
    @Override
    public long minor(Offer offer) {
      return offer.kind + (offer.kind == NEIGHBOUR ? offer.community : 0);
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }
}
