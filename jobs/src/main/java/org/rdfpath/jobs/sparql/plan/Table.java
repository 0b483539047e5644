package org.rdfpath.jobs.sparql.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.algebra.op.OpService;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.path.plan.Op;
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
   * The matches of a triple pattern; in order of the slot {@code order}, if the pattern can seek
   * that.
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
   * Solutions that a node further up has stored, and what is known of them; see {@link Bindings}.
   */
  record Stored(
      Variable<Dataset<EncodedSolution>> name,
      Set<Integer> certain,
      Set<Integer> expected,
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
   */
  record Closure(
      PatternTerm near,
      List<Op> steps,
      List<Op> turned,
      PatternTerm far,
      boolean canBeEmpty,
      String written,
      @Nullable Stored starts)
      implements Table {
    public Closure reversed() {
      return new Closure(far, turned, steps, near, canBeEmpty, written, starts);
    }

    public Closure from(Stored other) {
      return new Closure(near, steps, turned, far, canBeEmpty, written, other);
    }

    @Override
    public String text() {
      return "search "
          + written
          + (starts != null
              ? " from the nodes of " + starts.name().name()
              : near.isVariable() ? " from every node" : "");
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
