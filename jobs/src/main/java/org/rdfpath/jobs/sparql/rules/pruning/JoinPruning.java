package org.rdfpath.jobs.sparql.rules.pruning;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.Columns;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/** The part of a {@link Pruning} that rewrites joins. */
record JoinPruning(Pruning pruning) {
  /** Merging equal solutions must be expected to leave at most this share of them. */
  private static final double MAX_SHARE_LEFT = 0.5;

  SparqlNode of(JoinNode node, Need need) {
    if (node instanceof JoinNode.MergeJoin join) {
      return merged(join, need);
    } else if (node instanceof JoinNode.SidedJoin join) {
      return sided(join, need);
    } else if (node instanceof JoinNode.ShuffleJoin join) {
      List<SparqlNode> tables = tables(join.tables(), need);
      double rows =
          need.repeats() == Need.Repeats.KEPT
              ? join.rows()
              : Math.min(join.rows(), pruning.estimates().rows(new JoinNode.Join(tables)));
      return new JoinNode.ShuffleJoin(tables, join.key(), rows);
    } else if (node instanceof JoinNode.Join join) {
      return new JoinNode.Join(tables(join.tables(), need));
    }
    return node.mapChildren(part -> pruning.of(part, need));
  }

  private SparqlNode merged(JoinNode.MergeJoin join, Need need) {
    EncodedPattern pattern = join.pattern();
    Need own = pruning.evaluating(join.conditions(), need, join.input());
    Need below = own.and(pattern.slots());
    SparqlNode input = pruning.of(join.input(), below);
    input =
        Bindings.order(input) == join.key()
            ? input
            : narrowed(input, below, !pruning.estimates().fitsInMemory(pattern));
    Set<Integer> fresh = new TreeSet<>(pattern.slots());
    fresh.removeAll(Bindings.possible(join.input()));
    TableJoin.Kind kind = join.kind();
    if (kind == TableJoin.Kind.INNER && !fresh.isEmpty() && own.among(fresh).isEmpty()) {
      if (own.repeats() == Need.Repeats.COUNTED
          && fresh.contains(pattern.opposite(join.key()).slot())
          && fresh.size() == pattern.slots().size() - 1
          && !pattern.repeatsAVariable()) {
        return new JoinNode.DegreeJoin(input, pattern, join.key(), pruning.weightSlot(need), false);
      }
      // A slot that only some solutions bind may be needed, and the pattern binds it in the others.
      Set<Integer> added = new TreeSet<>(pattern.slots());
      added.removeAll(Bindings.certain(join.input()));
      kind =
          own.repeats() == Need.Repeats.IGNORED && own.among(added).isEmpty()
              ? TableJoin.Kind.EXISTS
              : kind;
    }
    return new JoinNode.MergeJoin(kind, input, pattern, join.key(), join.conditions(), false);
  }

  private SparqlNode sided(JoinNode.SidedJoin join, Need need) {
    Set<Integer> left = Bindings.possible(join.input());
    if (join.right() instanceof Reachability path
        && path.starts() != null
        && join.kind() == TableJoin.Kind.INNER
        && need.repeats() == Need.Repeats.IGNORED
        && need.among(left).isEmpty()
        && !left.contains(path.far().slot())
        && path.givesPairs()) {
      SparqlNode starts =
          pruning.of(join.input(), new Need(Set.of(path.near().slot()), Need.Repeats.IGNORED));
      return new JoinNode.Feed(
          starts, requireNonNull(join.name()), path.wanting(Reachability.Wanted.ENDS));
    }
    Need ofLeft =
        pruning
            .evaluating(join.conditions(), need, join.input())
            .and(Bindings.possible(join.right()));
    Need ofRight = join.kind().binds() ? need : new Need(Set.of(), Need.Repeats.IGNORED);
    return join.withSides(
        shuffled(join.input(), ofLeft),
        shuffled(
            join.right(), pruning.evaluating(join.conditions(), ofRight, join.right()).and(left)));
  }

  private List<SparqlNode> tables(List<SparqlNode> tables, Need need) {
    Set<Integer> seen = new HashSet<>();
    Need shared =
        need.and(
            tables.stream()
                .flatMap(table -> Bindings.possible(table).stream())
                .filter(slot -> !seen.add(slot))
                .toList());
    return tables.stream().map(table -> shuffled(table, shared)).toList();
  }

  private SparqlNode shuffled(SparqlNode node, Need need) {
    return narrowed(pruning.of(node, need), need, true);
  }

  /** Drops what is not needed, if the solutions are about to be shuffled or many become equal. */
  SparqlNode narrowed(SparqlNode node, Need need, boolean shuffles) {
    SparqlEstimates estimates = pruning.estimates();
    Set<Integer> bound = Bindings.possible(node);
    Set<Integer> kept = need.among(bound);
    if (need.repeats() != Need.Repeats.KEPT
        && !(node instanceof Modifier.Capped)
        && estimates.size(node).distinct(kept).rows() < MAX_SHARE_LEFT * estimates.rows(node)) {
      return new Modifier.Condense(
          node, Columns.of(kept, estimates.scope().prepared()), pruning.weightSlot(need));
    }
    return shuffles && kept.size() < bound.size() ? pruning.project(node, kept, need) : node;
  }
}
