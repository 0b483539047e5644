package org.rdfpath.jobs.pattern;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.store.Store;

/** What can be told of a sequence of operations without running it. */
public final class Ops {
  private Ops() {}

  /** How many edges every path of these operations has, if all have the same number. */
  public static OptionalLong fixedLength(List<Op> ops) {
    long length = 0;
    for (Op op : ops) {
      OptionalLong own = fixedLength(op);
      if (own.isEmpty()) {
        return own;
      }
      length += own.getAsLong();
    }
    return OptionalLong.of(length);
  }

  private static OptionalLong fixedLength(Op op) {
    if (op instanceof Op.Either either) {
      List<OptionalLong> lengths =
          either.branches().stream().map(Ops::fixedLength).distinct().toList();
      return lengths.size() == 1 ? lengths.get(0) : OptionalLong.empty();
    } else if (op instanceof Op.Times times) {
      OptionalLong body = fixedLength(times.body());
      return body.isPresent() && times.min() == times.max()
          ? OptionalLong.of(body.getAsLong() * times.min())
          : OptionalLong.empty();
    }
    return op instanceof Op.Searches ? OptionalLong.empty() : OptionalLong.of(staysPut(op) ? 0 : 1);
  }

  /** Whether an operation only checks or charges the node at which a path is. */
  public static boolean staysPut(Op op) {
    return op instanceof Op.Keep || op instanceof Op.KeepByStart || op instanceof Op.Charge;
  }

  /** The edges of an operation that is a single hop, or else null. */
  public static @Nullable Edges edgesOf(Op op) {
    Op plain = op instanceof Op.FollowWhere where ? where.follow() : op;
    return plain instanceof Op.Follow follow ? follow.edges() : null;
  }

  /** The order that an operation holds its hop to, if any. */
  public static HopOrder orderOf(Op op) {
    return op instanceof Op.FollowWhere where ? where.order() : HopOrder.NONE;
  }

  public static boolean hasOrder(List<Op> ops) {
    return everyOp(ops).anyMatch(op -> !orderOf(op).isNone());
  }

  /** The operations directly inside one. */
  public static List<List<Op>> inside(Op op) {
    if (op instanceof Op.Either either) {
      return either.branches();
    } else if (op instanceof Op.Times times) {
      return List.of(times.body());
    }
    return op instanceof Op.Searches searches
        ? searches.run().stream().map(Op.Search::body).toList()
        : List.of();
  }

  /** These operations and all that stand inside them, but for those in conditions. */
  public static Stream<Op> everyOp(List<Op> ops) {
    return ops.stream()
        .flatMap(op -> Stream.concat(Stream.of(op), inside(op).stream().flatMap(Ops::everyOp)));
  }

  /** The edges of each single hop among some operations, at any depth, in turn. */
  public static List<Edges> legs(List<Op> ops) {
    return everyOp(ops).map(Ops::edgesOf).filter(Objects::nonNull).toList();
  }

  /** How many of the operations come before the first that is free of searches to the end. */
  public static int afterLastSearch(List<Op> ops) {
    int index = ops.size();
    while (index > 0 && !searches(ops.get(index - 1))) {
      index--;
    }
    return index;
  }

  /**
   * Likewise, for all that need to know a path's start: searches, and conditions with {@code
   * start()}.
   */
  public static int afterLastUseOfStart(List<Op> ops) {
    int index = ops.size();
    while (index > 0
        && everyOp(List.of(ops.get(index - 1)))
            .noneMatch(op -> op instanceof Op.Searches || op instanceof Op.KeepByStart)) {
      index--;
    }
    return index;
  }

  /** Whether the operations end in a search that has no path from a node to itself. */
  public static boolean endsAwayFromStart(List<Op> ops) {
    return ops.get(ops.size() - 1) instanceof Op.Searches searches
        && !searches.lastSearch().optional();
  }

  private static boolean searches(Op op) {
    return op instanceof Op.Searches
        || inside(op).stream().anyMatch(inner -> afterLastSearch(inner) > 0);
  }

  /** Whether the operations only follow edges and check nodes. */
  public static boolean arePlain(List<Op> ops) {
    return ops.stream().allMatch(op -> edgesOf(op) != null || op instanceof Op.Keep);
  }

  /** The edges that a path can begin with. */
  public static Edges firstEdges(List<Op> ops) {
    List<Edges> first = new ArrayList<>();
    for (Op op : ops) {
      Stream.ofNullable(edgesOf(op)).forEach(first::add);
      List<List<Op>> beginnings =
          op instanceof Op.Searches searches
              ? inside(op)
                  .subList(
                      0,
                      Math.min(
                          searches.run().size(),
                          1 + (int) searches.run().stream().takeWhile(Op.Search::optional).count()))
              : inside(op);
      beginnings.stream()
          .filter(inner -> !inner.isEmpty())
          .forEach(inner -> first.add(firstEdges(inner)));
      if (!canBeEmpty(List.of(op))) {
        break;
      }
    }
    return union(first);
  }

