package org.rdfpath.jobs.load.build;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.StoreWriter;
import org.rdfpath.store.error.BadInputException;

/** Writes sorted triples, each once, as the partitions' files, and reports them. */
public record PartitionStep(StoreTarget target) implements Output.Writer<IdTriple> {

  public static void requireWithinLimit(int predicates) {
    if (predicates > Manifest.MAX_PREDICATES) {
      throw new BadInputException(
          "the input has more than the limit of "
              + Manifest.MAX_PREDICATES
              + " predicates; choose some with: rdfpath load --include-predicate");
    }
  }

  @Override
  public Sink<IdTriple> open(Task task) throws IOException {
    StoreWriter writer = target.writer(task);

    return new Sink<>() {
      private IdTriple last = new IdTriple(-1, -1, -1);

      @Override
      public void accept(IdTriple triple) throws IOException {
        if (IdTriple.Type.INSTANCE.compare(triple, last) != 0) {
          writer.edge(triple.edge(), triple.from(), triple.to());
          last = triple;
        }
      }

      @Override
      public void finish() throws IOException {
        writer.finish().forEach(task::report);
      }
    };
  }
}
