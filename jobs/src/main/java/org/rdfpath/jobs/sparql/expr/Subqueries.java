package org.rdfpath.jobs.sparql.expr;

import static org.rdfpath.jobs.sparql.expr.Subpattern.agreeing;
import static org.rdfpath.jobs.sparql.expr.Subpattern.both;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpDistinctReduced;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SortOrder;
import org.rdfpath.store.error.BadInputException;

/** Turns the grouping and the modifiers of a subquery within EXISTS into {@link Subpattern}s. */
record Subqueries(Subpatterns patterns) {
  Subpattern of(Op op) {
    if (op instanceof OpGroup group) {
      return grouped(group);
    }
    Op inner = op;
    OpSlice slice = inner instanceof OpSlice sliced ? sliced : null;
    inner = slice == null ? inner : slice.getSubOp();
    boolean distinct = inner instanceof OpDistinct;
    inner = inner instanceof OpDistinctReduced each ? each.getSubOp() : inner;
    OpProject project = (OpProject) inner;
    int[] kept = patterns.expressions().slots(project.getVars());
    OpOrder order = project.getSubOp() instanceof OpOrder sorted ? sorted : null;
    Subpattern input = patterns.of(order == null ? project.getSubOp() : order.getSubOp());
    // Order matters only to a slice.
    if (order != null && slice != null) {
      input = sorted(input, order.getConditions(), kept, distinct, end(slice));
    }
    Subpattern projected = new Project(input, kept, distinct);
    return slice == null
        ? projected
        : new Slice(projected, Math.max(0, slice.getStart()), end(slice));
  }

  private static long end(OpSlice slice) {
    long end = Math.max(0, slice.getStart()) + slice.getLength();
    return slice.getLength() == Query.NOLIMIT || end < 0 ? Long.MAX_VALUE : end;
  }

  private Subpattern sorted(
      Subpattern input, List<SortCondition> conditions, int[] kept, boolean distinct, long wanted) {
    boolean[] descending = new boolean[conditions.size()];
    List<CompiledExpression> keys = new ArrayList<>();
    for (SortCondition condition : conditions) {
      descending[keys.size()] = condition.getDirection() == Query.ORDER_DESCENDING;
      keys.add(patterns.formulas().of(condition.getExpression()));
    }
    BySlots ties = new BySlots(kept, false);
    return new Sort(
        input,
        keys,
        new SortOrder(descending, ties),
        kept,
        distinct ? Long.MAX_VALUE : wanted,
        patterns.expressions().limits());
  }

  private Subpattern grouped(OpGroup group) {
    Expressions expressions = patterns.expressions();
    Subpattern input = patterns.extended(patterns.of(group.getSubOp()), group.getGroupVars());
    List<SetFunction> functions = new ArrayList<>();
    for (ExprAggregator aggregate : group.getAggregators()) {
      ExprList arguments = aggregate.getAggregator().getExprList();
      int argument = -1;
      if (arguments != null && !arguments.isEmpty()) {
        argument = expressions.hiddenSlot();
        input = patterns.extended(input, argument, arguments.get(0));
      }
      functions.add(
          SetFunction.of(
              aggregate.getAggregator(), argument, expressions.slot(aggregate.getVar())));
    }
    return new Group(
        input,
        expressions.slots(group.getGroupVars().getVars()),
        expressions.slots(
            OpVars.visibleVars(group.getSubOp()).stream()
                .filter(variable -> variable.isNamedVar())
                .toList()),
        functions,
        expressions);
  }

  /** Counts the groups, distinct solutions or sorted solutions that one operator holds. */
  private static final class Held {
    private static final long MAX_BYTES = 128 << 20;

    private long bytes;

    void add(long more) {
      bytes += more;
      if (bytes > MAX_BYTES) {
        throw new BadInputException(
            "a subquery within EXISTS or GRAPH needs more than the limit of "
                + (MAX_BYTES >> 20)
                + " MiB to group, sort or compare its solutions; join it, or use MINUS");
      }
    }

    boolean isNew(Set<EncodedSolution> seen, EncodedSolution row) {
      boolean isNew = seen.add(row);
      add(isNew ? EncodedSolution.Type.INSTANCE.bytes(row) : 0);
      return isNew;
    }
  }

