package org.rdfpath.jobs.load;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.EdgeIds;

/** Given each chunk's ranked terms in order, turns its triples' local numbers into ids. */
record EncodeStep(Map<Long, FilePart<IdTriple>> chunks, long[] firstIds)
    implements Operator<LocalTerm, IdTriple> {

  @Override
  public Sink<LocalTerm> open(Task task, Sink<IdTriple> out) {
    return new Sink<>() {
      private final LongArrayList ids = new LongArrayList();
      private long chunk;

      @Override
      public void accept(LocalTerm term) throws IOException {
        if (term.chunk() != chunk) {
          finish();
          chunk = term.chunk();
        }
        ids.add(firstIds[term.range()] + term.rank());
      }

      @Override
      public void finish() throws IOException {
        if (!ids.isEmpty()) {
          new Dataset<>(IdTriple.Type.INSTANCE, List.of(requireNonNull(chunks.get(chunk))))
              .forEach(
                  task.conf(),
                  local ->
                      out.accept(
                          new IdTriple(
                              EdgeIds.of(id(EdgeIds.predicate(local.edge())), false),
                              id(local.from()),
                              id(local.to()))));
          ids.clear();
        }
      }

      private long id(long local) {
        return ids.getLong((int) local);
      }
    };
  }
}
