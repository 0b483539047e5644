package org.rdfpath.jobs.pattern;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.parser.Repeat;

/**
 * Glushkov's construction of an {@link Automaton} from steps. Each edge that the steps write
 * becomes a state. For each part of the steps it works out the states in which that part's paths
 * can begin and end, and wherever one part follows another it joins the ends of the first to the
 * beginnings of the second. A search follows itself.
 *
 * <p>An automaton cannot count, so a bound on hops becomes a bound on the length of the whole path.
 * That is the same only for one search whose paths grow evenly; see {@link #canBuild}.
 */
public final class Glushkov {
  /** The most states. The transitions can be as many as their square. */
  private static final int MAX_STATES = 500;

  /** A state at the beginning or the end of a part, and what the node on that side must meet. */
  private record Border(int state, List<Cond> conditions, boolean avoidsStart) {
    Border and(List<Cond> more, boolean avoiding) {
      return new Border(
          state,
          Stream.concat(conditions.stream(), more.stream()).toList(),
          avoidsStart || avoiding);
    }
  }

  /**
   * The borders of some steps.
   *
   * @param empty for each way in which they have a path of no edge, what its node must meet
   */
  private record Part(List<Border> first, List<Border> last, List<List<Cond>> empty) {}

  private final List<Edges> edges = new ArrayList<>(List.of(Edges.NONE, Edges.NONE));
  private final Set<Automaton.Transition<List<Cond>>> transitions = new LinkedHashSet<>();
  private final boolean mayReturn;

  private Glushkov(boolean mayReturn) {
    this.mayReturn = mayReturn;
  }

  /**
   * Whether some steps have an automaton here: they charge nothing and ask nothing of statements.
   */
  public static boolean canBuild(List<Op> steps) {
    List<Op> all = Ops.everyOp(steps).limit(MAX_STATES).toList();
    return all.size() < MAX_STATES
        && all.stream()
            .noneMatch(
                op ->
                    op instanceof Op.FollowWhere
                        || op instanceof Op.KeepByStart
                        || op instanceof Op.Charge
                        || op instanceof Op.Times)
        && (isLinear(steps)
            || searches(steps).allMatch(search -> search.maxHops() == Repeat.Search.UNBOUNDED));
  }

  /** Whether the steps have no alternatives and at most one search, as in {@code a > b(*5) > c}. */
  public static boolean isLinear(List<Op> steps) {
    return Ops.everyOp(steps).noneMatch(Op.Either.class::isInstance)
        && searches(steps).count() <= 1;
  }

  private static Stream<Op.Search> searches(List<Op> steps) {
    return Ops.everyOp(steps)
        .flatMap(
            op -> op instanceof Op.Searches searches ? searches.run().stream() : Stream.empty());
  }

  /**
   * The automaton of some steps.
   *
   * @param mayReturn whether a hop of a search may end at the path's start
   */
  public static Automaton<List<Cond>> of(List<Op> steps, boolean mayReturn) {
    Glushkov builder = new Glushkov(mayReturn);
    Border start = new Border(Automaton.START, List.of(), false);
    Part whole =
        builder.then(new Part(List.of(), List.of(start), List.of()), builder.sequence(steps));
    builder.join(whole.last, List.of(new Border(Automaton.END, List.of(), false)));
    // Every edge is counted once among the states, and those of a search again for each further
    // hop.
    long repeated =
        searches(steps)
            .mapToLong(search -> (search.maxHops() - 1L) * Ops.fixedLength(search.body()).orElse(1))
            .sum();
    return new Automaton<>(
        builder.edges,
        List.copyOf(builder.transitions),
        (int) Math.min(Integer.MAX_VALUE, builder.edges.size() - 2 + repeated));
  }

  private Part sequence(List<Op> steps) {
    Part part = checks(List.of());
    for (Op op : steps) {
      part = then(part, part(op));
    }
    return part;
  }

  private Part part(Op op) {
    if (op instanceof Op.Follow follow) {
      List<Border> state = List.of(new Border(edges.size(), List.of(), false));
      edges.add(follow.edges());
      return new Part(state, state, List.of());
    } else if (op instanceof Op.Keep keep) {
      return checks(List.of(keep.condition()));
    } else if (op instanceof Op.Either either) {
      return either.branches().stream().map(this::sequence).reduce(Glushkov::either).orElseThrow();
    }
    Part run = checks(List.of());
    for (Op.Search search : ((Op.Searches) op).run()) {
      Part hop = sequence(search.body());
      List<Border> ends = hop.last.stream().map(end -> end.and(List.of(), !mayReturn)).toList();
      join(ends, hop.first);
      run =
          then(
              then(
                  run,
                  new Part(hop.first, ends, search.optional() ? List.of(List.of()) : hop.empty)),
              checks(search.last()));
    }
    return run;
  }

  private static Part checks(List<Cond> conditions) {
    return new Part(List.of(), List.of(), List.of(conditions));
  }

  private static Part either(Part one, Part other) {
    return new Part(
        both(one.first, other.first), both(one.last, other.last), both(one.empty, other.empty));
  }

  private Part then(Part one, Part other) {
    join(one.last, other.first);
    return new Part(
        both(one.first, with(other.first, one.empty)),
        both(with(one.last, other.empty), other.last),
        one.empty.stream()
            .flatMap(first -> other.empty.stream().map(second -> both(first, second)))
            .distinct()
            .toList());
  }

  private void join(List<Border> ends, List<Border> beginnings) {
    for (Border end : ends) {
      for (Border next : beginnings) {
        transitions.add(
            new Automaton.Transition<>(
                end.state, next.state, both(end.conditions, next.conditions), end.avoidsStart));
      }
    }
  }

  /** The borders that remain if a neighbouring part is skipped in each of its ways. */
  private static List<Border> with(List<Border> borders, List<List<Cond>> skips) {
    return skips.stream()
        .flatMap(conditions -> borders.stream().map(border -> border.and(conditions, false)))
        .distinct()
        .toList();
  }

  private static <T> List<T> both(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}
