package org.rdfpath.jobs.library.order;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Dominance;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Rings;

/**
 * What a path must obey as a whole: the orders along it, and either {@code --cycles} or the rule of
 * {@link Rings}. Under such a constraint a search cannot keep just the shortest path to a node, as
 * that one may arrive too late to go on. It keeps every path that no better one can stand in for,
 * and {@link ChooseBest} decides once the last constrained step is taken.
 *
 * <p>The rule on revisits makes almost all paths incomparable, so it is first relaxed. If the best
 * paths of the relaxed problem happen to obey it, they are the best that do.
 *
 * @param enforced whether each hop is held to the rule on revisits; if not, it is relaxed
 * @param mayTurnBack whether the steps have some edge in both directions. The shortest way back to
 *     the start is then no ring, so even the relaxed rule forbids it
 */
public record Constraint(
    Dominance dominance, Cycles cycles, boolean rings, boolean enforced, boolean mayTurnBack)
    implements Serializable {
  public Constraint relaxed() {
    return new Constraint(dominance, cycles, rings, false, mayTurnBack);
  }

  /** Whether there is a rule on revisits at all. */
  public boolean limitsRevisits() {
    return rings || cycles != Cycles.ALL;
  }

  /** What the records hold on the way. */
  public Payload payload() {
    return Payload.wholePaths(enforced && !rings ? cycles : Cycles.ALL);
  }

  public boolean allows(EncodedPath path) {
    return rings ? Rings.allow(path) : cycles.allows(path);
  }

  /**
   * Whether a path breaks the rule in a way that all which it was compared with share, so that no
   * other was dropped in vain for it.
   */
  boolean isHopeless(EncodedPath path) {
    if (rings) {
      return Rings.passesItsStart(path) || Rings.closesByItsFirstTriple(path);
    }
    int from = path.trace().searched();
    EncodedPath rest =
        new EncodedPath(
            path.end(),
            path.node(from),
            path.length() - from,
            1,
            Arrays.copyOfRange(path.hops(), 2 * from, path.hops().length),
            EncodedPath.NONE);
    return !cycles.allows(rest)
        || (cycles == Cycles.NONE && path.length() > 0 && path.end() == path.start());
  }

  /** After a hop of a search: drops a path that cannot count, and sets apart those that differ. */
  public MapOperator<EncodedPath, EncodedPath> scoping() {
    return path ->
        (rings ? isHopeless(path) : path.end() == path.start())
            ? null
            : path.withScope(scope(path));
  }

  private long[] scope(EncodedPath path) {
    LongArrayList scope = new LongArrayList();
    if (rings && mayTurnBack) {
      scope.addElements(0, path.hops(), 0, 2);
    }
    if (enforced && limitsRevisits()) {
      scope.addElements(scope.size(), (rings ? Cycles.NONE : cycles).memory(path));
      scope.add(-1);
    }
    dominance.addTo(scope, path.trace());
    return scope.toLongArray();
  }

  /** After a search: notes in each path where that has ended. */
  public static MapOperator<EncodedPath, EncodedPath> marking() {
    return path ->
        path.withScope(EncodedPath.NONE).withTrace(path.trace().searchedUpTo(path.length()));
  }

  /** Paths of one end, start and scope together, each after all that dominate it. */
  public Order<EncodedPath> order() {
    return new BestFirst(dominance);
  }

  private record BestFirst(Dominance dominance) implements Order<EncodedPath> {
    @Override
    public int compare(EncodedPath left, EncodedPath right) {
      int order = compareGroups(left, right);
      return order != 0 ? order : dominance.compare(left, right);
    }

    @Override
    public int compareGroups(EncodedPath left, EncodedPath right) {
      return PathOrder.BY_END_AND_START.compareGroups(left, right);
    }

    @Override
    public long major(EncodedPath path) {
      return path.end();
    }

    @Override
    public long minor(EncodedPath path) {
      return PathOrder.BY_END_AND_START.minor(path);
    }
  }
}
