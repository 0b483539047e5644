package org.rdfpath.jobs.graph;

import java.util.Arrays;
import org.rdfpath.jobs.dataflow.Order;

/** The orders in which paths are shuffled. All but one begin with the last node. */
public enum PathOrder implements Order<EncodedPath> {
  /** For a join. The paths at one node need not meet, so those of a hub are spread. */
  BY_END {
    @Override
    public int compare(EncodedPath left, EncodedPath right) {
      return Long.compare(left.end(), right.end());
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }

    @Override
    public boolean spreads() {
      return true;
    }
  },

  /** Paths of one end, start and scope together, the best first. */
  BY_END_AND_START {
    @Override
    public int compare(EncodedPath left, EncodedPath right) {
      int order = compareGroups(left, right);
      return order != 0 ? order : compareMerit(left, right);
    }

    @Override
    public int compareGroups(EncodedPath left, EncodedPath right) {
      if (left.end() != right.end()) {
        return Long.compare(left.end(), right.end());
      }
      return left.start() != right.start()
          ? Long.compare(left.start(), right.start())
          : Arrays.compare(left.scope(), right.scope());
    }

    @Override
    public long minor(EncodedPath path) {
      return path.start() - EncodedPath.NO_START;
    }
  },

  /** The best first, wherever they are. */
  BY_MERIT {
    @Override
    public int compare(EncodedPath left, EncodedPath right) {
      int order = compareMerit(left, right);
      return order != 0 ? order : Long.compare(left.start(), right.start());
    }

    @Override
    public long major(EncodedPath path) {
      return 0;
    }
  },

  /** Equal paths are neighbours, whatever each was charged. */
  BY_PATH {
    @Override
    public int compare(EncodedPath left, EncodedPath right) {
      int order = BY_END_AND_START.compareGroups(left, right);
      return order != 0 ? order : compareHops(left, right);
    }

    @Override
    public long minor(EncodedPath path) {
      return BY_END_AND_START.minor(path);
    }
  };

  @Override
  public long major(EncodedPath path) {
    return path.end();
  }

  /**
   * The cheaper path is the better, then the shorter, then that with the lower ids: ties always
   * break alike.
   */
  public static int compareMerit(EncodedPath left, EncodedPath right) {
    int order = left.cost().compareTo(right.cost());
    return order != 0 ? order : compareHops(left, right);
  }

  /** The order of paths of one cost. */
  public static int compareHops(EncodedPath left, EncodedPath right) {
    return left.length() != right.length()
        ? Integer.compare(left.length(), right.length())
        : Arrays.compare(left.hops(), right.hops());
  }
}
