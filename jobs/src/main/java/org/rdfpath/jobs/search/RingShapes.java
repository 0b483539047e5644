package org.rdfpath.jobs.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;

/**
 * Writes steps without a search out as their <em>shapes</em>: sequences of single hops. {@code a >
 * (b | c > d)(1..2)} has six, from {@code a b} to {@code a c d c d}. A ring of a known shape can be
 * found from both ends.
 */
final class RingShapes {
  private static final int MAX_SHAPES = 32;

  /** The most hops, so that a set of places in a ring fits in a long. */
  private static final int MAX_HOPS = 32;

  private RingShapes() {}

  /** The shapes that have a hop; nothing if there is a search, or they are too many or too long. */
  static Optional<List<List<Op>>> of(List<Op> steps) {
    return Optional.ofNullable(then(List.of(List.of()), steps))
        .map(shapes -> shapes.stream().filter(shape -> !Ops.canBeEmpty(shape)).toList());
  }

  /** Some shapes, each followed by each of some steps; or null. */
  private static @Nullable List<List<Op>> then(List<List<Op>> before, List<Op> steps) {
    List<List<Op>> shapes = before;
    for (Op op : steps) {
      shapes = then(shapes, op);
      if (shapes == null
          || shapes.size() > MAX_SHAPES
          || shapes.stream().anyMatch(shape -> Ops.legs(shape).size() > MAX_HOPS)) {
        return null;
      }
    }
    return shapes;
  }

  private static @Nullable List<List<Op>> then(List<List<Op>> before, Op op) {
    List<List<Op>> shapes = new ArrayList<>();
    if (op instanceof Op.Searches) {
      return null;
    } else if (op instanceof Op.Either either) {
      for (List<Op> branch : either.branches()) {
        List<List<Op>> some = then(before, branch);
        if (some == null) {
          return null;
        }
        shapes.addAll(some);
      }
    } else if (op instanceof Op.Times times) {
      List<List<Op>> some = before;
      for (int done = 0; done <= times.max(); done++) {
        some = done == 0 ? some : then(some, times.body());
        if (some == null) {
          return null;
        }
        shapes.addAll(done >= times.min() ? some : List.of());
      }
    } else {
      before.forEach(shape -> shapes.add(Ops.concat(shape, List.of(op))));
    }
    return shapes;
  }
}
