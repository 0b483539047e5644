package org.rdfpath.jobs.load.build;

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

/**
 * Rewrites the triples of a chunk from its local numbers to the store's ids. A chunk's terms arrive
 * in the order of their local numbers, so their ids make an array in which each number is looked
 * up.
 *
 * <p>In input to remove, a term that the store lacks has a negative rank. Its triples cannot be in
 * the store, and are left out.
 */
record EncodeStep(Map<Long, FilePart<TripleBlock>> chunks, long[] firstIds, int blockTriples)
    implements Operator<LocalTerm, TripleBlock> {
  @Override
  public Sink<LocalTerm> open(Task task, Sink<TripleBlock> out) {
    TripleBlock.Packer packer = new TripleBlock.Packer(blockTriples, out);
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
          new Dataset<>(TripleBlock.Type.INSTANCE, List.of(requireNonNull(chunks.get(chunk))))
              .forEach(task.conf(), this::encode);
          packer.flush();
          ids.clear();
        }
      }

      private void encode(TripleBlock block) throws IOException {
        TripleBlock.Cursor local = block.cursor();
        task.tick();
        do {
          long predicate = ids.getLong((int) EdgeIds.predicate(local.edge));
          long subject = ids.getLong((int) local.from);
          long object = ids.getLong((int) local.to);
          boolean named = local.graph >= 0;
          long graph = named ? ids.getLong((int) local.graph) : local.graph;
          if ((predicate | subject | object) >= 0 && (graph >= 0 || !named)) {
            packer.add(EdgeIds.of(predicate, false), subject, object, graph);
          }
        } while (local.next());
      }
    };
  }
}
