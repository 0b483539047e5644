package org.rdfpath.jobs.sparql.solution;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/**
 * Counts a task's solutions by the stored term in one slot, in a table of plain numbers, and gives
 * them in order of it. A term comes again if the table outgrows the task's buffer.
 *
 * @param weightSlot where the counts go, or -1 if only the terms are wanted
 * @param others takes the solutions that have no stored term in the slot
 */
public record TallyById(int slot, int weightSlot, Operator<EncodedSolution, EncodedSolution> others)
    implements Operator<EncodedSolution, EncodedSolution> {
  private static final int ENTRY_BYTES = 48;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) throws IOException {
    Sink<EncodedSolution> rest = others.open(task, out);
    Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
    long capacity = task.bufferBytes() / ENTRY_BYTES;
    return new Sink<>() {
      @Override
      public void accept(EncodedSolution row) throws IOException {
        if (row.id(slot) < 0) {
          rest.accept(row);
          return;
        }
        long weight = weightSlot < 0 ? 0 : row.weight(weightSlot);
        Weights.checkSum(counts.addTo(row.id(slot), weight), weight);
        if (counts.size() > capacity) {
          flush();
        }
      }

      private void flush() throws IOException {
        long[] ids = counts.keySet().toLongArray();
        LongArrays.radixSort(ids);
        for (long id : ids) {
          EncodedSolution row = EncodedSolution.EMPTY.withId(slot, id);
          out.accept(weightSlot < 0 ? row : row.withWeight(weightSlot, counts.get(id)));
        }
        counts.clear();
      }

      @Override
      public void finish() throws IOException {
        flush();
        rest.finish();
      }
    };
  }
}
