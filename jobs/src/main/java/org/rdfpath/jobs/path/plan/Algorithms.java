package org.rdfpath.jobs.path.plan;

import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.components.WeakComponents;
import org.rdfpath.parser.Arguments;
import org.rdfpath.parser.GraphFunction;
import org.rdfpath.store.error.BadInputException;

/** The list of the whole-graph algorithms, with the defaults of their parameters. */
final class Algorithms {
  private Algorithms() {}

  static Algorithm of(GraphFunction function, Arguments given, NameResolver names) {
    return switch (function) {
      case COMPONENTS -> new WeakComponents();
      default -> throw new BadInputException(function.call(given) + " is not available");
    };
  }
}
