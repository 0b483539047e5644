package org.rdfpath.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a query makes of its paths: its chain of result functions, read as a whole. */
public sealed interface Result {
  long NO_LIMIT = Long.MAX_VALUE;

  /** The paths themselves. */
  record Paths(long limit) implements Result {}

  /** The paths that end at the target, with their lengths. */
  record Distance(Name target, long limit) implements Result {}

  /** The last nodes or, if {@code costs}, the cost of each path in their place. */
  record Nodes(boolean costs, boolean distinct, long limit) implements Result {}

  /**
   * One aggregate for each group of paths.
   *
   * @param costs whether each path's cost stands in place of its last node
   * @param distinctNodes whether each last node counts once
   * @param ranking the order in which the limit takes groups, or null if any will do
   */
  record Summary(
      AggregateFunction function,
      boolean costs,
      boolean distinctNodes,
      Grouping grouping,
      @Nullable Ranking ranking,
      long limit)
      implements Result {}

  /**
   * A row of columns for each path.
   *
   * @param of the paths: {@link Paths} or a {@link Distance}
   * @param rank the order in which the limit takes rows, or null if any will do
   */
  record Table(Result of, List<Column> columns, boolean distinct, @Nullable Rank rank, long limit)
      implements Result {}

  /** An order of a table's rows, by the column with an index. */
  record Rank(int column, boolean largestFirst) {}

  /** The longest of the shortest paths. */
  record Diameter() implements Result {}

  /** The longest path of a search, by edges or by cost. */
  record Longest(int offset) implements Result {}

  /**
   * A whole-graph algorithm, on the graph that has an edge from each path's start to its end.
   *
   * @param ranking the order in which the limit takes rows, or null if any will do
   */
  record Analysis(
      GraphFunction function, Arguments arguments, View view, @Nullable Ranking ranking, long limit)
      implements Result {
    /** Whether each of its rows is a node with a number, by which they can be ranked. */
    public boolean givesNumbers() {
      return view == View.SIZES || function.value() != GraphFunction.Value.NODE;
    }
  }

  /** What is shown of an algorithm's answer. */
  enum View {
    /** Each node with its value. */
    VALUES,
    /** Each component or community with its number of nodes. */
    SIZES,
    /** How many components or communities there are. */
    COUNT
  }
}
