package org.rdfpath.jobs.path.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.aggregate.Measure;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.columns.Selection;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.plan.CappedLimit;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.GraphFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Ranking;
import org.rdfpath.parser.Result;
import org.rdfpath.parser.Spelling;

/** The nodes of a logical plan that make a result of paths. */
public sealed interface ResultNode extends PathNode.Unary {
  /** The last node of each path, or some measure of it; if {@code distinct}, each once. */
  record Ends(PathNode input, Measure measure, boolean distinct) implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new Ends(other, measure, distinct);
    }

    @Override
    public String text() {
      String what = Spelling.of(measure).replace('-', ' ');
      return distinct ? "take each " + what + " once" : "take the " + what + "s";
    }
  }

  /** The longest of the shortest paths between two nodes, if there is any. */
  record Longest(PathNode input) implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new Longest(other);
    }

    @Override
    public String text() {
      return "keep the longest of the shortest paths";
    }
  }

  /**
   * The edges of the graph that the paths define: one from each start to each of its ends.
   *
   * @param weight what each path adds to its edge's weight: a measure of it, or with {@code
   *     LAST_NODE} 1; null if edges have no weights
   */
  record Pairs(PathNode input, @Nullable Measure weight) implements ResultNode {
    /** What must be known of the paths. */
    public Payload needed() {
      return weight == null
          ? Payload.PAIRS
          : new Payload(
              Payload.Detail.COUNTS,
              true,
              weight == Measure.LENGTH,
              weight == Measure.COST,
              Cycles.ALL);
    }

    @Override
    public PathNode withInput(PathNode other) {
      return new Pairs(other, weight);
    }

    @Override
    public String text() {
      return "take each pair of a start and an end as an edge"
          + (weight == null
              ? ""
              : ", weighted by " + (weight == Measure.LAST_NODE ? "paths" : Spelling.of(weight)));
    }
  }

  /**
   * A whole-graph algorithm on some {@link Pairs}. It gives groups, as an {@link Aggregate} does.
   *
   * @param starts a plan that ends at the nodes which are in the graph even without an edge, or
   *     null
   */
  record Analyze(
      PathNode input,
      @Nullable PathNode starts,
      Algorithm algorithm,
      GraphFunction.Value value,
      Result.View view)
      implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new Analyze(other, starts, algorithm, value, view);
    }

    @Override
    public PathNode mapChildren(UnaryOperator<PathNode> replace) {
      return new Analyze(
          replace.apply(input),
          starts == null ? null : replace.apply(starts),
          algorithm,
          value,
          view);
    }

    @Override
    public String text() {
      return algorithm.text()
          + (view == Result.View.VALUES ? "" : ", for their " + Spelling.of(view));
    }

    @Override
    public List<Branch> branches() {
      return starts == null ? List.of() : List.of(new Branch("with the nodes", starts));
    }
  }

  /**
   * The longest path through a query's one search.
   *
   * @param input the paths with which it may begin: those up to the search, with its first hop
   *     unless that is optional
   * @param hop the steps of one hop of the search
   * @param maxHops how many hops may follow a path of the input
   * @param ending the conditions on the search's last node, and the steps after it
   */
  record LongestPath(PathNode input, List<Op> hop, int maxHops, List<Op> ending)
      implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new LongestPath(other, hop, maxHops, ending);
    }

    @Override
    public String text() {
      return "find the longest path that goes on by "
          + OpText.of(hop)
          + (ending.isEmpty() ? "" : ", and ends with " + OpText.of(ending));
    }
  }

  /**
   * A row of columns for each path.
   *
   * @param steps those of each column
   * @param rank the order in which the limit takes rows, or null if any will do
   */
  record Select(
      PathNode input,
      Selection selection,
      List<List<Op>> steps,
      boolean distinct,
      Result.@Nullable Rank rank,
      long limit)
      implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new Select(other, selection, steps, distinct, rank, limit);
    }

    @Override
    public String text() {
      return "select "
          + (distinct ? "distinct " : "")
          + String.join(", ", selection.shape().columns());
    }
  }

  /** The triples that the paths cover, each once. */
  record Subgraph(PathNode input) implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new Subgraph(other);
    }

    @Override
    public String text() {
      return "take each triple once";
    }
  }

  /** The paths with the best first. */
  record SortPaths(PathNode input) implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new SortPaths(other);
    }

    @Override
    public String text() {
      return "sort the paths, best first";
    }
  }

  /** A function over some measure of the paths, for each group of them. */
  record Aggregate(PathNode input, AggregateFunction function, Measure measure, Grouping grouping)
      implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new Aggregate(other, function, measure, grouping);
    }

    @Override
    public String text() {
      return Spelling.of(function)
          + (measure == Measure.LAST_NODE ? "" : " of " + Spelling.of(measure))
          + (grouping == Grouping.NONE ? "" : " by " + grouping.text());
    }
  }

  /**
   * Groups in the order of a ranking by a function's value. If the ranking is for each start, only
   * the first {@code limit} of each are left.
   *
   * @param keepsFew whether each task passes on only as many groups as the limit
   */
  record SortGroups(
      PathNode input, AggregateFunction function, Ranking ranking, long limit, boolean keepsFew)
      implements ResultNode {
    @Override
    public PathNode withInput(PathNode other) {
      return new SortGroups(other, function, ranking, limit, keepsFew);
    }

    @Override
    public String text() {
      return "sort by "
          + Spelling.of(function)
          + (ranking.largestFirst() ? ", largest first" : ", smallest first")
          + (ranking.perStart() ? ", and keep " + limit + " of each start" : "")
          + (keepsFew ? ", for the first " + limit : "");
    }
  }

  /**
   * The first rows of its input.
   *
   * @param caps how many paths each step may pass on in the attempts before the one without a cap
   */
  record Limit(PathNode input, long rows, List<Long> caps) implements ResultNode {
    /** Whether any rows will do, so that not all paths need be made. */
    public boolean takesAnyPaths() {
      return !(input instanceof Aggregate
          || input instanceof Analyze
          || input instanceof SortGroups
          || input instanceof SortPaths);
    }

    @Override
    public PathNode withInput(PathNode other) {
      return new Limit(other, rows, caps);
    }

    @Override
    public String text() {
      return "limit " + rows + (caps.isEmpty() ? "" : ", " + CappedLimit.text(caps));
    }
  }

  /** The rows of the result, with their terms. */
  record Decode(PathNode input, Shape shape, DecodeMethod method) implements ResultNode {
    /** Whether it is one aggregate over all paths, which has no term. */
    public boolean isTotal() {
      return shape instanceof Shape.Summaries summaries && summaries.grouping() == Grouping.NONE;
    }

    @Override
    public PathNode withInput(PathNode other) {
      return new Decode(other, shape, method);
    }

    @Override
    public String text() {
      return isTotal() ? "" : method.text();
    }
  }
}
