package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.NodeScan;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;

/** Plans the leaves that read a first step straight from the store, with no join. */
final class EdgeScans {
  private EdgeScans() {}

  static Traversal<EncodedPath> count(PathNode.EdgeCount count, Store store) {
    Payload payload = count.payload();
    // The ends are not known, so the record names an id that no node has.
    EncodedPath all =
        payload.reduce(
            EncodedPath.summary(Long.MAX_VALUE, 0, 1, count.only().edges().count(store)));
    Source<EncodedPath> records = Source.of(all.weight() == 0 ? List.of() : List.of(all));
    return Traversal.startingAt(new Scan<>(count.text(), payload.type(), records), payload, store);
  }

  static Traversal<EncodedPath> byEnd(PathNode.EdgeScan scan, Store store) {
    Payload payload = scan.payload();
    Edges backwards = scan.first().edges().reversed();
    // Where only the number of paths at each end counts, their starts need not even be read.
    Source<EncodedPath> paths =
        payload.mergesByNode()
            ? NodeScan.degrees(backwards, payload, store)
            : Triples.scan(
                store,
                backwards.toArray(),
                (edge, to, from) ->
                    payload.extend(payload.origin(from), EdgeIds.reversed(edge), to));
    return Traversal.startingAt(
            new Scan<>(scan.text(), payload.type(), paths).serving(scan.first().step()),
            payload,
            store)
        .arrivingBy(scan.first().edges());
  }
}
