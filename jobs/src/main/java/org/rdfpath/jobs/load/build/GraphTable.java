package org.rdfpath.jobs.load.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.Generation;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreWriter;
import org.rdfpath.store.graphs.GraphSet;

/**
 * Writes a store's table of graphs, by adding up each graph's rows in the files that say which
 * graphs hold the triples. The records count under a graph's id plus one, since a shuffle takes no
 * negative key and the unnamed graph is -1.
 */
public final class GraphTable {
  private GraphTable() {}

  /** The table's files for some written partitions; none if they have no named graph. */
  public static List<DataFile> write(Engine engine, StoreTarget target, List<Partition> partitions)
      throws IOException {
    List<DataFile> files = new ArrayList<>();
    long uncovered = 0;
    for (Partition partition : partitions) {
      uncovered += partition.triples();
      for (Partition.GraphFile covering : partition.inGraphs()) {
        files.add(covering.file());
        uncovered -= covering.triples();
      }
    }
    if (files.isEmpty()) {
      return List.of();
    }
    Source<TermCount> counts =
        Source.ofRanges(
            files.stream().mapToLong(DataFile::keys).sum(),
            new Counts(target.generation(), files, uncovered));
    return Flow.from(engine, "count the triples of graphs", TermCount.Type.INSTANCE, counts)
        .shuffle("shuffle by graph", TermCount.Type.INSTANCE)
        .apply("add up", new TermCount.AddUp())
        .write(target.generation().graphsFolder(), new Write(target))
        .notes(StoreWriter.Written.class)
        .stream()
        .map(StoreWriter.Written::file)
        .toList();
  }

  /** The files' keys are numbered in turn. A range reads each file whose first key it has. */
  private record Counts(Generation generation, List<DataFile> files, long uncovered)
      implements Source.RangeReader<TermCount> {
    @Override
    public void read(long from, long to, Task task, Sink<TermCount> out) throws IOException {
      if (from == 0) {
        out.accept(new TermCount(GraphSet.UNNAMED + 1, uncovered));
      }
      Manifest unwritten = new Manifest(0, 0, 0, new TreeMap<>(), List.of(), List.of());
      try (Store store = Store.open(generation, unwritten, task.conf())) {
        long first = 0;
        for (DataFile file : files) {
          if (from <= first && first < to) {
            EdgeCursor member =
                store
                    .pairs(List.of(file), Adjacency.Columns.GRAPH_MEMBERS, Store.passingCache())
                    .cursor();
            member.seekEdge(0);
            for (long key = 0; key < file.keys(); key++) {
              out.accept(new TermCount(member.from() + 1, member.skipNode()));
            }
          }
          first += file.keys();
        }
      }
    }
  }

  private record Write(StoreTarget target) implements Output.Writer<TermCount> {
    @Override
    public Sink<TermCount> open(Task task) throws IOException {
      StoreWriter writer = target.writer(task);
      return Sink.closing(
          graph -> writer.graphSize(graph.id() - 1, graph.count()),
          () -> writer.finish().forEach(task::report));
    }
  }
}
