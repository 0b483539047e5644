package org.rdfpath.jobs.sparql.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.algebra.op.OpService;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.steps.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.PatternTerm;

/** The leaves of a logical plan. */
public sealed interface Table extends SparqlNode {
  @Override
  default SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
    return this;
  }

  /**
   * The matches of a triple pattern; in order of the slot {@code order}, if the pattern can give
   * them so.
   */
  record Match(EncodedPattern pattern, int order) implements Table {
    public Match(EncodedPattern pattern) {
      this(pattern, -1);
    }

    @Override
    public String text() {
      return "select " + pattern.text();
    }
  }

  /**
   * The distinct subjects, objects or predicates of a pattern's matches, each perhaps with its
   * number of matches. Nodes come from one column of the partitions, and counts without a node from
   * the manifest.
   *
   * @param slot that of the subject or the object, or -1 to keep neither
   * @param byPredicate whether the predicate's variable is kept
   * @param weightSlot where each says how many matches it stands for, or -1
   */
  record Degrees(EncodedPattern pattern, int slot, boolean byPredicate, int weightSlot)
      implements Table {
    /** The slots that it keeps. */
    public Set<Integer> slots() {
      Set<Integer> slots = new TreeSet<>(List.of(slot, byPredicate ? pattern.predicateSlot() : -1));
      slots.remove(-1);
      return slots;
    }

    @Override
    public String text() {
      String node = slot < 0 ? "" : slot == pattern.subject().slot() ? "subject" : "object";
      String kept = !byPredicate ? node : slot < 0 ? "predicate" : "predicate and " + node;
      return (weightSlot < 0 ? "find " : "count ")
          + pattern.text()
          + (kept.isEmpty() ? "" : " by " + kept)
          + (slot < 0 ? ", from the manifest" : "");
    }
  }

  /** Solutions that the query lists, all of which bind the {@code certain} slots. */
  record Values(List<EncodedSolution> rows, Set<Integer> certain) implements Table {
    /** The one solution that binds nothing, and so joins with every other. */
    public static final Values UNIT = new Values(List.of(EncodedSolution.EMPTY), Set.of());

    public static final Values NONE = new Values(List.of(), Set.of());

    @Override
    public String text() {
      return rows.size() + (rows.size() == 1 ? " listed solution" : " listed solutions");
    }
  }

  /** The matches of a pattern, which a {@link JoinNode.Selection} further up has selected. */
  record Selected(Variable<Flow<EncodedSolution>> name, EncodedPattern pattern) implements Table {
    @Override
    public String text() {
      return "take " + name.name();
    }
  }

  /**
   * Reads the solutions that a {@link JoinNode.Feed} or a {@link JoinNode.SidedJoin} above it has
   * stored under a name. The three sets of slots are their {@link Bindings}.
   */
  record Stored(
      Variable<Dataset<EncodedSolution>> name,
      Set<Integer> certain,
      Set<Integer> expected,
      Set<Integer> possible,
      double rows)
      implements Table {
    @Override
    public String text() {
      return "read " + name.name();
    }
  }

  /**
   * A property path that ends in {@code *}, {@code +} or {@code ?}, which is searched from its
   * {@code near} end.
   *
   * @param turned the same steps, from the far end
   * @param starts solutions that bind the near end and that these will be joined with; or null to
   *     search from the constant there, or else from every node
   * @param mode how the search may save work
   */
  record Closure(
      PatternTerm near,
      List<Op> steps,
      List<Op> turned,
      PatternTerm far,
      boolean canBeEmpty,
      String written,
      @Nullable Stored starts,
      Mode mode)
      implements Table {
    /** What is needed of the pairs of a start and an end. */
    public enum Mode {
      /** All of them. */
      PAIRS,
      /** As many as the attempt of a limit allows. */
      CAPPED,
      /** Only whether the constant at the far end is reached. */
      TARGET,
      /** The same, by a search from each end. */
      BOTH_ENDS,
      /** Only the ends, each once, so that all starts share one search. */
      ENDS,
      /** All of them, found by each task for one start at a time. */
      EACH_START,
      /** Likewise, but only each start, with the number of its ends as its weight. */
      COUNTS
    }

    public Closure reversed() {
      return new Closure(far, turned, steps, near, canBeEmpty, written, starts, mode);
    }

    public Closure from(Stored other) {
      return new Closure(near, steps, turned, far, canBeEmpty, written, other, mode);
    }

    public Closure in(Mode other) {
      return new Closure(near, steps, turned, far, canBeEmpty, written, starts, other);
    }

    /** The search, if the path is {@code +} or {@code *} of something. */
    public Optional<Op.Search> search() {
      List<Op> some = steps.get(0) instanceof Op.Either either ? either.branches().get(1) : steps;
      return some.size() == 1 && some.get(0) instanceof Op.Searches searches
          ? Optional.of(searches.lastSearch())
          : Optional.empty();
    }

    /** The edges of each hop of that search, if it repeats a plain sequence of hops. */
    public Optional<List<Edges>> hops() {
      return search()
          .map(Op.Search::body)
          .filter(body -> body.stream().allMatch(Closure::isOneHop))
          .map(body -> body.stream().map(step -> Ops.allEdges(List.of(step))).toList());
    }

    private static boolean isOneHop(Op step) {
      return step instanceof Op.Follow
          || (step instanceof Op.Either either
              && either.branches().stream()
                  .allMatch(branch -> branch.size() == 1 && isOneHop(branch.get(0))));
    }

    /** Whether it gives every pair of a start and an end. */
    public boolean givesPairs() {
      return mode == Mode.PAIRS || mode == Mode.EACH_START;
    }

    /** The slots that it binds. */
    public Set<Integer> slots() {
      Set<Integer> slots =
          new TreeSet<>(
              List.of(mode == Mode.ENDS ? -1 : near.slot(), mode == Mode.COUNTS ? -1 : far.slot()));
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
          + switch (mode) {
            case PAIRS -> "";
            case CAPPED -> ", up to the cap";
            case TARGET -> ", until it reaches the other end";
            case BOTH_ENDS -> ", from both ends";
            case ENDS -> ", all at once";
            case EACH_START -> ", one start at a time";
            case COUNTS -> ", one start at a time, and count the ends";
          };
    }
  }

  /**
   * The solutions of another endpoint.
   *
   * @param slots those of its variables
   * @param partners for a slot, the local solutions that these will be joined with on it
   */
  record Service(OpService op, Set<Integer> slots, Map<Integer, Stored> partners) implements Table {
    @Override
    public String text() {
      return "SERVICE <" + op.getService().getURI() + ">";
    }
  }
}
