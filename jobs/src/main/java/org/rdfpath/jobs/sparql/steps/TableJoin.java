package org.rdfpath.jobs.sparql.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.buffer.Spool;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.sparql.expr.Expressions;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.Weights;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Joins several tables of solutions in one shuffle on a key. The reducer holds a key's solutions of
 * every table but the last, streams the last past them, and checks all their other shared
 * variables: the multiple-join-with-filter of Liu, Yin and Gao.
 *
 * @param conditions what a match of an optional part must satisfy, as numbers of expressions
 */
public record TableJoin(Kind kind, int[] key, int tables, PreparedQuery prepared, int[] conditions)
    implements Operator<AnnotatedSolution, EncodedSolution> {

  /**
   * The kind of join, by what becomes of each solution of the left side, which is the last table.
   */
  public enum Kind {
    /** It is merged with each match. */
    INNER,
    /** Likewise, but it stays as it is if there is none. */
    OPTIONAL,
    /** It stays if no solution that shares a variable with it matches. */
    MINUS,
    /** It stays, once, if there is a match. */
    EXISTS,
    /** It stays if there is no match. */
    NOT_EXISTS;

    /** Whether matches add their variables to it, and do not only decide if it stays. */
    public boolean binds() {
      return this == INNER || this == OPTIONAL;
    }

    /** Whether it is passed on as it is, given whether it has a match. */
    boolean keeps(boolean matched) {
      return this != INNER && matched == (this == EXISTS);
    }

    public String text() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Joins tables, of which the last should be the largest, or is the left side if sides matter. */
  public PhysicalNode<EncodedSolution> of(
      List<PhysicalNode<EncodedSolution>> inputs, String step, double rowsOut) {
    return of(inputs, step, rowsOut, UnaryOperator.identity());
  }

  /** The same join, with some nodes between its shuffle and its reducer that keep the order. */
  public PhysicalNode<EncodedSolution> of(
      List<PhysicalNode<EncodedSolution>> inputs,
      String step,
      double rowsOut,
      UnaryOperator<PhysicalNode<AnnotatedSolution>> prepare) {
    List<PhysicalNode<AnnotatedSolution>> tagged = new ArrayList<>();
    for (PhysicalNode<EncodedSolution> input : inputs) {
      tagged.add(
          input.then(
              "",
              AnnotatedSolution.Type.INSTANCE,
              new Tag(new long[] {tagged.size()}),
              Growth.NONE));
    }
    PhysicalNode<AnnotatedSolution> all =
        new Union<>("gather the tables of a join", "table", tagged);
    String names = Arrays.stream(key).mapToObj(prepared::name).collect(joining(" "));
    return prepare
        .apply(
            all.shuffle(
                    key.length == 0 ? "shuffle to one task" : "shuffle by " + names,
                    new AnnotatedSolution.ByRow(new BySlots(key, false)))
                .serving(step))
        .then(text(), EncodedSolution.Type.INSTANCE, this, Growth.between(all.rows(), rowsOut));
  }

  private String text() {
    return switch (kind) {
          case INNER -> "join the tables";
          case OPTIONAL -> "join table 2 with any matches in table 1";
          case MINUS, NOT_EXISTS -> "keep what of table 2 has no match in table 1";
          case EXISTS -> "keep what of table 2 has a match in table 1";
        }
        + Arrays.stream(conditions)
            .mapToObj(number -> " if " + prepared.expression(number))
            .collect(joining(" and"));
  }

  /** Says which table each solution is of. */
  private record Tag(long[] table) implements MapOperator<EncodedSolution, AnnotatedSolution> {
    @Override
    public AnnotatedSolution map(EncodedSolution row) {
      return AnnotatedSolution.ofTable(row, table);
    }
  }

  @Override
  public Sink<AnnotatedSolution> open(Task task, Sink<EncodedSolution> out) {
    return new Reducer(task, out);
  }

  private final class Reducer implements Sink<AnnotatedSolution> {
    private final Task task;
    private final Sink<EncodedSolution> out;
    private final int weightSlot = prepared.weightSlotIfAny();
    private final BySlots byKey = new BySlots(key, false);
    private final List<Spool<EncodedSolution>> held = new ArrayList<>();
    private final @Nullable Expressions expressions;
    private @Nullable EncodedSolution current;
    private boolean matched;

    Reducer(Task task, Sink<EncodedSolution> out) {
      this.task = task;
      this.out = out;
      this.expressions = conditions.length == 0 ? null : new Expressions(prepared, task);
      for (int table = 1; table < tables; table++) {
        held.add(
            task.closeLater(
                new Spool<>(EncodedSolution.Type.INSTANCE, task.bufferBytes() / tables)));
      }
    }

    @Override
    public void accept(AnnotatedSolution tagged) throws IOException {
      EncodedSolution row = tagged.row();
      if (current == null || !byKey.sameGroup(current, row)) {
        current = row;
        for (Spool<EncodedSolution> spool : held) {
          spool.clear();
        }
      }
      int table = (int) tagged.counts()[0];
      if (table < held.size()) {
        held.get(table).add(row);
        return;
      }
      matched = false;
      match(row, 0);
      if (kind.keeps(matched)) {
        out.accept(row);
      }
    }

    /** Two solutions that each stand for several stand together for the product. */
    private @Nullable EncodedSolution merged(EncodedSolution row, EncodedSolution other) {
      if (weightSlot < 0 || other.id(weightSlot) == EncodedSolution.UNBOUND) {
        return row.merge(other);
      }
      EncodedSolution both = row.withWeight(weightSlot, other.weight(weightSlot)).merge(other);
      return both == null
          ? null
          : both.withWeight(
              weightSlot, Weights.times(row.weight(weightSlot), other.weight(weightSlot)));
    }

    private void match(EncodedSolution row, int table) throws IOException {
      if (table < held.size()) {
        held.get(table)
            .forEach(
                other -> {
                  task.tick();
                  EncodedSolution merged =
                      (matched && !kind.binds())
                              || (kind == Kind.MINUS && !row.sharesAVariableWith(other))
                          ? null
                          : merged(row, other);
                  if (merged != null) {
                    match(merged.within(prepared.limits()), table + 1);
                  }
                });
      } else if (expressions == null
          || Arrays.stream(conditions)
              .allMatch(condition -> requireNonNull(expressions).holds(condition, row))) {
        matched = true;
        if (kind.binds()) {
          out.accept(row);
        }
      }
    }
  }
}
