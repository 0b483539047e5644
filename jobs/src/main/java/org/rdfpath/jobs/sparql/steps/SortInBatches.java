package org.rdfpath.jobs.sparql.steps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.buffer.RadixSort;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;

/**
 * Sorts a task's solutions by a slot, a batch at a time, so that a merge join can follow without a
 * shuffle. The first batches are small, so that a LIMIT can stop the task early.
 */
public record SortInBatches(int slot) implements Operator<EncodedSolution, EncodedSolution> {
  private static final int FIRST_ROWS = 1 << 10;
  private static final int MAX_ROWS = 1 << 16;

  /** A stage may have several of these, and each takes this share of a buffer. */
  private static final int SHARES = 4;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    BySlots order = new BySlots(new int[] {slot}, true);
    long maxBytes = task.bufferBytes() / SHARES;
    return new Sink<>() {
      private List<EncodedSolution> batch = new ArrayList<>();
      private int maxRows = FIRST_ROWS;
      private long bytes;

      @Override
      public void accept(EncodedSolution row) throws IOException {
        batch.add(row);
        bytes += EncodedSolution.Type.INSTANCE.bytes(row);
        if (batch.size() == maxRows || bytes > maxBytes) {
          maxRows = Math.min(MAX_ROWS, 2 * maxRows);
          finish();
        }
      }

      @Override
      public void finish() throws IOException {
        List<EncodedSolution> full = batch;
        batch = new ArrayList<>();
        bytes = 0;
        RadixSort.sort(full, order);
        for (EncodedSolution row : full) {
          out.accept(row);
        }
      }
    };
  }
}
