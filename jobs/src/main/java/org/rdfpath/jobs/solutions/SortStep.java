package org.rdfpath.jobs.solutions;

import java.io.IOException;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.Sink;

/**
 * ORDER BY, as a shuffle over ranges of the keys. Under a small LIMIT each task first keeps only
 * its best. Ties go by the solutions' ids, so the order is the same on every run.
 *
 * @param kept the slots that the sorted solutions keep
 */
public record SortStep(Program program, int[] keys, boolean[] descending, BySlots kept)
    implements Order<Marked>, Combine.Rule<Marked> {
  /** The largest limit whose solutions a task holds in memory. */
  private static final int MAX_HELD = 20_000;

  /** Sorts solutions, of which only the first {@code limit} are wanted; each once, if asked. */
  public Flow<IdSolution> sort(Flow<IdSolution> rows, boolean distinct, long limit)
      throws IOException {
    Operator<IdSolution, Marked> mark =
        (task, out) -> {
          Expressions expressions = new Expressions(program, task);
          return row ->
              out.accept(
                  new Marked(
                      row.only(kept.slots()),
                      new long[0],
                      Arrays.stream(keys)
                          .mapToObj(key -> expressions.value(key, row))
                          .toArray(NodeValue[]::new)));
        };
    Flow<Marked> marked =
        rows.apply("evaluate the sort keys", Marked.Type.INSTANCE, mark, rows.rows());
    if (distinct) {
      marked =
          marked
              .shuffle("shuffle by solution", new Marked.ByRow(kept))
              .serving("distinct")
              .apply("keep the first of each", Combine.sorted(this));
    }
    if (limit <= MAX_HELD) {
      marked =
          marked.apply(
              "keep each task's first " + limit,
              best((int) limit),
              Math.min(marked.rows(), (double) limit));
    }
    marked = marked.shuffle("shuffle by the sort keys", this).serving("order");
    return marked.apply(
        "",
        IdSolution.Type.INSTANCE,
        (task, out) -> sorted -> out.accept(sorted.row()),
        marked.rows());
  }

  private Operator<Marked, Marked> best(int limit) {
    return (task, out) -> {
      PriorityQueue<Marked> worstFirst = new PriorityQueue<>(reversed());
      Sink<Marked> keep =
          marked -> {
            if (worstFirst.size() < limit
                || (limit > 0 && compare(marked, worstFirst.element()) < 0)) {
              worstFirst.add(marked);
              if (worstFirst.size() > limit) {
                worstFirst.remove();
              }
            }
          };
      return Sink.closing(
          keep,
          () -> {
            for (Marked marked : worstFirst) {
              out.accept(marked);
            }
          });
    };
  }

  @Override
  public int compare(Marked left, Marked right) {
    return compare(left, right, descending, kept);
  }

  /** Orders solutions by their values, and then by the slots of {@code ties}. */
  static int compare(Marked left, Marked right, boolean[] descending, BySlots ties) {
    for (int i = 0; i < descending.length; i++) {
      NodeValue first = left.values()[i];
      NodeValue second = right.values()[i];
      int order =
          first == null || second == null
              ? Boolean.compare(first != null, second != null)
              : compareValues(first, second);
      if (order != 0) {
        return descending[i] ? -order : order;
      }
    }
    return ties.compare(left.row(), right.row());
  }

  private static int compareValues(NodeValue first, NodeValue second) {
    return Integer.signum(NodeValue.compareAlways(first, second));
  }

  @Override
  public int hash(Marked marked) {
    return kept.hash(marked.row());
  }

  @Override
  public boolean sameGroup(Marked left, Marked right) {
    return kept.sameGroup(left.row(), right.row());
  }

  @Override
  public Marked merge(Marked left, Marked right) {
    return compare(left, right) <= 0 ? left : right;
  }
}
