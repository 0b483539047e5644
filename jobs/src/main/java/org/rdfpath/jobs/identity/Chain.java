package org.rdfpath.jobs.identity;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.NameChain;

/**
 * A name on its way through the graph; {@link NameChain} is its Avro form.
 *
 * @param node the node that has got the name
 * @param links how many triples the name has followed
 * @param via the nodes that it left by a property, to which it must not return
 */
record Chain(long node, String name, int links, long[] via) implements Serializable {
  private static final long[] NOWHERE = {};

  static Chain at(long node, String name) {
    return new Chain(node, name, 0, NOWHERE);
  }

  boolean hasLeft(long other) {
    return Arrays.stream(via).anyMatch(left -> left == other);
  }

  Chain along(Link link, long to) {
    return link.prefix().isEmpty()
        ? new Chain(to, name, links + 1, via)
        : new Chain(
            to,
            link.prefix() + name,
            links + 1,
            LongStream.concat(Arrays.stream(via), LongStream.of(node)).toArray());
  }

  /** The Avro form; the order by node and name; and the rule that keeps the shortest of equals. */
  enum Type implements RecordType<Chain>, Order<Chain>, Combine.Rule<Chain> {
    INSTANCE;

    @Override
    public Schema schema() {
      return NameChain.getClassSchema();
    }

    @Override
    public Object toAvro(Chain chain) {
      return new NameChain(chain.node, chain.name, chain.links, AvroCodec.list(chain.via));
    }

    @Override
    public Chain fromAvro(Object datum) {
      NameChain chain = (NameChain) datum;
      return new Chain(
          chain.getNode(), chain.getName(), chain.getLinks(), AvroCodec.longs(chain.getVia()));
    }

    @Override
    public long bytes(Chain chain) {
      return 100 + 2L * chain.name.length() + 8L * chain.via.length;
    }

    @Override
    public Chain abridge(Chain chain) {
      return at(chain.node, "");
    }

    @Override
    public long major(Chain chain) {
      return chain.node;
    }

    @Override
    public int compareGroups(Chain left, Chain right) {
      return left.node != right.node
          ? Long.compare(left.node, right.node)
          : left.name.compareTo(right.name);
    }

    @Override
    public int compare(Chain left, Chain right) {
      int order = compareGroups(left, right);
      return order != 0 ? order : Arrays.compare(left.via, right.via);
    }

    @Override
    public int hash(Chain chain) {
      return Long.hashCode(chain.node) * 31 + chain.name.hashCode();
    }

    @Override
    public boolean sameGroup(Chain left, Chain right) {
      return compare(left, right) == 0;
    }

    @Override
    public Chain merge(Chain left, Chain right) {
      return left.links <= right.links ? left : right;
    }
  }
}
