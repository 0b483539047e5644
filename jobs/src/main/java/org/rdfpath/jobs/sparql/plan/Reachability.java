package org.rdfpath.jobs.sparql.plan;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.sparql.solution.PatternTerm;

/**
 * The pairs of nodes that some steps connect, each pair once. A property path that ends in {@code
 * *}, {@code +} or {@code ?} means this, and so do the distinct ends of a chain of patterns. It is
 * searched from its {@code near} end.
 *
 * @param starts solutions that bind the near end and that these will be joined with; or null to
 *     search from the constant there, or else from every node
 * @param cap how many solutions the first attempt of a limit allows, or 0 if all are needed
 */
public record Reachability(
    PatternTerm near,
    List<Op> steps,
    PatternTerm far,
    String written,
    Table.@Nullable Stored starts,
    Wanted wanted,
    long cap)
    implements Table {

  /** What is needed of the pairs. */
  public enum Wanted {
    PAIRS(""),
    /** Only the ends, so that all starts can share one search. An end may come several times. */
    ENDS(", for its ends"),
    /** Only the starts, in solutions whose weights add up to the numbers of their ends. */
    COUNTS(", and count the ends");

    private final String text;

    Wanted(String text) {
      this.text = text;
    }
  }

  public Reachability(PatternTerm near, List<Op> steps, PatternTerm far, String written) {
    this(near, steps, far, written, null, Wanted.PAIRS, 0);
  }

  public Reachability reversed() {
    return new Reachability(far, Ops.reversed(steps), near, written, starts, wanted, cap);
  }

  public Reachability from(Table.Stored other) {
    return new Reachability(near, steps, far, written, other, wanted, cap);
  }

  public Reachability wanting(Wanted other) {
    return new Reachability(near, steps, far, written, starts, other, cap);
  }

  public Reachability cappedAt(long other) {
    return new Reachability(near, steps, far, written, starts, wanted, other);
  }

  /** Whether it gives every pair of a start and an end. */
  public boolean givesPairs() {
    return wanted == Wanted.PAIRS && cap == 0;
  }

  /** The slots that it binds. */
  public Set<Integer> slots() {
    Set<Integer> slots =
        new TreeSet<>(
            List.of(
                wanted == Wanted.ENDS ? -1 : near.slot(),
                wanted == Wanted.COUNTS ? -1 : far.slot()));
    slots.remove(-1);
    return slots;
  }

  @Override
  public String text() {
    return "search "
        + written
        + (starts != null
            ? " from the nodes of " + starts.name().name()
            : near.isVariable() ? " from every node" : "")
        + wanted.text
        + (cap > 0 ? ", up to the cap" : "");
  }
}
