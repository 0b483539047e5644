package org.rdfpath.jobs.plan;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;

/**
 * What {@code --profile} prints: the plan that ran, with the records that each node gave and the
 * stages that it ran in.
 */
public final class Profile implements Meter {
  /** Each node that is counted takes one of a job's counters, and Hadoop allows a job 120. */
  private static final int MAX_COUNTED = 60;

  private static final String LAYOUT = "%14s %14s  %-8s  %s\n";

  private final IdentityHashMap<PlanNode, Integer> counters = new IdentityHashMap<>();

  /** The records of nodes whose output was stored, and so needed no counting. */
  private final IdentityHashMap<PlanNode, Long> stored = new IdentityHashMap<>();

  private @Nullable PhysicalNode<?> root;

  @Override
  public void begin(PhysicalNode<?> plan) {
    root = plan;
  }

  @Override
  public <T> Flow<T> watch(PhysicalNode<?> node, Flow<T> records) {
    OptionalLong rows = records.storedRows();
    if (rows.isPresent()) {
      stored.merge(node, rows.getAsLong(), Long::sum);
      return records;
    } else if (node.text().isEmpty()
        || (!counters.containsKey(node) && counters.size() == MAX_COUNTED)) {
      return records;
    }
    counters.putIfAbsent(node, counters.size());
    return records.apply("", new Count<>(requireNonNull(counters.get(node))));
  }

  /** The text, given the stages of the command in order; empty if no plan ran. */
  public String text(List<StageProfile> stages) {
    if (root == null) {
      return "";
    }
    StringBuilder text =
        new StringBuilder(String.format(LAYOUT, "expected rows", "rows", "stages", "Plan:"));
    for (PlanText.Line line : PlanText.lines(root)) {
      if (line.node() instanceof PhysicalNode<?> node) {
        int counter = counters.getOrDefault(node, -1);
        int[] ranIn =
            IntStream.range(0, stages.size())
                .filter(i -> stages.get(i).counts().containsKey(counter))
                .toArray();
        long rows =
            stored.getOrDefault(node, 0L)
                + stages.stream()
                    .mapToLong(stage -> stage.counts().getOrDefault(counter, 0L))
                    .sum();
        boolean counted = counter >= 0 || stored.containsKey(node);
        text.append(
            String.format(
                LAYOUT,
                Explain.rows(node.rows()),
                counted ? Explain.rows((double) rows) : "-",
                range(ranIn),
                line.text()));
      } else {
        text.append(String.format(LAYOUT, "", "", "", line.text()));
      }
    }
    return text.toString();
  }

  /** The first and the last of some stages, counted from 1. */
  private static String range(int[] stages) {
    return stages.length == 0
        ? ""
        : (stages[0] + 1) + (stages.length == 1 ? "" : "-" + (stages[stages.length - 1] + 1));
  }

  /** Passes every record on, and counts it. */
  private record Count<T>(int counter) implements Operator<T, T> {
    @Override
    public Sink<T> open(Task task, Sink<T> out) {
      long[] rows = {0};
      return Sink.closing(
          out.counting(more -> rows[0] += more), () -> task.count(counter, rows[0]));
    }
  }
}
