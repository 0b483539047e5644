package org.rdfpath.jobs.sparql.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.algebra.op.OpService;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;

/** The leaves of a logical plan. */
public sealed interface Table extends SparqlNode
    permits Table.Match,
        Table.Degrees,
        Table.Values,
        Table.Graphs,
        Table.Selected,
        Table.Stored,
        Table.Service,
        Reachability {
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

  /**
   * The names of the graphs that GRAPH may name, of which there are {@code count}, in one slot.
   *
   * @param weightSlot where each says how many triples it holds, or -1
   */
  record Graphs(int slot, long count, int weightSlot) implements Table {
    @Override
    public String text() {
      return weightSlot < 0
          ? "list the named graphs"
          : "count the triples of each named graph, from the table of graphs";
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
