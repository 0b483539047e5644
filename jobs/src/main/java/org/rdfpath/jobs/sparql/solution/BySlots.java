package org.rdfpath.jobs.sparql.solution;

import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Orders solutions by some slots. As a {@link Combine.Rule}, it keeps one of the solutions that
 * agree in those slots.
 *
 * @param spreads whether solutions with one key may go to different reducers; see {@link
 *     Order#spreads}
 */
public record BySlots(int[] slots, boolean spreads)
    implements Order<EncodedSolution>, Combine.Rule<EncodedSolution> {

  @Override
  public int compare(EncodedSolution left, EncodedSolution right) {
    for (int slot : slots) {
      int order = EncodedSolution.compare(left, right, slot);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  public long major(EncodedSolution row) {
    return slots.length == 0 ? 0 : row.id(slots[0]) - EncodedSolution.NOT_STORED;
  }

  @Override
  public boolean mayHash() {
    return true;
  }

  @Override
  public int hashGroup(EncodedSolution row) {
    return hash(row);
  }

  @Override
  public int hash(EncodedSolution row) {
    // A term's own hash includes an enum's, which differs from one process to the next.
    int hash = 0;
    for (int slot : slots) {
      hash =
          hash * 1_000_003
              + Long.hashCode(row.id(slot))
              + (row.id(slot) == EncodedSolution.NOT_STORED
                  ? String.valueOf(row.own(slot)).hashCode()
                  : 0);
    }
    return hash;
  }

  @Override
  public boolean sameGroup(EncodedSolution left, EncodedSolution right) {
    return compare(left, right) == 0;
  }

  @Override
  public EncodedSolution merge(EncodedSolution left, EncodedSolution right) {
    return left;
  }

  /** These solutions, each once. They must bind no other slot. */
  public PhysicalNode<EncodedSolution> distinct(PhysicalNode<EncodedSolution> rows) {
    return rows.then("drop repeats within each task", distinctInTask())
        .shuffle("shuffle by solution", this)
        .serving("distinct")
        .then("drop repeats", new MergeSorted<>(this));
  }

  /**
   * Drops the repeats among a task's solutions, as far as its buffer allows. They must bind no
   * other slot.
   */
  public Operator<EncodedSolution, EncodedSolution> distinctInTask() {
    Operator<EncodedSolution, EncodedSolution> any =
        new Combine<>(EncodedSolution.Type.INSTANCE, this);
    return slots.length == 1 ? new TallyById(slots[0], -1, any) : any;
  }
}
