package org.rdfpath.jobs.pattern;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * Guesses how many records a walk along some steps makes. Rules compare these guesses to choose
 * between two ways to the same paths, and so do the strategies of a search.
 *
 * <p>From a few named nodes it counts the first edges exactly. After that, each hop multiplies the
 * records by the predicate's average degree, and a search cannot reach more nodes than have its
 * edges.
 */
public record WalkEstimator(Store store) {
  /** For more ranges and predicates than this, counting their edges would read too many pages. */
  private static final int MAX_LOOKUPS = 64;

  /** The share of terms taken to pass a test that needs a scan of the dictionary. */
  private static final double TEXT_SHARE = 0.001;

  /** How deep a search without a bound is taken to go, unless it runs out of nodes. */
  public static final int TYPICAL_DEPTH = 12;

  /**
   * A walk so far.
   *
   * @param starts how many starts its paths have
   * @param rows how many records it has now
   * @param work how many it has made in all
   * @param at the nodes at which they stand, if those are known
   */
  public record Walk(double starts, double rows, double work, IdSet.@Nullable Ranges at) {
    Walk with(double otherRows, double moreWork) {
      return new Walk(Math.min(starts, otherRows), otherRows, work + moreWork, null);
    }
  }

  /**
   * The walk from some nodes, or from every node, along some steps.
   *
   * @param merges whether the records at one node become one
   */
  public Walk walk(IdSet.@Nullable Ranges starts, List<Op> steps, boolean merges) {
    Walk walk = starts(starts, steps);
    return along(
        walk.with(walk.rows(), walk.rows()),
        walk.at(),
        steps.subList(Ops.firstKeeps(steps), steps.size()),
        merges);
  }

  /** Such a walk before its first hop. */
  public Walk starts(IdSet.@Nullable Ranges starts, List<Op> steps) {
    double rows = (double) (starts == null ? Ops.startCount(steps, store) : starts.size());
    Walk walk = new Walk(rows, rows, 0, starts);
    for (Cond condition : Ops.conditions(steps.subList(0, Ops.firstKeeps(steps)))) {
      Walk set = nodes(condition);
      if (set.rows() < walk.rows()) {
        walk = new Walk(set.rows(), set.rows(), set.work(), set.at());
      }
    }
    return walk;
  }

  /** Whether a search has so low a bound that a walk takes in all its hops. */
  public static boolean isGuessedToItsEnd(Op.Search search) {
    return search.maxHops() <= TYPICAL_DEPTH;
  }

  /**
   * The nodes that meet a condition, and the work of finding them; infinitely many if that is not
   * known.
   */
  public Walk nodes(Cond condition) {
    Optional<IdSet.Ranges> ranges = condition.ranges();
    if (ranges.isPresent()) {
      double size = (double) ranges.get().size();
      return new Walk(size, size, 0, ranges.get());
    } else if (condition instanceof Cond.Passes passes) {
      double scanned = (double) passes.test().candidates().size();
      double size = (double) passes.test().certain().size() + TEXT_SHARE * scanned;
      return new Walk(size, size, 0, null);
    } else if (condition instanceof Cond.Precomputed precomputed) {
      return nodes(precomputed.operand());
    } else if (condition instanceof Cond.Reaches reaches && Ops.canReverse(reaches.path())) {
      return walk(null, Ops.reversed(reaches.path()), true);
    } else if (condition instanceof Cond.And and) {
      return and.operands().stream()
          .map(this::nodes)
          .min(Comparator.comparingDouble(Walk::rows))
          .orElseThrow();
    } else if (condition instanceof Cond.Or or) {
      return or.operands().stream()
          .map(this::nodes)
          .reduce((left, right) -> left.with(left.rows() + right.rows(), right.work()))
          .orElseThrow();
    }
    return new Walk(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, null);
  }

  /**
   * The work that a strategy adds by turning a condition into the set of all nodes that meet it.
   * Only conditions of one edge count, because others can test those node by node; a longer one
   * becomes a set under every strategy.
   */
  public double setWork(Cond condition) {
    if (condition instanceof Cond.Reaches reaches && Ops.beforeLastKeeps(reaches.path()) == 1) {
      return nodes(condition).work();
    }
    return Conds.operands(condition).stream().mapToDouble(this::setWork).sum();
  }

  /** The walk of one start along some steps. */
  public Walk fromOneStart(List<Op> steps) {
    return along(new Walk(1, 1, 0, null), null, steps, false);
  }

  private Walk along(Walk start, IdSet.@Nullable Ranges from, List<Op> steps, boolean merges) {
    Walk walk = start;
    IdSet.Ranges at = from;
    Edges arrivedBy = null;
    for (Op op : steps) {
      if (op instanceof Op.Keep keep) {
        walk = walk.with(walk.rows() * share(keep.condition(), arrivedBy), 0);
        continue;
      } else if (Ops.staysPut(op)) {
        continue;
      }
      arrivedBy = Ops.allEdges(List.of(op));
      walk = after(walk, at, op instanceof Op.FollowWhere where ? where.follow() : op, merges);
      at = null;
    }
    return walk;
  }

