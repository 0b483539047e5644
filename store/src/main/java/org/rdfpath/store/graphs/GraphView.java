package org.rdfpath.store.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.RunFailedException;

/**
 * What SPARQL calls a dataset: a default graph, which is the union of some of a store's graphs, and
 * the graphs that GRAPH may name. A store that is seen through it has only the default graph's
 * edges, so whatever reads a store can read a choice of graphs without knowing of it.
 *
 * <p>A predicate's edges are gathered in memory when they are first asked for, in a time that grows
 * with their number and not with the store. Graphs too large for that are copied to temporary files
 * beforehand.
 *
 * @param union the graphs whose union is the default graph
 * @param named the graphs that GRAPH may name
 * @param copy the temporary files of each edge id that has any, or null if there is no copy
 */
public record GraphView(GraphSet union, GraphSet named, @Nullable Map<Long, List<DataFile>> copy)
    implements Store.View {
  /** What a store is without a view. */
  public static final GraphView WHOLE = new GraphView(GraphSet.ALL, GraphSet.NAMED, null);

  /** What an edge takes in memory, in one direction. */
  public static final int EDGE_BYTES = 20;

  /** To be sorted, an edge's id and its place are packed into one long. */
  private static final int PLACE_BITS = 26;

  /** The most edges of one predicate that can be gathered in memory. */
  public static long maxEdges() {
    return Math.min(1L << PLACE_BITS, Store.cacheBytes() / EDGE_BYTES);
  }

  /** The view that a store is seen through. */
  public static GraphView of(Store store) {
    return store.address().view() instanceof GraphView view ? view : WHOLE;
  }

  @Override
  public String key() {
    return union.equals(GraphSet.ALL)
        ? ""
        : "graphs-" + UUID.nameUUIDFromBytes(union.toString().getBytes(UTF_8)) + "-";
  }

  @Override
  public Adjacency adjacency(Store whole, long edge) {
    boolean backward = EdgeIds.isBackward(edge);
    if (union.equals(GraphSet.ALL)
        || (union.contains(GraphSet.UNNAMED) && whole.partition(edge).inGraphs().isEmpty())) {
      return whole.adjacency(edge);
    } else if (copy != null) {
      return whole.pairs(
          copy.getOrDefault(edge, List.of()), Adjacency.Columns.ofCopy(backward), whole.cache());
    }
    long predicate = EdgeIds.predicate(edge);
    Gathered edges = new Gathered(whole, EdgeIds.of(predicate, false));
    try {
      NamedGraphs.of(whole)
          .memberships(predicate)
          .forEachRow(union, 0, whole.partition(edge).triples(), edges);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return backward ? edges.byObject() : edges.bySubject();
  }

  /** The triples at some rows of a partition. */
  private static final class Gathered implements Memberships.Rows {
    private final Store whole;
    private final long edge;
    private final EdgeCursor cursor;
    private long[] subjects = {};
    private long[] objects = {};
    private int size;

    Gathered(Store whole, long edge) {
      this.whole = whole;
      this.edge = edge;
      this.cursor = whole.adjacency(edge).cursor();
    }

    @Override
    public void accept(long row) {
      if (size == subjects.length) {
        grow();
      }
      cursor.seekEdge(row);
      subjects[size] = cursor.from();
      objects[size++] = cursor.to();
    }

    private void grow() {
      int capacity = size == 0 ? 4 : (int) Math.min(2L * size, maxEdges());
      if (capacity <= size) {
        throw new RunFailedException(
            "a graph has more than "
                + size
                + " triples of <"
                + whole.partition(edge).iri()
                + ">, which are too many for this pattern within GRAPH; name it with FROM or --graph, or give Java more memory");
      }
      subjects = Arrays.copyOf(subjects, capacity);
      objects = Arrays.copyOf(objects, capacity);
    }

    Adjacency bySubject() {
      return Adjacency.of(Arrays.copyOf(subjects, size), Arrays.copyOf(objects, size));
    }

    /** The subjects of one object stay in the order that they are in. */
    Adjacency byObject() {
      long[] from = new long[size];
      Arrays.setAll(from, i -> objects[i] << PLACE_BITS | i);
      Arrays.sort(from);
      long[] to = new long[size];
      for (int i = 0; i < size; i++) {
        to[i] = subjects[(int) (from[i] & ((1 << PLACE_BITS) - 1))];
        from[i] >>>= PLACE_BITS;
      }
      return Adjacency.of(from, to);
    }
  }
}
