package org.rdfpath.jobs.sparql.solution;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.IdSet;

/** The operators that only pick among the slots of solutions, or among solutions by one slot. */
public final class SolutionOperators {
  private SolutionOperators() {}

  /** Unbinds all but some slots. */
  public record Project(int[] slots) implements MapOperator<EncodedSolution, EncodedSolution> {
    @Override
    public EncodedSolution map(EncodedSolution row) {
      return row.only(slots);
    }
  }

  /** Keeps the solutions that have one of some stored terms in a slot. */
  public record KeepAmong(int slot, IdSet ids)
      implements MapOperator<EncodedSolution, EncodedSolution> {
    @Override
    public @Nullable EncodedSolution map(EncodedSolution row) {
      return row.id(slot) >= 0 && ids.contains(row.id(slot)) ? row : null;
    }
  }

  /** Makes a solution of one slot for each of the {@code sources} that is bound. */
  public record Unpivot(int[] sources, int slot)
      implements Operator<EncodedSolution, EncodedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
      return row -> {
        for (int source : sources) {
          if (row.id(source) != EncodedSolution.UNBOUND) {
            out.accept(EncodedSolution.EMPTY.with(slot, row, source));
          }
        }
      };
    }
  }

  /** Passes every solution on, and reports each of some slots that one leaves unbound. */
  public record ReportUnbound(int[] slots) implements Operator<EncodedSolution, EncodedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
      Set<Integer> reported = new HashSet<>();
      return row -> {
        for (int slot : slots) {
          if (row.id(slot) == EncodedSolution.UNBOUND && reported.add(slot)) {
            task.report(slot);
          }
        }
        out.accept(row);
      };
    }
  }

  /** Binds one slot as another is bound. */
  public record Copy(int source, int target)
      implements MapOperator<EncodedSolution, EncodedSolution> {
    @Override
    public EncodedSolution map(EncodedSolution row) {
      return row.with(target, row, source);
    }
  }
}
