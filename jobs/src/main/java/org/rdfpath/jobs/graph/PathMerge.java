package org.rdfpath.jobs.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.store.error.RunFailedException;

/** The ways in which several records of paths become one. */
public enum PathMerge implements Combine.Rule<EncodedPath> {
  /** Records that are alike add their weights. */
  ADD {
    @Override
    public EncodedPath merge(EncodedPath left, EncodedPath right) {
      return left.withWeight(addCounts(left.weight(), right.weight()));
    }

    @Override
    public int hash(EncodedPath path) {
      // Equal costs may be written with more or fewer zeros, but round alike.
      BigDecimal cost = path.cost().total();
      return super.hash(path) + (cost.signum() == 0 ? 0 : Double.hashCode(cost.doubleValue()));
    }

    @Override
    public boolean sameGroup(EncodedPath left, EncodedPath right) {
      return super.sameGroup(left, right) && left.cost().compareTo(right.cost()) == 0;
    }
  },

  /** Records that are alike count once, at the least of their costs. */
  DISTINCT {
    @Override
    public EncodedPath merge(EncodedPath left, EncodedPath right) {
      int order = left.cost().compareTo(right.cost());
      return order < 0 || (order == 0 && left.weight() >= right.weight()) ? left : right;
    }
  },

  /** Of the paths of one start, end and scope, the best stays. */
  BEST {
    @Override
    public int hash(EncodedPath path) {
      return Long.hashCode(path.end() + path.start() * 1_000_003) + Arrays.hashCode(path.scope());
    }

    @Override
    public boolean sameGroup(EncodedPath left, EncodedPath right) {
      return PathOrder.BY_END_AND_START.compareGroups(left, right) == 0;
    }

    @Override
    public EncodedPath merge(EncodedPath left, EncodedPath right) {
      return PathOrder.compareMerit(left, right) <= 0 ? left : right;
    }
  };

  @Override
  public int hash(EncodedPath path) {
    return Long.hashCode(path.end() + path.start() * 1_000_003)
        + 8191 * path.length()
        + (path.hops().length == 0 ? 0 : Arrays.hashCode(path.hops()));
  }

  @Override
  public boolean sameGroup(EncodedPath left, EncodedPath right) {
    return left.end() == right.end()
        && left.start() == right.start()
        && left.length() == right.length()
        && Arrays.equals(left.hops(), right.hops())
        && Arrays.equals(left.scope(), right.scope());
  }

  /** This merge within each task's buffer. */
  public Operator<EncodedPath, EncodedPath> inTask() {
    return new Combine<>(EncodedPath.Type.INSTANCE, this);
  }

  /** Adds two counts of paths, and never wraps around. */
  public static long addCounts(long left, long right) {
    long sum = left + right;
    if (sum < 0) {
      throw tooMany();
    }
    return sum;
  }

  public static long multiplyCounts(long left, long right) {
    if (Math.multiplyHigh(left, right) != 0 || left * right < 0) {
      throw tooMany();
    }
    return left * right;
  }

  private static RunFailedException tooMany() {
    return new RunFailedException(
        "there are more than " + Long.MAX_VALUE + " paths, which is the most that can be counted");
  }
}
