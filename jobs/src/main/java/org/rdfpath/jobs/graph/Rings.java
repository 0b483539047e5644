package org.rdfpath.jobs.graph;

import org.rdfpath.store.EdgeIds;

/**
 * The rule of {@code .cycles()}: a ring ends at its start, repeats no other node, and uses no
 * triple twice. It is called a ring here, since {@link Cycles} is the option on returning to a
 * node.
 */
public final class Rings {
  private Rings() {}

  /** Whether a path is a ring, or the beginning of one. */
  public static boolean allow(EncodedPath path) {
    for (int hop = 1; hop < path.length(); hop++) {
      for (int later = hop + 1; later <= path.length(); later++) {
        if (path.node(hop) == path.node(later)) {
          return false;
        }
      }
    }
    return !passesItsStart(path) && !closesByItsFirstTriple(path);
  }

  /** Whether a path has been back at its start, and has gone on. */
  public static boolean passesItsStart(EncodedPath path) {
    for (int hop = 1; hop < path.length(); hop++) {
      if (path.node(hop) == path.start()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a path comes back as it has left, as {@code a p b ^p a} does. */
  public static boolean closesByItsFirstTriple(EncodedPath path) {
    int last = path.length() - 1;
    return last > 0
        && path.end() == path.start()
        && path.node(last) == path.node(1)
        && path.edge(last) == EdgeIds.reversed(path.edge(0));
  }

  /** The hops of a ring as they read from its least node, which all its rotations share. */
  public static long[] rotation(EncodedPath ring) {
    int least = 0;
    for (int i = 1; i < ring.length(); i++) {
      least = ring.node(i) < ring.node(least) ? i : least;
    }
    long[] hops = new long[2 * ring.length()];

    System.arraycopy(ring.hops(), 2 * least, hops, 0, hops.length - 2 * least);
    System.arraycopy(ring.hops(), 0, hops, hops.length - 2 * least, 2 * least);
    return hops;
  }
}
