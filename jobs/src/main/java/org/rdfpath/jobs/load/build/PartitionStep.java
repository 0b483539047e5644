package org.rdfpath.jobs.load.build;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.StoreWriter;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.graphs.MembershipWriter;

/**
 * Writes sorted triples, each once, as the partitions' files, with the files that say which graphs
 * hold them, and reports them all.
 */
public record PartitionStep(StoreTarget target) implements Output.Writer<IdTriple> {

  public static void requireWithinLimit(int predicates) {
    if (predicates > Manifest.MAX_PREDICATES) {
      throw new BadInputException(
          "the input has more than the limit of "
              + Manifest.MAX_PREDICATES
              + " predicates; choose some with: rdfpath load --include-predicate");
    }
  }

  /** The files that a stage of this step wrote for each edge id, in order. */
  public static Map<Long, List<DataFile>> byEdge(Stage.Result<IdTriple> stage) {
    return stage.notes(StoreWriter.Written.class).stream()
        .collect(
            Collectors.groupingBy(
                StoreWriter.Written::edge,
                Collectors.mapping(StoreWriter.Written::file, Collectors.toList())));
  }

  @Override
  public Sink<IdTriple> open(Task task) throws IOException {
    StoreWriter writer = target.writer(task);

    MembershipWriter graphs = new MembershipWriter(target.writer(task), target.shape());
    return new Sink<>() {
      private IdTriple last = new IdTriple(-1, -1, -1);

      @Override
      public void accept(IdTriple triple) throws IOException {
        if (!triple.isSameTriple(last)) {
          writer.edge(triple.edge(), triple.from(), triple.to());
          if (!EdgeIds.isBackward(triple.edge())) {
            graphs.triple(EdgeIds.predicate(triple.edge()), triple.graph());
          }
        } else if (triple.graph() != last.graph()) {
          graphs.alsoIn(triple.graph());
        }
        last = triple;
      }

      @Override
      public void finish() throws IOException {
        writer.finish().forEach(task::report);
        graphs.finish().forEach(task::report);
      }
    };
  }
}
