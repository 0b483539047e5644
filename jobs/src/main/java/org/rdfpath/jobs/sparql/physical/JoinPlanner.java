package org.rdfpath.jobs.sparql.physical;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Reuse;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.DegreeStep;
import org.rdfpath.jobs.sparql.steps.IntersectStep;
import org.rdfpath.jobs.sparql.steps.PatternStep;
import org.rdfpath.jobs.sparql.steps.SortInBatches;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;

/** Plans the nodes of a logical plan that combine tables. */
record JoinPlanner(SparqlPlanner planner) {
  PhysicalNode<EncodedSolution> plan(JoinNode node) {
    if (node instanceof JoinNode.Union union) {
      return Union.of(union.parts().stream().map(planner::solutions).toList());
    } else if (node instanceof JoinNode.MergeJoin join) {
      return merged(join);
    } else if (node instanceof JoinNode.DegreeJoin join) {
      return sorted(join)
          .then(
              "multiply by the matches of " + join.pattern().text(),
              new DegreeStep(join.pattern().edgesFrom(join.key()), join.key(), join.weightSlot()));
    } else if (node instanceof JoinNode.Intersection join) {
      return intersected(join);
    } else if (node instanceof JoinNode.ShuffleJoin join) {
      return shuffled(join);
    } else if (node instanceof JoinNode.SidedJoin join) {
      return sided(join);
    } else if (node instanceof JoinNode.Feed feed) {
      return new Reuse<>(
          planner.solutions(feed.input()), feed.name(), planner.solutions(feed.body()));
    } else if (node instanceof JoinNode.Selection selection) {
      return new SelectionJob(selection, planner.solutions(selection.body()));
    }
    return planner.solutions(
        ((JoinNode.Join) node)
            .tables().stream()
                .reduce(
                    (left, right) ->
                        new JoinNode.SidedJoin(TableJoin.Kind.INNER, left, right, List.of(), null))
                .orElseThrow());
  }

  /** The input of a join that seeks, in the order that it needs. */
  private PhysicalNode<EncodedSolution> sorted(JoinNode.Seeking join) {
    int key = join.key();
    PhysicalNode<EncodedSolution> rows = planner.solutions(join.input());
    if (join.inPlace()) {
      rows = rows.then("sort by " + name(key) + " in batches", new SortInBatches(key));
    } else if (Bindings.order(join.input()) != key) {
      Store store = planner.scope().store();
      rows =
          rows.shuffle(
              "shuffle by " + name(key),
              new BySlots(new int[] {key}, true),
              () ->
                  join.pattern()
                      .edgesFrom(key)
                      .sample(store, id -> requireNonNull(EncodedSolution.EMPTY.bind(key, id))));
    }
    return rows.serving("join on " + name(key));
  }

  private PhysicalNode<EncodedSolution> merged(JoinNode.MergeJoin join) {
    PreparedQuery prepared = planner.scope().prepared();
    double matches =
        planner.estimates().growth(join.pattern(), join.key(), Bindings.certain(join.input()));
    double growth =
        switch (join.kind()) {
          case INNER -> matches;
          case OPTIONAL -> Math.max(1, matches);
          case EXISTS -> Math.min(1, matches);
          case MINUS, NOT_EXISTS -> 1;
        };
    int[] conditions = join.conditions().stream().mapToInt(prepared::number).toArray();
    return sorted(join)
        .then(
            join.text(),
            new PatternStep(join.kind(), join.pattern(), join.key(), prepared, conditions),
            Growth.times(growth));
  }

  private PhysicalNode<EncodedSolution> intersected(JoinNode.Intersection join) {
    IntersectStep step =
        new IntersectStep(
            join.pattern().edgesFrom(join.key()).ids().get(0),
            join.key(),
            join.other().edgesFrom(join.otherKey()).ids().get(0),
            join.otherKey(),
            join.pattern().opposite(join.key()).slot());
    return planner
        .solutions(join.input())
        .serving("join on " + name(step.target()))
        .then(
            join.text(),
            step,
            Growth.between(planner.estimates().rows(join.input()), planner.estimates().rows(join)));
  }

  private PhysicalNode<EncodedSolution> shuffled(JoinNode.ShuffleJoin join) {
    // Every variable that all the tables bind joins the key, and spares the reducer some checks.
    int[] key =
        IntStream.concat(
                IntStream.of(join.key()).filter(slot -> slot >= 0),
                Arrays.stream(shared(join.tables(), Bindings::certain)))
            .distinct()
            .toArray();
    TableJoin step =
        new TableJoin(
            TableJoin.Kind.INNER,
            key,
            join.tables().size(),
            planner.scope().prepared(),
            new int[0]);
    String name =
        key.length == 0
            ? "cross product"
            : join.key() < 0 ? "pairwise join" : "join on " + name(key[0]);
    return step.of(join.tables().stream().map(planner::solutions).toList(), name, join.rows());
  }

  private PhysicalNode<EncodedSolution> sided(JoinNode.SidedJoin join) {
    PreparedQuery prepared = planner.scope().prepared();
    PhysicalNode<EncodedSolution> input = planner.solutions(join.input());
    Variable<Dataset<EncodedSolution>> name = join.name();
    PhysicalNode<EncodedSolution> left = name == null ? input : Read.of(name, input);
    PhysicalNode<EncodedSolution> right = planner.solutions(join.right());
    // The reducer holds a key's solutions of the first table, and streams the second past them.
    List<PhysicalNode<EncodedSolution>> tables =
        join.kind() == TableJoin.Kind.INNER && left.rows() < right.rows()
            ? List.of(left, right)
            : List.of(right, left);
    List<SparqlNode> sides = List.of(join.input(), join.right());
    int[] key = shared(sides, Bindings::expected);
    TableJoin step =
        new TableJoin(
            join.kind(),
            key,
            2,
            prepared,
            join.conditions().stream().mapToInt(prepared::number).toArray());
    double rows = planner.estimates().rows(join);
    PhysicalNode<EncodedSolution> joined =
        Arrays.equals(key, shared(sides, Bindings::certain))
            ? planner.terms().joined(step, tables, join.kind().text(), rows)
            : new CheckedJoin(step, tables, rows);
    return name == null ? joined : new Reuse<>(input, name, joined, true);
  }

  /** The slots that all of some tables bind. */
  private static int[] shared(List<SparqlNode> tables, Function<SparqlNode, Set<Integer>> bound) {
    Set<Integer> slots = new TreeSet<>(bound.apply(tables.get(0)));
    tables.stream().skip(1).map(bound).forEach(slots::retainAll);
    return slots.stream().mapToInt(Integer::intValue).toArray();
  }

  private String name(int slot) {
    return planner.scope().prepared().name(slot);
  }
}
