package org.rdfpath.jobs.library.algorithms.longest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.error.BadInputException;

/**
 * The longest path through a search: the dearest, then that with the most edges, and then the first
 * by its start and hops. It makes {@link Arc}s of its three plans, and has a {@link Contraction}
 * find the path among them.
 *
 * @param input the paths with which it may begin
 * @param hops every path of one hop of the search, from any node
 * @param endings the paths of the steps after the search, from the nodes {@link #REACHED}
 * @param maxHops how many hops may follow a path of the input
 */
public record LongestSearch(
    PhysicalNode<EncodedPath> input,
    PhysicalNode<EncodedPath> hops,
    PhysicalNode<EncodedPath> endings,
    int maxHops,
    Cycles cycles,
    boolean byCost)
    implements PhysicalNode.SameType<EncodedPath> {
  /** The nodes at which the search may end, once each and in order. */
  public static final Variable<Flow<EncodedPath>> REACHED = new Variable<>("the nodes reached");

  /** The most edges of a cycle that its message shows. */
  private static final int SHOWN_EDGES = 50;

  @Override
  public String text() {
    return "find the longest path: in arrays if the hops fit in a task, else by contracting first";
  }

  @Override
  public List<Branch> branches() {
    return List.of(new Branch("each hop", hops), new Branch("to end", endings));
  }

  @Override
  public double rows() {
    return 1;
  }

  @Override
  public Boundary boundary() {
    return Boundary.BARRIER;
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> beginnings, Executor executor)
      throws IOException {
    Engine engine = executor.engine();
    Dataset<Arc> arcs = arcs(beginnings, executor);
    Route route = new Contraction(arcs, byCost, engine).longest(executor);
    List<EncodedPath> parts =
        route.arcsIn(arcs, engine).stream().map(arc -> requireNonNull(arc).path()).toList();
    if (route.isCycle()) {
      throw cycleError(Arc.joined(parts), engine.store().dictionary());
    }
    Optional<EncodedPath> longest =
        parts.size() - 2 > maxHops
            ? new BoundedPaths(arcs).longest(maxHops + 2, executor)
            : parts.isEmpty() ? Optional.empty() : Optional.of(Arc.joined(parts));
    engine.release(arcs);
    return Flow.from(engine, "", type(), Source.of(longest.map(this::checked).stream().toList()));
  }

  /** The longest arc between each two nodes, in the order of the pairs. */
  private Dataset<Arc> arcs(Flow<EncodedPath> beginnings, Executor executor) throws IOException {
    Engine engine = executor.engine();
    Dataset<Arc> first = asArcs(beginnings, path -> Arc.of(Arc.SOURCE, path.end(), path));
    // A group such as (p(0..1)) can stay where it is, which is no hop.
    Dataset<Arc> later =
        asArcs(
            executor.flow(hops),
            path -> path.length() == 0 ? null : Arc.of(path.start(), path.end(), path));
    Dataset<Arc> onwards = Dataset.concat(Arc.Type.INSTANCE, List.of(first, later));
    MapOperator<Arc, EncodedPath> target = arc -> EncodedPath.at(arc.to());
    Flow<EncodedPath> reached =
        Flow.reading(engine, onwards)
            .apply("take the targets", type(), target, (double) onwards.rows())
            .shuffle(
                "shuffle by node",
                PathOrder.BY_END_AND_START,
                () -> onwards.sample().stream().map(arc -> EncodedPath.at(arc.to())).toList())
            .apply("drop repeats", new MergeSorted<>(PathMerge.DISTINCT));
    Dataset<Arc> last =
        asArcs(
            executor.with(REACHED, reached).flow(endings),
            path -> Arc.of(path.start(), Arc.SINK, path));
    return Flow.consuming(engine, Dataset.concat(Arc.Type.INSTANCE, List.of(onwards, last)))
        .shuffle("shuffle by pair", Arc.By.PAIR)
        .apply("keep the longest", new MergeSorted<>(Arc.KeepLongest.INSTANCE))
        .serving("longest")
        .materialize();
  }

  private static Dataset<Arc> asArcs(Flow<EncodedPath> paths, MapOperator<EncodedPath, Arc> arc)
      throws IOException {
    return paths
        .apply("make arcs", Arc.Type.INSTANCE, arc, paths.rows())
        .serving("longest")
        .materialize();
  }

  /** The search's own hops close no cycle, but they may with the steps before and after it. */
  private EncodedPath checked(EncodedPath path) {
    boolean returns =
        LongStream.range(0, path.length() + 1L).map(i -> path.node((int) i)).distinct().count()
            <= path.length();
    if (cycles != Cycles.ALL && returns && !cycles.allows(path)) {
      throw new BadInputException(
          "the longest path returns to a node, which --cycles "
              + Spelling.of(cycles)
              + " forbids, and longest() cannot look for the next longest; leave --cycles out");
    }
    return path;
  }

  private static BadInputException cycleError(EncodedPath cycle, Dictionary terms) {
    StringBuilder text = new StringBuilder(terms.term(cycle.start()).label());
    for (int i = 0; i < Math.min(cycle.length(), SHOWN_EDGES); i++) {
      text.append(EdgeIds.isBackward(cycle.edge(i)) ? " (^" : " (")
          .append(terms.term(EdgeIds.predicate(cycle.edge(i))).label())
          .append(") ")
          .append(terms.term(cycle.node(i + 1)).label());
    }
    if (cycle.length() > SHOWN_EDGES) {
      text.append(", and back by ").append(cycle.length() - SHOWN_EDGES).append(" more edges");
    }
    return new BadInputException("there is no longest path, because there is a cycle: " + text);
  }
}