  /** Whether the operations have a path of no edge. */
  public static boolean canBeEmpty(List<Op> ops) {
    return ops.stream().allMatch(Ops::canBeEmpty);
  }

  private static boolean canBeEmpty(Op op) {
    if (op instanceof Op.Searches searches) {
      return searches.run().stream()
          .allMatch(search -> search.optional() || canBeEmpty(search.body()));
    }
    return staysPut(op)
        || (op instanceof Op.Times times && times.min() == 0)
        || inside(op).stream().anyMatch(Ops::canBeEmpty);
  }

  /** About how many nodes the operations can begin at: any, if they have a path of no edge. */
  public static long startCount(List<Op> ops, Store store) {
    return canBeEmpty(ops) ? store.dictionary().all().size() : firstEdges(ops).nodes(store);
  }

  /** Every edge that a path can have. */
  public static Edges allEdges(List<Op> ops) {
    List<Edges> all = new ArrayList<>();
    for (Op op : ops) {
      Stream.ofNullable(edgesOf(op)).forEach(all::add);
      inside(op).forEach(inner -> all.add(allEdges(inner)));
    }
    return union(all);
  }

  public static Edges union(List<Edges> edges) {
    return edges.size() == 1
        ? edges.get(0)
        : new Edges(
            edges.stream().flatMap(one -> one.ids().stream()).distinct().toList(),
            edges.stream().map(Edges::text).collect(joining(" | ", "(", ")")));
  }

  /**
   * Whether no search stands inside a group or another search, and no condition looks at the start.
   * Only then can {@link #reversed} turn them round.
   */
  public static boolean canReverse(List<Op> ops) {
    return everyOp(ops).noneMatch(Op.KeepByStart.class::isInstance)
        && ops.stream()
            .flatMap(op -> inside(op).stream())
            .allMatch(inner -> afterLastSearch(inner) == 0);
  }

  /**
   * A shortest path of single edges from the start has no cycle, so every rule on cycles allows it.
   */
  public static boolean hasOnlySimplePaths(List<Op> ops) {
    List<Op> moves = ops.stream().filter(op -> !staysPut(op)).toList();
    return moves.size() == 1
        && moves.get(0) instanceof Op.Searches searches
        && searches.run().size() == 1
        && fixedLength(searches.run().get(0).body()).equals(OptionalLong.of(1));
  }

  /**
   * The same paths, walked from their last nodes. Searches keep the shortest path between two nodes
   * in either direction, but what they make of the path's own start, and of each other, is the
   * caller's concern.
   */
  public static List<Op> reversed(List<Op> ops) {
    List<Op> reversed = new ArrayList<>();
    for (Op op : ops) {
      if (op instanceof Op.Follow follow) {
        reversed.add(new Op.Follow(follow.edges().reversed(), follow.step()));
      } else if (op instanceof Op.FollowWhere where) {
        reversed.add(where.with(where.follow().edges().reversed(), where.local()));
      } else if (op instanceof Op.Either either) {
        reversed.add(new Op.Either(either.branches().stream().map(Ops::reversed).toList()));
      } else if (op instanceof Op.Times times) {
        reversed.add(new Op.Times(reversed(times.body()), times.min(), times.max()));
      } else if (op instanceof Op.Searches searches) {
        for (Op.Search search : searches.run()) {
          reversed.addAll(search.withBody(reversed(search.body())).endingAt(List.of()).asSteps());
          reversed.addAll(keeps(search.last()));
        }
      } else {
        reversed.add(op);
      }
    }
    Collections.reverse(reversed);
    return Rewrites.chargingLast(reversed);
  }

  /** How many of the operations come before the conditions at their end. */
  public static int beforeLastKeeps(List<Op> ops) {
    int index = ops.size();
    while (index > 0 && ops.get(index - 1) instanceof Op.Keep) {
      index--;
    }
    return index;
  }

  /** How many conditions the operations begin with. */
  public static int firstKeeps(List<Op> ops) {
    return (int) ops.stream().takeWhile(op -> op instanceof Op.Keep).count();
  }

  /** The least that records must hold on their way through some steps, under no rule on cycles. */
  public static Payload leastPayload(List<Op> steps, Payload needed, Shortest shortest) {
    if (needed.hops()
        || (needed.detail() == Payload.Detail.COUNTS
            && !Ambiguity.makeEachPathOnce(steps, shortest))) {
      return Payload.wholePaths(Cycles.ALL);
    }
    return afterLastUseOfStart(steps) > 0
        ? new Payload(needed.detail(), false, false, shortest.byCost(), Cycles.ALL).forSearch()
        : needed;
  }

  public static List<Op> keeps(List<Cond> conditions) {
    return conditions.stream().<Op>map(Op.Keep::new).toList();
  }

  public static List<Cond> conditions(List<Op> keeps) {
    return keeps.stream().map(op -> ((Op.Keep) op).condition()).toList();
  }

  public static List<Op> concat(List<Op> first, List<Op> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
