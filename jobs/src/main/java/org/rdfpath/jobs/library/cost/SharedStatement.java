package org.rdfpath.jobs.library.cost;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;

/**
 * A statement of several triples. RDF's reification keeps only the sets of their subjects,
 * predicates and objects, so which belong together must be worked out from the graph.
 *
 * <p>After {@code :a :p :b ~ :r . :c :p :d ~ :r}, the statement has the subjects a and c and the
 * objects b and d. If the graph also has an edge from a to d, three edges fit. Each subject and
 * each object must come from some triple, and only one edge that fits reaches b, and only one
 * leaves c. So those two are taken, and the edge from a to d, which nothing calls for, is not.
 */
final class SharedStatement {
  /** The notice for an edge that fits a statement and is not taken. */
  static final String NOTICE =
      "a statement is about several triples, and the store does not keep which of its subjects and"
          + " objects belong together; it is left off the edges for which that is in doubt. Give"
          + " each triple a reifier of its own";

  /** An edge of the graph. */
  record Edge(long subject, long predicate, long object) {}

  private final List<Edge> fitting = new ArrayList<>();
  private final Long2LongOpenHashMap bySubject = new Long2LongOpenHashMap();
  private final Long2LongOpenHashMap byPredicate = new Long2LongOpenHashMap();
  private final Long2LongOpenHashMap byObject = new Long2LongOpenHashMap();

  /** Finds the edges that fit. The objects must be in ascending order. */
  SharedStatement(Store store, LongList subjects, LongList predicates, long[] objects) {
    for (long predicate : predicates.longStream().filter(store::isPredicate).toArray()) {
      EdgeCursor cursor = store.adjacency(EdgeIds.of(predicate, false)).cursor();
      for (long subject : subjects.toLongArray()) {
        if (cursor.seek(subject) && cursor.from() == subject) {
          reached(cursor, objects).forEach(object -> add(new Edge(subject, predicate, object)));
        }
      }
    }
  }

  /** Those of some nodes that the cursor's node has an edge to, by going through the fewer. */
  private static LongList reached(EdgeCursor cursor, long[] nodes) {
    if (cursor.edgesOfNodeInPage() > nodes.length) {
      return LongArrayList.toList(Arrays.stream(nodes).filter(cursor::nodeReaches));
    }
    LongList reached = new LongArrayList();
    long from = cursor.from();
    do {
      if (Arrays.binarySearch(nodes, cursor.to()) >= 0) {
        reached.add(cursor.to());
      }
    } while (cursor.nextOf(from));
    return reached;
  }

  private void add(Edge edge) {
    fitting.add(edge);
    bySubject.addTo(edge.subject(), 1);
    byPredicate.addTo(edge.predicate(), 1);
    byObject.addTo(edge.object(), 1);
  }

  /** The edges of a predicate that have one of the statement's subjects and one of its objects. */
  List<Edge> fitting(long predicate) {
    return fitting.stream().filter(edge -> edge.predicate() == predicate).toList();
  }

  /** Whether no other edge that fits has this one's subject, or its predicate, or its object. */
  boolean needs(Edge edge) {
    return bySubject.get(edge.subject()) == 1
        || byPredicate.get(edge.predicate()) == 1
        || byObject.get(edge.object()) == 1;
  }
}
