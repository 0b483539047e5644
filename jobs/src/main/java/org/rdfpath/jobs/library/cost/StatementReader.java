package org.rdfpath.jobs.library.cost;

import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeIds;

/**
 * Finds the ends of statements, checks them and prices them, by a merge with each partition that it
 * needs.
 */
public final class StatementReader {
  /**
   * What a hop asks of the statements of its edges, ready for tasks.
   *
   * @param subjects the edge id of {@code rdf:subject}; likewise {@code predicates} and {@code
   *     objects}
   * @param inSearch whether a negative charge is an error, which a sum must then not hide
   * @param notice the counter of {@link SharedStatement#NOTICE}
   */
  public record Terms(
      Edges edges,
      long subjects,
      long predicates,
      long objects,
      NodeTest check,
      List<LeastNumbers> prices,
      boolean inSearch,
      int notice)
      implements Serializable {}

  /** Hears of each edge that a statement is about, in each direction that the hop takes. */
  public interface Visitor {
    /** Takes the statement's index in its batch, and that of the edge id among the hop's. */
    void edge(int index, int edge, long from, long to, Charge charge) throws IOException;
  }

  private final Terms terms;
  private final Task task;
  private final LongFunction<Adjacency> partitions;
  private final NodeTest.Checker checker;
  private final List<LeastNumbers.Reader> prices;
  private long predicate = -1;
  private int forward;
  private int backward;

  /** A reader whose statements may lie anywhere. */
  public StatementReader(Terms terms, Task task) {
    this(terms, task, task.store()::adjacency);
  }

  /** A reader that takes the partitions from somewhere, such as past the cache. */
  public StatementReader(Terms terms, Task task, LongFunction<Adjacency> partitions) {
    this.partitions = partitions;
    this.terms = terms;
    this.task = task;
    this.checker = terms.check.open(task);
    this.prices = terms.prices.stream().map(each -> each.open(task)).toList();
  }

  /** Reads some statements that ascend, given the predicate of each by its index. */
  public void read(long[] statements, IntToLongFunction predicateOf, Visitor visitor)
      throws IOException {
    Charge[] charges = charges(statements);
    Targets from = targets(statements, terms.subjects);
    Targets to = targets(statements, terms.objects);
    for (int i = 0; i < statements.length; i++) {
      if (predicateOf.applyAsLong(i) != predicate) {
        predicate = predicateOf.applyAsLong(i);
        forward = terms.edges.ids().indexOf(EdgeIds.of(predicate, false));
        backward = terms.edges.ids().indexOf(EdgeIds.of(predicate, true));
      }
      if (from.count(i) == 1 && to.count(i) == 1) {
        passOn(i, from.get(i, 0), to.get(i, 0), charges[i], visitor);
      } else {
        for (SharedStatement.Edge edge : several(statements[i], from.of(i), to.of(i))) {
          passOn(i, edge.subject(), edge.object(), charges[i], visitor);
        }
      }
    }
  }

  /** Where an edge id leads from some statements that ascend. */
  public Targets targets(long[] statements, long edge) throws IOException {
    return Targets.of(statements, partitions.apply(edge));
  }

  /** The edges of a statement that has not exactly one subject and one object. */
  private List<SharedStatement.Edge> several(long statement, LongList from, LongList to)
      throws IOException {
    LongList named =
        Targets.of(new long[] {statement}, task.store().adjacency(terms.predicates)).of(0);
    List<SharedStatement.Edge> edges = new ArrayList<>();
    if (Stream.of(from, named, to).filter(each -> each.size() > 1).count() < 2) {
      // Its triples differ in one place only, so every combination is one of them.
      for (long subject : from.toLongArray()) {
        to.forEach(object -> edges.add(new SharedStatement.Edge(subject, predicate, object)));
      }
      return edges;
    }
    SharedStatement shared = new SharedStatement(task.store(), from, named, to.toLongArray());
    for (SharedStatement.Edge edge : shared.fitting(predicate)) {
      task.tick();
      if (shared.needs(edge)) {
        edges.add(edge);
      } else {
        task.count(terms.notice, 1);
      }
    }
    return edges;
  }

  private void passOn(int index, long subject, long object, Charge charge, Visitor visitor)
      throws IOException {
    if (forward >= 0) {
      visitor.edge(index, forward, subject, object, charge);
    }
    if (backward >= 0) {
      visitor.edge(index, backward, object, subject, charge);
    }
  }

  /** What each of some statements that ascend is charged, or why it does not pass. */
  public Charge[] charges(long[] statements) throws IOException {
    BitSet passing = checker.passing(statements);
    Charge[] charges = new Charge[statements.length];
    for (int i = 0; i < charges.length; i++) {
      charges[i] = passing.get(i) ? Charge.FREE : Charge.FAILS_CHECK;
    }
    for (LeastNumbers.Reader reader : prices) {
      Charge[] more = reader.of(statements);
      for (int i = 0; i < charges.length; i++) {
        charges[i] = terms.inSearch ? charges[i].plusOrNegative(more[i]) : charges[i].plus(more[i]);
      }
    }
    return charges;
  }
}
