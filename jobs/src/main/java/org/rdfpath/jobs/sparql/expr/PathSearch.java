package org.rdfpath.jobs.sparql.expr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.jobs.library.bfs.local.TreePair;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Glushkov;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.sparql.syntax.PathSteps;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.Store;

/**
 * Searches a property path for one solution of an EXISTS at a time. Only the local search can run
 * in the middle of a task, so this is that strategy's search, with the same automaton and trees:
 * from both ends if both are known, and otherwise up to the first end that is accepted. It seeks in
 * the store, and holds only the nodes that it has reached.
 */
public final class PathSearch {
  private final Task task;
  private final boolean canBeEmpty;
  private final Automaton<NodeTest> automaton;
  private final Edges everyEdge;
  private final Edges starting;
  private final boolean fits;

  /** The store that the next two were made for. Within GRAPH, the task's store changes. */
  private @Nullable Store store;

  private @Nullable TreePair trees;
  private final List<AdjacencyList> everyList = new ArrayList<>();

  PathSearch(List<Op> steps, Task task) {
    this.task = task;
    this.canBeEmpty = Ops.canBeEmpty(steps);
    Automaton<List<Cond>> untested = Glushkov.of(steps, true);
    this.automaton =
        untested.withTests(Collections.nCopies(untested.transitions().size(), NodeTest.always()));
    this.everyEdge = new PathSteps(task.store()).everyEdge();
    this.starting = canBeEmpty ? everyEdge : Ops.allEdges(steps);
    this.fits =
        AdjacencyList.fit(2 * Ops.allEdges(steps).count(task.store()), new Sizing(task.conf()));
  }

  @SuppressWarnings("ReferenceEquality") // Each view is an object of its own.
  private TreePair trees() {
    if (trees == null || store != task.store()) {
      store = task.store();
      trees = new TreePair(automaton, false, fits, task);
      everyList.clear();
    }
    return trees;
  }

  /** The nodes from which the path may lead anywhere, ascending. */
  LongStream nodes() {
    List<EdgeCursor> cursors =
        starting.ids().stream()
            .map(task.store()::adjacency)
            .filter(edges -> edges.edges() > 0)
            .map(Adjacency::cursor)
            .toList();
    LongUnaryOperator after =
        node ->
            cursors.stream()
                .filter(cursor -> cursor.seek(node + 1))
                .mapToLong(EdgeCursor::from)
                .min()
                .orElse(-1);
    return LongStream.iterate(after.applyAsLong(-1), node -> node >= 0, after);
  }

  /** What the plan should say of a filter that has such a search; otherwise nothing. */
  public static String text(Expr condition) {
    AtomicBoolean searches = new AtomicBoolean();
    OpVisitorBase finder =
        new OpVisitorBase() {
          @Override
          public void visit(OpPath op) {
            searches.compareAndSet(false, repeats(op.getTriplePath().getPath()));
          }
        };
    org.apache.jena.sparql.algebra.walker.Walker.walk(condition, finder, new ExprVisitorBase());
    return searches.get() ? ", searching from each solution in turn, within its task" : "";
  }

  private static boolean repeats(org.apache.jena.sparql.path.Path path) {
    return path instanceof P_Path2 two
        ? repeats(two.getLeft()) || repeats(two.getRight())
        : path instanceof P_Inverse inverse
            ? repeats(inverse.getSubPath())
            : path instanceof P_Path1;
  }

  boolean canBeEmpty() {
    return canBeEmpty;
  }

  boolean connects(long start, long end) {
    try {
      return trees().connects(start, end);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Offers the nodes that the path leads to from one, until one is accepted; and says if one was.
   */
  boolean anyEnd(long start, boolean backward, LongPredicate accept) {
    return trees().trees().get(backward ? 1 : 0).anyEnd(start, accept);
  }

  /** Whether a term is the subject or the object of a triple. */
  boolean isNode(long id) {
    trees();
    if (everyList.isEmpty()) {
      everyEdge.ids().forEach(edge -> everyList.add(new AdjacencyList(task.store(), edge, false)));
    }
    return everyList.stream().anyMatch(edges -> edges.degree(id) > 0);
  }
}
