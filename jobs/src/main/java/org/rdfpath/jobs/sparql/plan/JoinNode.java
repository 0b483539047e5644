package org.rdfpath.jobs.sparql.plan;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.expr.Expr;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/** The nodes of a logical plan that combine several tables. */
public sealed interface JoinNode extends SparqlNode {
  private static List<SparqlNode> mapped(
      List<SparqlNode> nodes, UnaryOperator<SparqlNode> replace) {
    return nodes.stream().map(replace).toList();
  }

  /** The solutions of all parts. */
  record Union(List<SparqlNode> parts) implements JoinNode {
    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return new Union(mapped(parts, replace));
    }

    @Override
    public String text() {
      return "union";
    }

    @Override
    public List<Branch> branches() {
      return Branch.numbered("part", parts);
    }
  }

  /** The join of two or more tables, in no order yet. */
  record Join(List<SparqlNode> tables) implements JoinNode {
    /** The join of any number of tables. */
    public static SparqlNode of(List<SparqlNode> tables) {
      return tables.isEmpty()
          ? Table.Values.UNIT
          : tables.size() == 1 ? tables.get(0) : new Join(List.copyOf(tables));
    }

    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return new Join(mapped(tables, replace));
    }

    @Override
    public String text() {
      return "join";
    }

    @Override
    public List<Branch> branches() {
      return Branch.numbered("table", tables);
    }
  }

  /**
   * Joins its input with a pattern that is read straight from its partitions, in order of the key's
   * slot, which the input certainly binds.
   *
   * @param conditions what a match must satisfy
   * @param inPlace whether each task sorts its own solutions, which spares a shuffle
   */
  record MergeJoin(
      TableJoin.Kind kind,
      SparqlNode input,
      EncodedPattern pattern,
      int key,
      List<Expr> conditions,
      boolean inPlace)
      implements Seeking {
    public MergeJoin(SparqlNode input, EncodedPattern pattern, int key) {
      this(TableJoin.Kind.INNER, input, pattern, key, List.of(), false);
    }

    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return new MergeJoin(kind, replace.apply(input), pattern, key, conditions, inPlace);
    }

    @Override
    public SparqlNode withoutShuffle() {
      return new MergeJoin(kind, input, pattern, key, conditions, true);
    }

    @Override
    public String text() {
      return (kind == TableJoin.Kind.INNER ? "" : kind.text() + " ")
          + "merge join "
          + pattern.text()
          + (conditions.isEmpty() ? "" : " if " + conditions)
          + (inPlace ? ", in place" : "");
    }
  }

  /**
   * An inner {@link MergeJoin} that binds nothing, and counts the matches in each solution's
   * weight.
   */
  record DegreeJoin(
      SparqlNode input, EncodedPattern pattern, int key, int weightSlot, boolean inPlace)
      implements Seeking {
    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return new DegreeJoin(replace.apply(input), pattern, key, weightSlot, inPlace);
    }

    @Override
    public SparqlNode withoutShuffle() {
      return new DegreeJoin(input, pattern, key, weightSlot, true);
    }

    @Override
    public String text() {
      return "multiply by the matches of " + pattern.text() + (inPlace ? ", in place" : "");
    }
  }

  /**
   * Joins its input with two patterns that lead to one new variable, from the slots {@code key} and
   * {@code otherKey}. It keeps the order of its input.
   */
  record Intersection(
      SparqlNode input, EncodedPattern pattern, int key, EncodedPattern other, int otherKey)
      implements JoinNode {
    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return new Intersection(replace.apply(input), pattern, key, other, otherKey);
    }

    @Override
    public String text() {
      return "intersect " + pattern.text() + " with " + other.text();
    }
  }

  /** A join that seeks the node in its key's slot in the partitions of a pattern. */
  sealed interface Seeking extends JoinNode {
    @Override
    SparqlNode input();

    EncodedPattern pattern();

    int key();

    boolean inPlace();

    SparqlNode withoutShuffle();
  }

  /**
   * Joins tables, the largest last, in one shuffle on the variables that they all bind.
   *
   * @param key the slot by which the shuffle sorts first, or -1 for any
   * @param rows about how many solutions it gives
   */
  record ShuffleJoin(List<SparqlNode> tables, int key, double rows) implements JoinNode {
    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return new ShuffleJoin(mapped(tables, replace), key, rows);
    }

    @Override
    public String text() {
      return "shuffle join";
    }

    @Override
    public List<Branch> branches() {
      return Branch.numbered("table", tables);
    }
  }

  /**
   * A join whose two sides have different roles: an OPTIONAL, a MINUS, an EXISTS, or an inner join
   * whose right side starts from the left's solutions. The input is the left side.
   *
   * @param conditions what a match must satisfy
   * @param name under which the right side reads the input, to make only what can match; or null
   */
  record SidedJoin(
      TableJoin.Kind kind,
      SparqlNode input,
      SparqlNode right,
      List<Expr> conditions,
      @Nullable Variable<Dataset<EncodedSolution>> name)
      implements JoinNode {
    public SidedJoin withSides(SparqlNode left, SparqlNode otherRight) {
      return new SidedJoin(kind, left, otherRight, conditions, name);
    }

    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return withSides(replace.apply(input), replace.apply(right));
    }

    @Override
    public String text() {
      return (name == null ? "" : "store as " + name.name() + ", and ")
          + kind.text()
          + " join"
          + (conditions.isEmpty() ? "" : " if " + conditions);
    }

    @Override
    public List<Branch> branches() {
      return List.of(new Branch("with", right));
    }
  }

  /** Stores its input under a name, and gives the solutions of a body that starts from them. */
  record Feed(SparqlNode input, Variable<Dataset<EncodedSolution>> name, SparqlNode body)
      implements JoinNode {
    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return new Feed(replace.apply(input), name, replace.apply(body));
    }

    @Override
    public String text() {
      return "store as " + name.name();
    }

    @Override
    public List<Branch> branches() {
      return List.of(new Branch("then", body));
    }
  }

  /**
   * One job selects the matches of some patterns, each as a {@link Table.Selected} for the body to
   * read.
   */
  record Selection(List<Table.Selected> tables, SparqlNode body) implements JoinNode {
    @Override
    public SparqlNode mapChildren(UnaryOperator<SparqlNode> replace) {
      return new Selection(tables, replace.apply(body));
    }

    @Override
    public String text() {
      return "select and store "
          + tables.stream().map(table -> table.name().name()).collect(joining(", "));
    }

    @Override
    public List<Branch> branches() {
      return List.of(new Branch("then", body));
    }
  }
}
