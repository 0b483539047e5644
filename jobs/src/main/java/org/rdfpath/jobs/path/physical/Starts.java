package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.NodeScan;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;

/** Plans the leaves of a path query. */
final class Starts {
  private Starts() {}

  static Traversal<EncodedPath> plan(PathNode.Leaf leaf, Store store) {
    Payload payload = leaf.payload();
    if (leaf instanceof PathNode.EdgeScan scan) {
      return Traversal.startingAt(byEnd(scan, store), payload, store)
          .arrivingBy(scan.first().edges());
    }
    if (leaf instanceof PathNode.EdgeCount count) {
      // The ends are not known, so the record names an id that no node has.
      EncodedPath all =
          payload.reduce(
              EncodedPath.summary(Long.MAX_VALUE, 0, 1, count.only().edges().count(store)));
      return Traversal.startingAt(
          new Scan<>(
              count.text(),
              payload.type(),
              Source.of(all.weight() == 0 ? List.of() : List.of(all))),
          payload,
          store);
    }
    PathNode.Start start = (PathNode.Start) leaf;
    IdSet nodes = start.nodes();
    return Traversal.startingAt(
        nodes == null
            ? every(start.first(), payload, store)
            : new Scan<>(start.text(), payload.type(), nodes.source(payload::origin)),
        payload,
        store);
  }

  /** Paths of no edge at every node that one of these edges leaves. */
  static Scan<EncodedPath> every(Edges first, Payload payload, Store store) {
    return new Scan<>(
        "start at each node that has " + first.text() + ", with " + payload.text(),
        payload.type(),
        NodeScan.starts(first, payload, store));
  }

  private static PhysicalNode<EncodedPath> byEnd(PathNode.EdgeScan scan, Store store) {
    Payload payload = scan.payload();
    Edges backwards = scan.first().edges().reversed();
    Scan<EncodedPath> paths;
    if (payload.mergesByNode()) {
      // Where only the number of paths at each end counts, their starts need not even be read.
      paths = new Scan<>(scan.text(), payload.type(), NodeScan.degrees(backwards, payload, store));
    } else {
      paths =
          new Scan<>(
              scan.text(),
              payload.type(),
              Triples.scan(
                  store,
                  backwards.toArray(),
                  (edge, to, from) ->
                      payload.extend(payload.origin(from), EdgeIds.reversed(edge), to)));
    }
    return paths.serving(scan.first().step());
  }
}
