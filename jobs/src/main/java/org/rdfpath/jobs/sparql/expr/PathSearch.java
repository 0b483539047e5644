package org.rdfpath.jobs.sparql.expr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongPredicate;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.jobs.library.bfs.local.TreePair;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Glushkov;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.sparql.syntax.PathSteps;

/**
 * Searches a property path for one solution of an EXISTS at a time. Only the local search can run
 * in the middle of a task, so this is that strategy's search, with the same automaton and trees:
 * from both ends if both are known, and otherwise up to the first end that is accepted. It seeks in
 * the store, and holds only the nodes that it has reached.
 */
public final class PathSearch {
  private final Task task;
  private final boolean canBeEmpty;
  private final TreePair trees;
  private final List<AdjacencyList> everyEdge = new ArrayList<>();

  PathSearch(List<Op> steps, Task task) {
    this.task = task;
    this.canBeEmpty = Ops.canBeEmpty(steps);
    Automaton<List<Cond>> automaton = Glushkov.of(steps, true);
    List<NodeTest> none = Collections.nCopies(automaton.transitions().size(), NodeTest.always());
    boolean fits =
        AdjacencyList.fit(2 * Ops.allEdges(steps).count(task.store()), new Sizing(task.conf()));
    this.trees = new TreePair(automaton.withTests(none), false, fits, task);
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
      return trees.connects(start, end);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Offers the nodes that the path leads to from one, until one is accepted; and says if one was.
   */
  boolean anyEnd(long start, boolean backward, LongPredicate accept) {
    return trees.trees().get(backward ? 1 : 0).anyEnd(start, accept);
  }

  /** Whether a term is the subject or the object of a triple. */
  boolean isNode(long id) {
    if (everyEdge.isEmpty()) {
      for (long edge : new PathSteps(task.store()).everyEdge().ids()) {
        everyEdge.add(new AdjacencyList(task.store(), edge, false));
      }
    }
    return everyEdge.stream().anyMatch(edges -> edges.degree(id) > 0);
  }
}