  private Walk after(Walk walk, IdSet.@Nullable Ranges at, Op op, boolean merges) {
    if (op instanceof Op.Follow follow) {
      Edges edges = follow.edges();
      double rows =
          isFew(at, edges)
              ? edgesFrom(requireNonNull(at), edges)
              : walk.rows() * edges.degree(store);
      return walk.with(
          merges ? Math.min(rows, (double) edges.reversed().nodes(store)) : rows, rows);
    } else if (op instanceof Op.Either either) {
      Walk all = walk.with(0, 0);
      for (List<Op> branch : either.branches()) {
        Walk one = along(walk, at, branch, merges);
        all = walk.with(all.rows() + one.rows(), all.work() + one.work() - 2 * walk.work());
      }
      return all;
    } else if (op instanceof Op.Times times) {
      Walk longer =
          repeated(
              walk, at, times.body(), times.max(), merges ? ends(times.body()) : Double.MAX_VALUE);
      return times.min() == 0 ? longer.with(longer.rows() + walk.rows(), 0) : longer;
    }
    Walk searched = walk;
    for (Op.Search search : ((Op.Searches) op).run()) {
      double kept = search.optional() ? searched.rows() : 0;
      searched =
          repeated(
              searched,
              at,
              search.body(),
              search.maxHops(),
              Math.max(1, merges ? 1 : searched.starts()) * ends(search.body()));
      searched =
          along(searched.with(searched.rows() + kept, 0), null, Ops.keeps(search.last()), merges);
    }
    return searched;
  }

  /** The records of all passes through a body, of which there are at most {@code limit}. */
  private Walk repeated(
      Walk start, IdSet.@Nullable Ranges at, List<Op> body, int passes, double limit) {
    Walk first = along(new Walk(start.starts(), start.rows(), 0, null), at, body, false);
    Walk each = at == null ? first.with(first.rows(), 0) : fromOneStart(body);
    double scale = at == null ? Math.max(1e-9, start.rows()) : 1;
    double frontier = Math.min(first.rows(), limit);
    double rows = frontier;
    double work = first.work();
    for (int pass = 2; pass <= Math.min(passes, TYPICAL_DEPTH); pass++) {
      work += frontier * each.work() / scale;
      frontier = Math.min(frontier * each.rows() / scale, limit - rows);
      rows += frontier;
    }
    return start.with(rows, work);
  }

  private double ends(List<Op> steps) {
    return (double) Ops.allEdges(steps).reversed().nodes(store);
  }

  /** The share of the paths that have come by some edges whose last node meets a condition. */
  private double share(Cond condition, @Nullable Edges arrivedBy) {
    Walk set = nodes(condition);
    if (arrivedBy == null) {
      return Traversal.UNKNOWN_SHARE;
    }
    Edges back = arrivedBy.reversed();
    return isFew(set.at(), back)
        ? edgesFrom(requireNonNull(set.at()), back) / Math.max(1, back.count(store))
        : Math.min(
            Double.isInfinite(set.rows()) ? Traversal.UNKNOWN_SHARE : 1,
            set.rows() / Math.max(1, back.nodes(store)));
  }

  private static boolean isFew(IdSet.@Nullable Ranges nodes, Edges edges) {
    return nodes != null && (long) nodes.ranges().size() * edges.ids().size() <= MAX_LOOKUPS;
  }

  private double edgesFrom(IdSet.Ranges nodes, Edges edges) {
    long count = 0;
    for (long edge : edges.ids()) {
      Adjacency adjacency = store.adjacency(edge);
      count += nodes.ranges().stream().mapToLong(adjacency::edgesFrom).sum();
    }
    return (double) count;
  }

  /**
   * The nodes that meet a condition of one edge to a few nodes, if they are at most {@code limit}.
   * It reads a few pages.
   */
  public Optional<IdSet.Ranges> lookUp(Cond condition, int limit) {
    if (!(condition instanceof Cond.Reaches reaches)
        || reaches.path().size() != 2
        || !(reaches.path().get(0) instanceof Op.Follow follow)
        || !(reaches.path().get(1) instanceof Op.Keep keep)) {
      return Optional.empty();
    }
    Edges back = follow.edges().reversed();
    return keep.condition()
        .ranges()
        .filter(far -> isFew(far, back) && edgesFrom(far, back) <= limit)
        .map(far -> neighbours(far, back));
  }

  private IdSet.Ranges neighbours(IdSet.Ranges nodes, Edges edges) {
    List<IdRange> found = new ArrayList<>();
    for (long edge : edges.ids()) {
      EdgeCursor cursor = store.adjacency(edge).cursor();
      for (IdRange range : nodes.ranges()) {
        for (boolean more = cursor.seek(range.from());
            more && cursor.from() < range.to();
            more = cursor.next()) {
          found.add(new IdRange(cursor.to(), cursor.to() + 1));
        }
      }
    }
    return IdSet.of(found);
  }
}
