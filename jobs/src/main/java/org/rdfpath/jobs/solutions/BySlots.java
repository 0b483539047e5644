package org.rdfpath.jobs.solutions;

import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Orders solutions by some slots; as a rule for combining, it keeps one of those that are equal so.
 *
 * @param spreads whether equal solutions need not meet
 */
public record BySlots(int[] slots, boolean spreads)
    implements Order<IdSolution>, Combine.Rule<IdSolution> {

  @Override
  public int compare(IdSolution left, IdSolution right) {
    for (int slot : slots) {
      int order = IdSolution.compare(left, right, slot);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  public long major(IdSolution row) {
    return slots.length == 0 ? 0 : row.id(slots[0]) - IdSolution.NOT_STORED;
  }

  @Override
  public boolean mayHash() {
    return true;
  }

  @Override
  public int hashGroup(IdSolution row) {
    return hash(row);
  }

  @Override
  public int hash(IdSolution row) {
    // A term's own hash includes an enum's, which differs from one process to the next.
    int hash = 0;
    for (int slot : slots) {
      hash =
          hash * 1_000_003
              + Long.hashCode(row.id(slot))
              + (row.id(slot) == IdSolution.NOT_STORED
                  ? String.valueOf(row.own(slot)).hashCode()
                  : 0);
    }
    return hash;
  }

  @Override
  public boolean sameGroup(IdSolution left, IdSolution right) {
    return compare(left, right) == 0;
  }

  @Override
  public IdSolution merge(IdSolution left, IdSolution right) {
    return left;
  }

  /** These solutions, each once. They must bind no other slot. */
  public PhysicalNode<IdSolution> distinct(PhysicalNode<IdSolution> rows) {
    return rows.then("drop repeats within each task", new Combine<>(IdSolution.Type.INSTANCE, this))
        .shuffle("shuffle by solution", this)
        .serving("distinct")
        .then("drop repeats", new MergeSorted<>(this));
  }
}
