package org.rdfpath.jobs.sparql.solution;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.term.RdfTerm;

/**
 * Counts solutions by some slots, on ids alone. What it gives binds those slots, and has the count
 * as its weight. As an operator it counts within a task, so a key may still come several times.
 */
public record Tally(BySlots key, int weightSlot)
    implements Operator<EncodedSolution, EncodedSolution>, Combine.Rule<EncodedSolution> {
  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) throws IOException {
    Operator<EncodedSolution, EncodedSolution> any =
        new Runs(this).then(new Combine<>(EncodedSolution.Type.INSTANCE, this));
    return (key.slots().length == 1 ? new TallyById(key.slots()[0], weightSlot, any) : any)
        .open(task, out);
  }

  @Override
  public int hash(EncodedSolution row) {
    return key.hash(row);
  }

  @Override
  public boolean sameGroup(EncodedSolution left, EncodedSolution right) {
    return key.sameGroup(left, right);
  }

  @Override
  public EncodedSolution merge(EncodedSolution left, EncodedSolution right) {
    return left.withWeight(
        weightSlot, Weights.plus(left.weight(weightSlot), right.weight(weightSlot)));
  }

  /** Counts each run of solutions with one key, which takes no table. */
  private record Runs(Tally tally) implements Operator<EncodedSolution, EncodedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
      return new Sink<>() {
        private @Nullable EncodedSolution first;
        private long count;

        @Override
        public void accept(EncodedSolution row) throws IOException {
          if (first == null || !tally.sameGroup(first, row)) {
            finish();
            first = row;
            count = 0;
          }
          count = Weights.plus(count, row.weight(tally.weightSlot));
        }

        @Override
        public void finish() throws IOException {
          if (first != null) {
            out.accept(first.only(tally.key.slots()).withWeight(tally.weightSlot, count));
          }
        }
      };
    }
  }

  /**
   * Drops a count once its task has seen {@code wanted} larger ones or, unless {@code descending},
   * smaller ones.
   */
  public record KeepLeading(int weightSlot, int wanted, boolean descending)
      implements Operator<EncodedSolution, EncodedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
      PriorityQueue<Long> worstFirst = new PriorityQueue<>();
      return row -> {
        long merit = descending ? row.weight(weightSlot) : -row.weight(weightSlot);
        if (worstFirst.size() < wanted || merit >= worstFirst.element()) {
          worstFirst.add(merit);
          if (worstFirst.size() > wanted) {
            worstFirst.remove();
          }
          out.accept(row);
        }
      };
    }
  }

  /** Binds the {@code targets} to each count, as a term, and keeps nothing else but the key. */
  public record Finish(Tally tally, int[] targets)
      implements Operator<EncodedSolution, EncodedSolution> {
    private static final int MAX_REMEMBERED = 10_000;

    @Override
    public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
      // Counts repeat, and each is looked for in the dictionary once.
      Map<Long, EncodedSolution> terms = new HashMap<>();
      return counted -> {
        if (terms.size() == MAX_REMEMBERED) {
          terms.clear();
        }
        EncodedSolution term =
            terms.computeIfAbsent(
                counted.weight(tally.weightSlot),
                count ->
                    EncodedSolution.EMPTY.with(
                        0,
                        RdfTerm.literal(count.toString(), RdfTerm.XSD + "integer", ""),
                        task.store().dictionary()));
        EncodedSolution row = counted.only(tally.key.slots());
        for (int target : targets) {
          row = row.with(target, term, 0);
        }
        out.accept(row);
      };
    }
  }
}
