package org.rdfpath.jobs.library.columns;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Trace;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.library.cost.EdgePlan;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.library.cost.StatementReader;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;

/**
 * Finds the statement that each hop of a path has used, by seeking in the store. A hop with an
 * order has noted it in the path's {@link Trace}. Any other has used the cheapest statement of its
 * edge that passes its braces, and of those the first in the dictionary's order.
 */
public final class UsedStatements {
  /** Paths share many of their edges. */
  private static final int RECENT = 1 << 12;

  /** How many hops a path can have on one side of a step's hop. */
  public record Span(long least, long most) implements Serializable {
    public static final Span EMPTY = new Span(0, 0);

    public Span plus(Span other) {
      return new Span(least + other.least, Math.min(Integer.MAX_VALUE, most + other.most));
    }

    boolean has(int hops) {
      return hops >= least && hops <= most;
    }
  }

  /** The plan for a {@link Hop}. */
  public record Plan(
      Edges edges, EdgePlan.Terms terms, EdgeStatements source, Span before, Span after) {
    Hop prepare(Executor executor) throws IOException {
      return new Hop(terms.prepare(edges, source, executor), before, after);
    }
  }

  /** A hop of the query, and where in a path it can stand. */
  record Hop(StatementReader.Terms terms, Span before, Span after) implements Serializable {}

  /** The statement that one of the query's hops makes of an edge. */
  private record Choice(int hop, long edge, long from, long to, long statement, Charge charge) {}

  private final List<Hop> hops;
  private final Task task;
  private final List<StatementReader> readers;
  private final @Nullable Choice[] recent = new Choice[RECENT];
  private final Map<Long, EdgeCursor> cursors = new HashMap<>();

  UsedStatements(List<Hop> hops, Task task) {
    this.hops = hops;
    this.task = task;
    this.readers = hops.stream().map(hop -> new StatementReader(hop.terms, task)).toList();
  }

  /** For each edge of a path its statement, or {@link IdRow#NONE}. */
  long[] of(EncodedPath path) throws IOException {
    long[] statements = new long[path.length()];
    for (int at = 0; at < statements.length; at++) {
      long traced = path.trace().statement(at);
      statements[at] = traced != Trace.NO_STATEMENT ? traced : find(path, at);
    }
    return statements;
  }

  private long find(EncodedPath path, int at) throws IOException {
    Choice best = null;
    for (int i = 0; i < hops.size(); i++) {
      Hop hop = hops.get(i);
      if (hop.before.has(at)
          && hop.after.has(path.length() - 1 - at)
          && hop.terms.edges().ids().contains(path.edge(at))) {
        Choice choice = choice(i, path.edge(at), path.node(at), path.node(at + 1));
        best = best == null || choice.charge.compareTo(best.charge) < 0 ? choice : best;
      }
    }
    return best == null ? IdRow.NONE : best.statement;
  }

  private Choice choice(int hop, long edge, long from, long to) throws IOException {
    int slot =
        (int) HashCommon.mix(hop + 31 * (edge + 31 * (from + 1_000_003 * to))) & (RECENT - 1);
    Choice known = recent[slot];
    if (known != null
        && known.hop == hop
        && known.edge == edge
        && known.from == from
        && known.to == to) {
      return known;
    }
    boolean backward = EdgeIds.isBackward(edge);
    long[] statements =
        about(
            hops.get(hop).terms,
            backward ? to : from,
            EdgeIds.predicate(edge),
            backward ? from : to);
    Charge[] charges = readers.get(hop).charges(statements);
    Choice choice = new Choice(hop, edge, from, to, IdRow.NONE, Charge.FAILS_CHECK);
    for (int i = 0; i < statements.length; i++) {
      if (charges[i].kind() == Charge.Kind.AMOUNT && charges[i].compareTo(choice.charge) < 0) {
        choice = new Choice(hop, edge, from, to, statements[i], charges[i]);
      }
    }
    recent[slot] = choice;
    return choice;
  }

  /** The statements of a triple: those of its end that has fewer, if the other end has them too. */
  private long[] about(StatementReader.Terms ties, long subject, long predicate, long object) {
    EdgeCursor bySubject = cursor(EdgeIds.reversed(ties.subjects()));
    EdgeCursor byObject = cursor(EdgeIds.reversed(ties.objects()));
    if (!isAt(bySubject, subject) || !isAt(byObject, object)) {
      return EncodedPath.NONE;
    }
    boolean fewerBySubject = bySubject.edgesOfNodeInPage() <= byObject.edgesOfNodeInPage();
    EdgeCursor few = fewerBySubject ? bySubject : byObject;
    EdgeCursor many = fewerBySubject ? byObject : bySubject;
    EdgeCursor predicates = cursor(ties.predicates());
    LongArrayList found = new LongArrayList(2);
    do {
      task.tick();
      if (many.nodeReaches(few.to())
          && isAt(predicates, few.to())
          && predicates.nodeReaches(predicate)) {
        found.add(few.to());
      }
    } while (few.nextOf(fewerBySubject ? subject : object));
    return found.toLongArray();
  }

  private EdgeCursor cursor(long edge) {
    return cursors.computeIfAbsent(edge, id -> task.store().adjacency(id).cursor());
  }

  private static boolean isAt(EdgeCursor cursor, long node) {
    return cursor.seek(node) && cursor.from() == node;
  }
}
