package org.rdfpath.jobs.load.view;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.PartitionStep;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.build.TripleSort;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.FileShape;
import org.rdfpath.store.Generation;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;

/** Lets an engine's stages see only some of a store's graphs; see {@link GraphView}. */
public final class GraphViews {
  private GraphViews() {}

  /**
   * Has the engine read a store whose edges are those of the graphs in {@code union}, and in which
   * GRAPH finds those in {@code named}. If they are too large for a task's memory, this runs the
   * jobs that copy them to temporary files.
   */
  public static Store use(Engine engine, Store store, GraphSet union, GraphSet named)
      throws IOException {
    Store whole = store.whole();
    engine.use(whole);
    if (union.equals(GraphSet.ALL) && named.equals(GraphSet.NAMED)) {
      return whole;
    }
    NamedGraphs graphs = NamedGraphs.of(whole);

    Store view =
        whole.through(
            graphs.sizes(union).getCount() == graphs.sizes().edges()
                ? new GraphView(GraphSet.ALL, named, null)
                : new GraphView(
                    union,
                    named,
                    fits(graphs.quads(union), engine) ? null : copy(engine, whole, union)));
    engine.use(view);
    return view;
  }

  /** Whether the client and every task can hold so many edges, in both directions. */
  private static boolean fits(long edges, Engine engine) {
    long room = Setting.SEEK_BYTES.in(engine.conf(), engine.sizing().pageRoom());
    return 2 * edges <= Math.min(GraphView.maxEdges(), room / GraphView.EDGE_BYTES);
  }

  private static Map<Long, List<DataFile>> copy(Engine engine, Store whole, GraphSet graphs)
      throws IOException {
    Quads triples =
        Quads.pack(
            Flow.from(
                    engine,
                    "read the chosen graphs",
                    IdTriple.Type.INSTANCE,
                    Quads.scan(whole, graphs))
                .apply("merge them", new Merged()));
    Generation folder = new Generation(engine.newFolder(), 0, whole.generation().token());
    Stage.Result<IdTriple> written =
        TripleSort.bothCopies(engine, "copy the chosen graphs", triples.blocks(), triples.count())
            .write(
                folder.triplesFolder(),
                new PartitionStep(new StoreTarget(folder, FileShape.from(engine.conf()))));
    Map<Long, List<DataFile>> files = new HashMap<>(PartitionStep.byEdge(written));
    files.replaceAll((edge, relative) -> relative.stream().map(folder::absolute).toList());
    return files;
  }

  private record Merged() implements MapOperator<IdTriple, IdTriple> {
    @Override
    public IdTriple map(IdTriple row) {
      return row.in(GraphSet.UNNAMED);
    }
  }
}