  private record Project(Subpattern input, int[] kept, boolean distinct) implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      Set<EncodedSolution> seen = new TreeSet<>(new BySlots(kept, false));
      Held held = new Held();
      return input.any(
          outer.only(kept),
          joined.only(kept),
          row -> (!distinct || held.isNew(seen, row.only(kept))) && accept.test(row.only(kept)));
    }
  }

  /** The solutions from number {@code from} up to {@code to}, whatever they are joined with. */
  private record Slice(Subpattern input, long from, long to) implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      Predicate<EncodedSolution> offer = agreeing(outer, joined, accept);
      long[] seen = {0};
      boolean[] accepted = {false};
      if (from < to) {
        input.any(
            outer,
            EncodedSolution.EMPTY,
            row -> {
              accepted[0] = seen[0]++ >= from && offer.test(row);
              return accepted[0] || seen[0] == to;
            });
      }
      return accepted[0];
    }
  }

  private record Sort(
      Subpattern input,
      List<CompiledExpression> keys,
      Comparator<AnnotatedSolution> order,
      int[] kept,
      long wanted,
      SizeLimits limits)
      implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      PriorityQueue<AnnotatedSolution> worstFirst = new PriorityQueue<>(order.reversed());
      Held held = new Held();
      input.any(
          outer,
          joined,
          row -> {
            EncodedSolution seen = both(outer, row);
            AnnotatedSolution annotated =
                new AnnotatedSolution(row.only(kept), new long[0], new NodeValue[keys.size()]);
            for (int i = 0; i < keys.size(); i++) {
              annotated.values()[i] = keys.get(i).value(seen);
              limits.checkHeld(annotated.values());
            }
            worstFirst.add(annotated);
            held.add(AnnotatedSolution.Type.INSTANCE.bytes(annotated));
            if (worstFirst.size() > wanted) {
              held.add(-AnnotatedSolution.Type.INSTANCE.bytes(worstFirst.remove()));
            }
            return false;
          });
      List<AnnotatedSolution> best = new ArrayList<>(worstFirst);
      best.sort(order);
      return best.stream().map(AnnotatedSolution::row).anyMatch(accept);
    }
  }

  /**
   * Groups by the slots of a key.
   *
   * @param named the slots that tell solutions apart for {@code COUNT(DISTINCT *)}
   */
  private record Group(
      Subpattern input,
      int[] key,
      int[] named,
      List<SetFunction> functions,
      Expressions expressions)
      implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      Map<EncodedSolution, AnnotatedSolution> groups = new TreeMap<>(new BySlots(key, false));
      if (key.length == 0) {
        groups.put(EncodedSolution.EMPTY, empty(EncodedSolution.EMPTY));
      }
      List<Set<EncodedSolution>> seen = functions.stream().map(this::seenBy).toList();
      Held held = new Held();
      input.any(
          outer,
          joined.only(key),
          row -> {
            int known = groups.size();
            AnnotatedSolution state = groups.computeIfAbsent(row.only(key), this::empty);
            long before = groups.size() > known ? 0 : AnnotatedSolution.Type.INSTANCE.bytes(state);
            AnnotatedSolution one = empty(row);
            for (int i = 0; i < functions.size(); i++) {
              if (!functions.get(i).distinct() || held.isNew(seen.get(i), row)) {
                functions.get(i).start(row, expressions, one, i);
                functions.get(i).add(state, one, i, expressions.limits());
              }
            }
            held.add(AnnotatedSolution.Type.INSTANCE.bytes(state) - before);
            return false;
          });
      return groups.values().stream().map(this::result).anyMatch(agreeing(outer, joined, accept));
    }

    private Set<EncodedSolution> seenBy(SetFunction function) {
      IntStream values =
          function.argument() < 0 ? Arrays.stream(named) : IntStream.of(function.argument());
      return new TreeSet<>(
          new BySlots(IntStream.concat(Arrays.stream(key), values).toArray(), false));
    }

    private AnnotatedSolution empty(EncodedSolution group) {
      return AnnotatedSolution.ofGroup(group, functions.size());
    }

    private EncodedSolution result(AnnotatedSolution state) {
      EncodedSolution row = state.row();
      for (int i = 0; i < functions.size(); i++) {
        row = expressions.bind(row, functions.get(i).target(), functions.get(i).result(state, i));
      }
      return row;
    }
  }
}
