package org.rdfpath.jobs.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.jobs.library.bfs.local.SearchTree;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Glushkov;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/**
 * Turns a condition with {@code start()} into a test of one node, for one task. The test looks at
 * whichever start was set last. A path in the condition is walked depth first from the node, up to
 * its first match; one with a search gets a {@link SearchTree}.
 */
final class StartConditions {
  private final IdentityHashMap<Cond, NodeTest> parts = new IdentityHashMap<>();
  private final Task task;
  private long start;

  /** For a condition whose {@code parts} that do not mention the start have these tests. */
  StartConditions(List<Cond> parts, List<NodeTest> tests, Task task) {
    this.task = task;
    for (int i = 0; i < parts.size(); i++) {
      this.parts.put(parts.get(i), tests.get(i));
    }
  }

  void startAt(long node) {
    start = node;
  }

  LongPredicate of(Cond condition) {
    NodeTest part = parts.get(condition);
    if (part != null) {
      return of(part);
    } else if (condition instanceof Cond.IsStart) {
      return node -> node == start;
    } else if (condition instanceof Cond.Reaches reaches) {
      return reaching(reaches.path(), null);
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return of(aggregated);
    } else if (condition instanceof Cond.Not not) {
      return of(not.operand()).negate();
    }
    Stream<LongPredicate> operands = Conds.operands(condition).stream().map(this::of);
    return operands
        .reduce(condition instanceof Cond.And ? LongPredicate::and : LongPredicate::or)
        .orElseThrow();
  }

  private LongPredicate of(NodeTest test) {
    if (!test.reads()) {
      return test;
    }
    NodeTest.Checker checker = test.open(task);
    return node -> {
      try {
        return checker.passing(new long[] {node}).get(0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private LongPredicate of(Cond.Aggregated condition) {
    Dictionary dictionary = task.store().dictionary();
    long numbers = condition.function() == AggregateFunction.COUNT ? 0 : dictionary.numbers().to();
    AtomicReference<PartialAggregate> sum = new AtomicReference<>();
    LongPredicate walk =
        reaching(
            condition.path(),
            end -> {
              sum.accumulateAndGet(
                  end < numbers
                      ? PartialAggregate.ofNumber(
                          0, 1, requireNonNull(dictionary.term(end).number()))
                      : PartialAggregate.ofCount(0, 1),
                  PartialAggregate::plus);
              return false;
            });
    return node -> {
      sum.set(PartialAggregate.ofCount(0, 0));
      // The walk accepts no end, so it visits them all.
      if (walk.test(node)) {
        throw new IllegalStateException("the walk stopped early");
      }
      BigDecimal value = requireNonNull(sum.get()).value(condition.function());
      return value != null
          && condition.test().check().test(RdfTerm.literal(Numbers.print(value), "", ""));
    };
  }

  /**
   * Whether some steps lead from a node to an end that is accepted; to any end, if that is null.
   */
  private LongPredicate reaching(List<Op> steps, @Nullable LongPredicate accept) {
    return Ops.afterLastSearch(steps) == 0 ? walking(steps, accept) : searching(steps, accept);
  }

  private LongPredicate walking(List<Op> steps, @Nullable LongPredicate accept) {
    LongPredicate rest = accept;
    for (int i = steps.size() - 1; i >= 0; i--) {
      boolean leadsToStart =
          i + 1 < steps.size()
              && steps.get(i + 1) instanceof Op.Keep next
              && next.condition() instanceof Cond.IsStart;
      rest = before(steps.get(i), leadsToStart, rest == null ? end -> true : rest);
    }
    return rest == null ? end -> true : rest;
  }

  private LongPredicate before(Op step, boolean leadsToStart, LongPredicate rest) {
    if (step instanceof Op.Keep keep) {
      return of(keep.condition()).and(rest);
    } else if (step instanceof Op.Either either) {
      return either.branches().stream()
          .map(branch -> walking(branch, rest))
          .reduce(LongPredicate::or)
          .orElseThrow();
    } else if (step instanceof Op.Times times) {
      LongPredicate later = rest;
      for (int done = times.max() - 1; done >= 0; done--) {
        LongPredicate again = walking(times.body(), later);
        later = done >= times.min() ? rest.or(again) : again;
      }
      return later;
    }
    return ((Op.Follow) step)
        .edges().ids().stream()
            .map(edge -> following(task.store().adjacency(edge).cursor(), leadsToStart, rest))
            .reduce(LongPredicate::or)
            .orElse(node -> false);
  }

  /** An edge that must lead to the start is found by a binary search, however many the node has. */
  private LongPredicate following(EdgeCursor cursor, boolean leadsToStart, LongPredicate rest) {
    return node -> {
      boolean more = cursor.seek(node) && cursor.from() == node;
      if (leadsToStart) {
        return more && cursor.nodeReaches(start) && rest.test(start);
      }
      for (; more; more = cursor.nextOf(node)) {
        task.tick();
        if (rest.test(cursor.to())) {
          return true;
        }
      }
      return false;
    };
  }

  private LongPredicate searching(List<Op> steps, @Nullable LongPredicate accept) {
    Automaton<List<Cond>> automaton = Glushkov.of(steps, false);
    List<LongPredicate> tests =
        automaton.tests().stream()
            .map(all -> all.stream().map(this::of).reduce(LongPredicate::and).orElse(node -> true))
            .toList();
    SearchTree tree =
        new SearchTree(automaton.withTests(tests), SearchTree.Paths.NONE, false, task);
    return node -> tree.anyEnd(node, accept == null ? end -> true : accept);
  }
}
