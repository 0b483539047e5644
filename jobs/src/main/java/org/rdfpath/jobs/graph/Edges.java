package org.rdfpath.jobs.graph;

import java.io.Serializable;
import java.util.List;
import java.util.function.LongFunction;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * The edges that one hop may follow.
 *
 * @param ids edge ids, each once
 * @param text how the query wrote them
 */
public record Edges(List<Long> ids, String text) implements Serializable {
  /** No edge; also what paths are said to have come by when that is not known. */
  public static final Edges NONE = new Edges(List.of(), "no edge");

  public Edges reversed() {
    return new Edges(
        ids.stream().map(EdgeIds::reversed).toList(),
        text.startsWith("^") ? text.substring(1) : "^" + text);
  }

  public long[] toArray() {
    return AvroCodec.longs(ids);
  }

  /** How many there are in a store. */
  public long count(Store store) {
    long count = 0;
    for (long id : ids) {
      count += store.adjacency(id).edges();
    }
    return count;
  }

  /** About how many nodes they leave; with several predicates, at most that many. */
  public long nodes(Store store) {
    long nodes = 0;
    for (long id : ids) {
      nodes += store.adjacency(id).nodes();
    }
    return Math.min(nodes, span(store).size());
  }

  /** About how many leave a node that has any. */
  public double degree(Store store) {
    return (double) count(store) / Math.max(1, nodes(store));
  }

  /** The range of the nodes that they leave. */
  public IdRange span(Store store) {
    long from = Long.MAX_VALUE;
    long to = 0;
    for (long id : ids) {
      from = Math.min(from, store.adjacency(id).span().from());
      to = Math.max(to, store.adjacency(id).span().to());
    }
    return new IdRange(Math.min(from, to), to);
  }

  /** Records at nodes that they leave, weighted by edges. */
  public <T> List<T> sample(Store store, LongFunction<T> atNode) {
    return Adjacency.sample(ids.stream().map(store::adjacency).toList()).mapToObj(atNode).toList();
  }
}
