package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.betweenness.Betweenness;
import org.rdfpath.jobs.library.algorithms.communities.LabelPropagation;
import org.rdfpath.jobs.library.algorithms.communities.Louvain;
import org.rdfpath.jobs.library.algorithms.components.StrongComponents;
import org.rdfpath.jobs.library.algorithms.components.WeakComponents;
import org.rdfpath.jobs.library.algorithms.pagerank.PageRank;
import org.rdfpath.jobs.library.algorithms.triangles.Triangles;
import org.rdfpath.parser.Arguments;
import org.rdfpath.parser.GraphFunction;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.Parameter;
import org.rdfpath.parser.QueryPrinter;

/** The list of the whole-graph algorithms, with the defaults of their parameters. */
final class Algorithms {
  private Algorithms() {}

  static Algorithm of(GraphFunction function, Arguments given, NameResolver names) {
    return switch (function) {
      case COMPONENTS -> new WeakComponents();
      case STRONG_COMPONENTS -> new StrongComponents();
      case PAGERANK -> pageRank(given, names);
      case COMMUNITIES -> new Louvain(given.number(Parameter.RESOLUTION, 1));
      case PROPAGATION -> new LabelPropagation(given.whole(Parameter.ITERATIONS, 10));
      case TRIANGLES -> Triangles.COUNT;
      case CLUSTERING -> Triangles.CLUSTERING;
      case BETWEENNESS -> new Betweenness(given.whole(Parameter.SAMPLES, Integer.MAX_VALUE));
    };
  }

  private static PageRank pageRank(Arguments given, NameResolver names) {
    List<PageRank.Restart> restarts = new ArrayList<>();
    for (Name name : given.names(Parameter.FROM)) {
      List<Long> ids =
          names.nodes(name).stream()
              .flatMap(range -> LongStream.range(range.from(), range.to()).boxed())
              .toList();
      restarts.add(new PageRank.Restart(QueryPrinter.print(name), ids));
    }
    return new PageRank(
        given.number(Parameter.DAMPING, 0.85),
        given.number(Parameter.TOLERANCE, given.has(Parameter.ITERATIONS) ? 0 : 1e-6),
        given.whole(Parameter.ITERATIONS, -1),
        restarts);
  }
}
