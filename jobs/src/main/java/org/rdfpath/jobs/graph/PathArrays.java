package org.rdfpath.jobs.graph;

import java.io.IOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;

/**
 * Records without hops that differ only in their last nodes and weights, as two arrays. Operators
 * that count pass these to each other, and the others see an ordinary list.
 */
public final class PathArrays extends AbstractList<EncodedPath> {
  /** So many fit in a processor's cache, and make the cost of a call nothing. */
  public static final int CAPACITY = 4096;

  final EncodedPath like;
  final long[] nodes;
  final long[] weights;
  int size;

  /** An empty list for records that are like one but for their last nodes and weights. */
  public PathArrays(EncodedPath like, int capacity) {
    this.like = like;
    this.nodes = new long[capacity];
    this.weights = new long[capacity];
  }

  /** Some records, of which there is at least one, as arrays; null if they are not alike. */
  public static @Nullable PathArrays of(List<EncodedPath> records) {
    if (records instanceof PathArrays arrays) {
      return arrays;
    }
    EncodedPath first = records.get(0);
    if (!alike(first, records.get(records.size() - 1))) {
      return null;
    }
    PathArrays arrays = new PathArrays(first, records.size());
    for (EncodedPath record : records) {
      if (!alike(first, record)) {
        return null;
      }
      arrays.nodes[arrays.size] = record.end();
      arrays.weights[arrays.size++] = record.weight();
    }
    return arrays;
  }

  /** Whether two records are sure to differ in no more than their last nodes and weights. */
  @SuppressWarnings("ReferenceEquality") // Records that grow from one share its cost.
  static boolean alike(EncodedPath left, EncodedPath right) {
    return left.start() == right.start()
        && left.length() == right.length()
        && left.cost() == right.cost()
        && left.hops().length + right.hops().length == 0
        && Arrays.equals(left.scope(), right.scope());
  }

  /** Adds a record, and passes all on if that fills the arrays. */
  public void add(long node, long weight, Sink<EncodedPath> out) throws IOException {
    nodes[size] = node;
    weights[size++] = weight;
    if (size == nodes.length) {
      flush(out);
    }
  }

  public void flush(Sink<EncodedPath> out) throws IOException {
    if (size > 0) {
      out.acceptAll(this);
    }
    size = 0;
  }

  /** The last nodes, if none is below the one before it; or else null. */
  public long @Nullable [] ascendingNodes() {
    for (int i = 1; i < size; i++) {
      if (nodes[i] < nodes[i - 1]) {
        return null;
      }
    }
    return Arrays.copyOf(nodes, size);
  }

  /** A record that all of these are like. */
  public EncodedPath like() {
    return like;
  }

  public long weight(int index) {
    return weights[index];
  }

  /** How many paths they all stand for. */
  public long paths() {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum = PathMerge.addCounts(sum, weights[i]);
    }
    return sum;
  }

  @Override
  public EncodedPath get(int index) {
    return new EncodedPath(
        nodes[index],
        like.start(),
        like.length(),
        weights[index],
        EncodedPath.NONE,
        like.scope(),
        like.cost());
  }

  @Override
  public int size() {
    return size;
  }
}
