package org.rdfpath.jobs.library.algorithms.communities;

import java.io.Serializable;
import java.util.Locale;

/**
 * Newman and Girvan's measure of a division into communities: the share of the edges' weight that
 * lies within communities, less the share that would if the edges were drawn at random.
 *
 * <p>A node's <i>degree</i> is the weight of its edges, a loop's twice, and a community's
 * <i>volume</i> is the sum of its nodes' degrees.
 *
 * @param resolution how much the second share counts; more gives smaller communities
 * @param total the volume of the whole graph
 */
record Modularity(double resolution, double total) implements Serializable {
  /**
   * The share of the weight that would lie within a community if the edges were drawn at random.
   */
  double expected(double volume) {
    return total == 0 ? 0 : (volume / total) * (volume / total);
  }

  /**
   * The modularity of a division.
   *
   * @param inner the part of the total volume that stays within communities
   * @param expected the sum of the communities' {@link #expected} shares
   */
  double of(double inner, double expected) {
    return total == 0 ? 0 : inner / total - resolution * expected;
  }

  /**
   * How good a community is for a node. If the node moves from one to another, the modularity
   * changes in proportion to the difference.
   *
   * @param weight that of the node's edges into the community
   * @param volume that of the community without the node
   */
  double gain(double weight, double degree, double volume) {
    return weight - resolution * degree * (volume / total);
  }

  /** Whether one gain is larger than another by more than rounding can explain. */
  static boolean beats(double gain, double other, double degree) {
    return gain > other + degree * 1e-12;
  }

  static String notice(double modularity) {
    return String.format(
        Locale.ROOT, "the modularity is %.6f", Math.rint(modularity * 1e6) / 1e6 + 0.0);
  }
}
