package org.rdfpath.jobs.library.bfs.local;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PlanNode;

/**
 * A path pattern as a finite automaton, in Glushkov's form: one state for each edge that the
 * pattern writes, and two more for its start and its end. Entering a state follows one of that
 * state's edges. {@code a > b(*) [x]} has these transitions:
 *
 * <pre>
 * START -&gt; a,   a -&gt; b,   b -&gt; b,   b -&gt; END if the node passes x
 * </pre>
 *
 * @param <T> a test of a node: first as conditions, then as a plan, and at last ready for a task
 * @param edges for each state, the edges that enter it; none for {@link #START} and {@link #END}
 * @param maxLength the most edges that a path may have
 */
public record Automaton<T>(List<Edges> edges, List<Transition<T>> transitions, int maxLength)
    implements Serializable {
  public static final int START = 0;
  public static final int END = 1;

  /**
   * A step from one state to the next, which a path may take if the node that it stands at passes a
   * test.
   *
   * @param avoidsStart whether that node must also differ from the path's start, as it must at the
   *     end of each hop of an RDFPath search
   */
  public record Transition<T>(int from, int to, T test, boolean avoidsStart)
      implements Serializable {}

  /** The automaton of the same paths, read from their ends. */
  public Automaton<T> reversed() {
    List<Transition<T>> turned = new ArrayList<>();
    for (Transition<T> each : transitions) {
      turned.add(new Transition<>(mirror(each.to), mirror(each.from), each.test, each.avoidsStart));
    }
    return new Automaton<>(edges.stream().map(Edges::reversed).toList(), turned, maxLength);
  }

  /** The number that a state has in the reversed automaton. */
  static int mirror(int state) {
    return state == START ? END : state == END ? START : state;
  }

  /** For each state, the fewest edges that a path must still follow from there to its end. */
  int[] edgesToEnd() {
    int[] edgesLeft = new int[edges.size()];
    Arrays.fill(edgesLeft, edges.size());
    // The step into END follows no edge.
    edgesLeft[END] = -1;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Transition<T> each : transitions) {
        if (edgesLeft[each.to] + 1 < edgesLeft[each.from]) {
          edgesLeft[each.from] = edgesLeft[each.to] + 1;
          changed = true;
        }
      }
    }
    return edgesLeft;
  }

  public List<T> tests() {
    return transitions.stream().map(Transition::test).toList();
  }

  /** The plans of the sets that a planned automaton's tests need. */
  public static List<PlanNode.Branch> sets(Automaton<NodeFilter> planned) {
    return NodeFilter.all(planned.tests()).sets().stream().distinct().toList();
  }

  /** Computes those sets, so that tasks can run the automaton. */
  public static Automaton<NodeTest> prepare(Automaton<NodeFilter> planned, Executor executor)
      throws IOException {
    List<NodeTest> tests = new ArrayList<>();
    for (NodeFilter filter : planned.tests()) {
      tests.add(filter.prepare(executor));
    }
    return planned.withTests(tests);
  }

  /** This automaton with its tests in another form, given in the order of {@link #tests}. */
  public <U> Automaton<U> withTests(List<U> tests) {
    List<Transition<U>> replaced = new ArrayList<>();
    for (Transition<T> each : transitions) {
      replaced.add(
          new Transition<>(each.from, each.to, tests.get(replaced.size()), each.avoidsStart));
    }
    return new Automaton<>(edges, replaced, maxLength);
  }
}
