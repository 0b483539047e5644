package org.rdfpath.jobs.path.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.library.bfs.Stop;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.plan.LogicalNode;

/**
 * A node of the logical plan of an RDFPath query. Up to an aggregate, each gives a set of paths.
 */
public sealed interface PathNode extends LogicalNode<PathNode>
    permits PathNode.Leaf, PathNode.Unary {
  /** A node without an input. */
  sealed interface Leaf extends PathNode {
    /** What its records hold of their paths. */
    Payload payload();

    Leaf withPayload(Payload other);

    @Override
    default PathNode mapChildren(UnaryOperator<PathNode> replace) {
      return this;
    }
  }

  /** A node with an input. */
  sealed interface Unary extends PathNode
      permits Traverse, Search, BitSearch, Project, Restart, DropRepeats, ResultNode {
    @Override
    PathNode input();

    /** A node like this one, over another input. */
    PathNode withInput(PathNode other);

    @Override
    default PathNode mapChildren(UnaryOperator<PathNode> replace) {
      return withInput(replace.apply(input()));
    }
  }

  /**
   * A path of no edge at each of some nodes.
   *
   * @param nodes the nodes, or null for every node that one of {@code first} leaves
   * @param first the edges that the paths can begin with
   */
  record Start(IdSet.@Nullable Ranges nodes, String names, Edges first, Payload payload)
      implements Leaf {
    public boolean isOneNode() {
      return nodes != null && nodes.size() == 1;
    }

    @Override
    public Start withPayload(Payload other) {
      return new Start(nodes, names, first, other);
    }

    @Override
    public String text() {
      return "start at " + names + ", with " + payload.text();
    }
  }

  /** Every path of one of these edges, read in order of its end. */
  record EdgeScan(Op.Follow first, Payload payload) implements Leaf {
    @Override
    public EdgeScan withPayload(Payload other) {
      return new EdgeScan(first, other);
    }

    @Override
    public String text() {
      return "scan " + first.edges().text() + " in order of its ends, with " + payload.text();
    }
  }

  /** The paths of its input after some steps. A search is among them only within a group. */
  record Traverse(PathNode input, List<Op> steps) implements Unary {
    /** The paths after some steps, which may be none. */
    public static PathNode of(PathNode input, List<Op> steps) {
      return steps.isEmpty() ? input : new Traverse(input, List.copyOf(steps));
    }

    @Override
    public PathNode withInput(PathNode other) {
      return new Traverse(other, steps);
    }

    @Override
    public String text() {
      return "traverse " + OpText.of(steps);
    }
  }

  /**
   * The paths of its input after a run of adjacent searches; mostly just one.
   *
   * @param skipsVisited whether edges to visited nodes are dropped before they become paths
   */
  record Search(PathNode input, Op.Searches searches, Stop stop, boolean skipsVisited)
      implements Unary {
    /** The search, if the run has only one. */
    public Optional<Op.Search> only() {
      return searches.run().size() == 1 ? Optional.of(searches.run().get(0)) : Optional.empty();
    }

    @Override
    public PathNode withInput(PathNode other) {
      return new Search(other, searches, stop, skipsVisited);
    }

    @Override
    public String text() {
      return "search "
          + OpText.of(List.of(searches))
          + (skipsVisited ? ", skipping visited nodes" : "")
          + stop.text();
    }
  }

  /**
   * How many paths a search from the nodes of its input has: for each end, start or length, as the
   * payload asks.
   */
  record BitSearch(PathNode input, Op.Search search, Payload payload) implements Unary {
    @Override
    public PathNode withInput(PathNode other) {
      return new BitSearch(other, search, payload);
    }

    @Override
    public String text() {
      return "search " + OpText.of(search) + " bitwise, for " + payload.text();
    }
  }

  /** The paths of its input, of which less is held from here on. */
  record Project(PathNode input, Payload payload) implements Unary {
    @Override
    public PathNode withInput(PathNode other) {
      return new Project(other, payload);
    }

    @Override
    public String text() {
      return "keep only " + payload.text();
    }
  }

  /** A path of no edge at the start of the one path of its input. */
  record Restart(PathNode input, Payload payload) implements Unary {
    @Override
    public PathNode withInput(PathNode other) {
      return new Restart(other, payload);
    }

    @Override
    public String text() {
      return "start again at its start, with " + payload.text();
    }
  }

  /** Each path once, where one can come about in several ways. */
  record DropRepeats(PathNode input) implements Unary {
    @Override
    public PathNode withInput(PathNode other) {
      return new DropRepeats(other);
    }

    @Override
    public String text() {
      return "drop repeated paths";
    }
  }
}
