package org.rdfpath.jobs.library.order;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.LimitReached;
import org.rdfpath.jobs.dataflow.LocalLimit;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * A search for which each task reads the edges into a {@link HopGraph}, and then takes its starts
 * one by one. It shuffles nothing. It gives up if the values of an order have too many digits, or
 * if its {@link Finder} does.
 *
 * @param wanted what is needed of the paths
 * @param work how many edges it follows for each start
 * @param capped whether each task may stop at the {@link Cap}
 */
public record InTaskSearch(
    PhysicalNode<EncodedPath> input,
    String text,
    List<HopTable.Plan> hops,
    List<NodeFilter> filters,
    Method method,
    Payload wanted,
    Growth work,
    double rows,
    boolean capped)
    implements Fallback.Attempt {
  /** An algorithm, and all that it needs beside the graph. */
  public interface Method extends Serializable {
    HopGraph.Layout layout();

    /** A finder for one task, given the nodes that pass each of the search's filters. */
    Finder open(HopGraph graph, List<boolean[]> passing, Task task, Sink<EncodedPath> out);
  }

  /** Passes on the paths of one start after another. */
  public interface Finder {
    /** Says false if it gives up. */
    boolean from(int start) throws IOException;
  }

  @Override
  public List<Branch> branches() {
    return Stream.concat(
            hops.stream().flatMap(hop -> hop.sets().stream()),
            NodeFilter.all(filters).sets().stream())
        .distinct()
        .toList();
  }

  @Override
  public Optional<Flow<EncodedPath>> attempt(Flow<EncodedPath> starts, Executor executor)
      throws IOException {
    List<HopTable.Source> sources = new ArrayList<>();
    for (HopTable.Plan hop : hops) {
      sources.add(hop.prepare(executor));
    }
    List<NodeTest> tests = new ArrayList<>();
    for (NodeFilter filter : filters) {
      tests.add(filter.prepare(executor));
    }
    Operator<EncodedPath, EncodedPath> step = new Step(sources, tests, method);
    if (capped) {
      step = step.then(new LocalLimit<>(executor.get(Cap.ROWS)));
    }
    PathMerge merge = wanted.merge();
    if (merge != null) {
      step = step.then(new PathOperators.Project(wanted)).then(merge.inTask());
    }
    return Fallback.unlessGivenUp(
        starts
            .apply(text, step, work.of(starts.rows()))
            .expecting(Growth.between(input.rows(), rows).of(starts.rows())),
        executor);
  }

  private record Step(List<HopTable.Source> sources, List<NodeTest> tests, Method method)
      implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      return new Sink<>() {
        private @Nullable HopGraph graph;
        private @Nullable Finder finder;

        @Override
        public void accept(EncodedPath start) throws IOException {
          if (graph == null || finder == null) {
            try {
              graph = new HopGraph(sources, method.layout(), task);
              finder = method.open(graph, tests.stream().map(graph::passing).toList(), task, out);
            } catch (ArithmeticException tooManyDigits) {
              throw giveUp();
            }
          }
          int node = graph.numberOf(start.end());
          if (node >= 0 && !finder.from(node)) {
            throw giveUp();
          }
        }

        private LimitReached giveUp() {
          task.report(new Fallback.GaveUp());
          return new LimitReached();
        }
      };
    }
  }
}
