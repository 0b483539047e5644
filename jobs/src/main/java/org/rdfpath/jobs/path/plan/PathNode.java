package org.rdfpath.jobs.path.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.LogicalNode;

/**
 * A node of the logical plan of an RDFPath query. Up to an aggregate, each gives a set of paths.
 */
public sealed interface PathNode extends LogicalNode<PathNode>
    permits PathNode.Leaf, PathNode.Unary {
  /** A node without an input. */
  sealed interface Leaf extends PathNode
      permits Start, EdgeScan, Backwards, EdgeCount, PathUnion, ConstrainedPaths, EachStartPaths {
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
      permits Traverse, Search, Degree, Project, Restart, DropRepeats, ResultNode {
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
   * @param first the edges that the paths can begin with; null if a path may have none, and so may
   *     begin at any term
   */
  record Start(IdSet.@Nullable Ranges nodes, String names, @Nullable Edges first, Payload payload)
      implements Leaf {
    /** The start of some steps at these nodes. */
    public static Start of(
        IdSet.@Nullable Ranges nodes, String names, List<Op> steps, Payload payload) {
      return new Start(nodes, names, Ops.canBeEmpty(steps) ? null : Ops.firstEdges(steps), payload);
    }

    /** Steps that begin as those of its paths do. */
    public List<Op> beginning() {
      return first == null ? List.of() : List.of(new Op.Follow(first, ""));
    }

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

  /** The paths of its input after a run of adjacent searches; mostly just one. */
  record Search(PathNode input, Op.Searches searches) implements Unary {
    public Search withSearches(Op.Searches other) {
      return new Search(input, other);
    }

    /** The search, if the run has only one. */
    public Optional<Op.Search> only() {
      return searches.run().size() == 1 ? Optional.of(searches.run().get(0)) : Optional.empty();
    }

    @Override
    public PathNode withInput(PathNode other) {
      return new Search(other, searches);
    }

    @Override
    public String text() {
      return "search " + OpText.of(List.of(searches));
    }
  }

  /**
   * The paths of its input, of which less is held from here on.
   *
   * @param ends false if nothing looks at their last nodes
   */
  record Project(PathNode input, Payload payload, boolean ends) implements Unary {
    @Override
    public PathNode withInput(PathNode other) {
      return new Project(other, payload, ends);
    }

    @Override
    public String text() {
      return "keep only " + payload.text() + (ends ? "" : "; the last node may be any");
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

  /**
   * The paths of some steps, found from their ends. A search keeps the least path by length and
   * then by hops, and that is the same path whichever end it is built from.
   *
   * <p>But a search from the end does not know the start yet. So it cannot obey the rule that no
   * hop ends at the start, nor a rule on cycles. It ignores both, and checks each best path
   * afterwards. If that obeys them, it is the answer. If not, as {@code a b a x} does not for
   * {@code * :: p > p(*) [equals(x)]}, its start is doubtful, and the steps run forwards from there
   * as written.
   *
   * @param exact whether no best path can break those rules, so that nothing need be checked
   * @param shadowed a plan that ends at further starts from which the steps must run forwards, or
   *     null
   * @param rows about how many paths it has
   */
  record Backwards(
      List<Op> steps,
      PathNode reversed,
      boolean exact,
      @Nullable PathNode shadowed,
      Payload payload,
      double rows)
      implements Leaf {
    @Override
    public Backwards withPayload(Payload other) {
      // The hops tell which starts are in doubt.
      PathNode inner =
          exact && !other.hops() ? PathNodes.withPayload(reversed, other.forSearch()) : reversed;
      return new Backwards(steps, inner, exact, shadowed, other, rows);
    }

    @Override
    public PathNode mapChildren(UnaryOperator<PathNode> replace) {
      return new Backwards(
          steps,
          replace.apply(reversed),
          exact,
          shadowed == null ? null : replace.apply(shadowed),
          payload,
          rows);
    }

    @Override
    public String text() {
      return "find "
          + OpText.of(steps)
          + " backwards, for "
          + payload.text()
          + (exact ? "" : "; then forwards from any doubtful start");
    }

    @Override
    public List<Branch> branches() {
      Branch paths = new Branch("by", reversed);
      return shadowed == null
          ? List.of(paths)
          : List.of(paths, new Branch("doubting also the ends of", shadowed));
    }
  }

  /** One record for all paths of one of these edges, whose number is in the manifest. */
  record EdgeCount(Op.Follow only, Payload payload) implements Leaf {
    @Override
    public EdgeCount withPayload(Payload other) {
      return new EdgeCount(only, other);
    }

    @Override
    public String text() {
      return "take the number of " + only.edges().text() + " from the manifest";
    }
  }

  /**
   * How many paths one more hop makes of those of its input. The records stay at the nodes that it
   * leaves.
   */
  record Degree(PathNode input, Op.Follow last) implements Unary {
    @Override
    public PathNode withInput(PathNode other) {
      return new Degree(other, last);
    }

    @Override
    public String text() {
      return "count " + last.edges().text() + " at each node";
    }
  }
}
