package org.rdfpath.jobs.plan;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.store.Setting;

/**
 * Any {@code limit} records of a plan. It runs the plan under each {@link Cap} in turn until one
 * gives enough, and in the end without a cap.
 */
public record CappedLimit<T>(PhysicalNode<T> attempt, long limit, List<Long> caps)
    implements PhysicalNode.Leaf<T> {
  private static final int MIN_CAP = 256;
  private static final int CAP_GROWTH = 64;
  private static final int MAX_CAPS = 2;

  /** The caps that are worth trying for a plan that is expected to handle {@code work} records. */
  public static List<Long> caps(long limit, double work, Configuration conf) {
    List<Long> caps = new ArrayList<>();
    double cap = Math.max(1, Math.max((double) Setting.LIMIT_ROWS.in(conf, MIN_CAP), 2.0 * limit));
    for (; caps.size() < MAX_CAPS && 2 * cap < work; cap *= CAP_GROWTH) {
      caps.add((long) cap);
    }
    return List.copyOf(caps);
  }

  /** Such caps in words. */
  public static String text(List<Long> caps) {
    return "trying a cap of "
        + caps.stream().map(String::valueOf).collect(joining(", then "))
        + ", then none";
  }

  @Override
  public String text() {
    return "keep any " + limit + ", " + text(caps);
  }

  @Override
  public List<Branch> branches() {
    return List.of(new Branch("each attempt", attempt));
  }

  @Override
  public RecordType<T> type() {
    return attempt.type();
  }

  @Override
  public double rows() {
    return (double) limit;
  }

  @Override
  public Flow<T> open(Executor executor) throws IOException {
    for (long cap : caps) {
      Flow<T> some = executor.with(Cap.ROWS, cap).flow(attempt).limit(limit);
      if (some.rows() >= (double) limit) {
        return some;
      }
      some.discard();
    }
    return executor.with(Cap.ROWS, Long.MAX_VALUE).flow(attempt).limit(limit);
  }
}
