package org.rdfpath.store.graphs;

import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** A store's graphs: their sizes, and which triples they hold. Threads may share it. */
public final class NamedGraphs {
  private final Store store;
  private final Adjacency sizes;
  private final Map<Long, Memberships> memberships = new ConcurrentHashMap<>();

  private NamedGraphs(Store store) {
    this.store = store;
    Manifest manifest = store.manifest();
    long[] unnamed = manifest.triples() == 0 ? new long[0] : new long[] {GraphSet.UNNAMED};
    this.sizes =
        manifest.hasNamedGraphs()
            ? store.pairs(manifest.graphs(), Adjacency.Columns.GRAPH_SIZES, store.cache())
            : Adjacency.of(unnamed, new long[] {manifest.triples()});
  }

  /** Those of the whole store, whatever view it is seen through. */
  public static NamedGraphs of(Store store) {
    return store.attachment(NamedGraphs.class, NamedGraphs::new);
  }

  /** Each graph that has a triple, with an edge to their number. The unnamed one comes first. */
  public Adjacency sizes() {
    return sizes;
  }

  /** How many triples a graph holds; 0 for an id that names no graph. */
  public long triples(long graph) {
    EdgeCursor size = sizes.cursor();
    return size.seek(graph) && size.from() == graph ? size.to() : 0;
  }

  /** The sum of some graphs' sizes. A triple counts once for each that holds it. */
  public long quads(GraphSet graphs) {
    return sizes(graphs).getSum();
  }

  /** The ids of those of some graphs that exist, ascending. */
  public LongStream ids(GraphSet graphs) {
    return each(graphs, EdgeCursor::from);
  }

  /** How many of some graphs exist, and how large they are. */
  public LongSummaryStatistics sizes(GraphSet graphs) {
    return each(graphs, EdgeCursor::to).summaryStatistics();
  }

  private LongStream each(GraphSet graphs, ToLongFunction<EdgeCursor> column) {
    EdgeCursor size = sizes.cursor();
    LongStream listed =
        graphs.listed().stream()
            .filter(graph -> size.seek(graph) && size.from() == graph)
            .mapToLong(graph -> column.applyAsLong(size));
    return !graphs.everyNamed()
        ? listed
        : LongStream.concat(
            listed,
            LongStream.range(sizes.edgesBefore(0), sizes.edges())
                .filter(size::seekEdge)
                .map(row -> column.applyAsLong(size)));
  }

  /** The id of the graph with this name, if there is one. */
  public OptionalLong id(RdfTerm name) {
    OptionalLong id = store.dictionary().id(name);
    return id.isPresent() && triples(id.getAsLong()) > 0 ? id : OptionalLong.empty();
  }

  /** Which graphs hold the triples of a predicate. */
  public Memberships memberships(long predicate) {
    Memberships known = memberships.get(predicate);
    return known != null
        ? known
        : memberships.computeIfAbsent(predicate, id -> new Memberships(store, id, store.cache()));
  }

  /** Likewise, for one pass through many: its pages go when the caller is done. */
  public Memberships passing(long predicate) {
    return new Memberships(store, predicate, Store.passingCache());
  }
}
