package org.rdfpath.jobs.library.bfs.local;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.NodeTest;

/**
 * Searches from each start in turn with a {@link SearchTree}, and passes on one shortest path to
 * each end. If the payload has no start, all starts count as one: a node that one of them has
 * reached is not visited again.
 *
 * @param targets the only nodes at which a path can end, if those are known
 */
record LocalSearchStep(
    Automaton<NodeTest> automaton,
    Payload payload,
    LocalSearch.Goal goal,
    IdSet.@Nullable Ranges targets)
    implements Operator<EncodedPath, EncodedPath> {

  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    return goal.isFromBothEnds() ? fromBothEnds(task, out) : new Forward(task, out);
  }

  private Sink<EncodedPath> fromBothEnds(Task task, Sink<EncodedPath> out) {
    TreePair trees = new TreePair(automaton, payload.hops(), true, task);
    return origin -> {
      long target =
          goal == LocalSearch.Goal.OWN_START
              ? origin.end()
              : requireNonNull(targets).ranges().get(0).from();
      if (trees.connects(origin.end(), target)) {
        out.accept(
            path(origin, target, trees.length(), payload.hops() ? trees.hops() : EncodedPath.NONE));
      }
    };
  }

  private EncodedPath path(EncodedPath origin, long end, int length, long[] hops) {
    return new EncodedPath(
        end, origin.start(), payload.length() ? length : 0, 1, hops, EncodedPath.NONE);
  }

  /** The searches of one task. */
  private final class Forward implements Sink<EncodedPath>, SearchTree.Ends {
    private final SearchTree tree;
    private final Sink<EncodedPath> out;
    private final long enough;
    private EncodedPath origin = EncodedPath.at(0);
    private long found;

    Forward(Task task, Sink<EncodedPath> out) {
      SearchTree.Paths paths =
          payload.isBackward()
              ? SearchTree.Paths.TO_ROOT
              : payload.hops() ? SearchTree.Paths.FROM_ROOT : SearchTree.Paths.NONE;
      this.tree = new SearchTree(automaton, paths, true, task);
      this.out = out;
      this.enough =
          goal == LocalSearch.Goal.ANY_END ? 1 : targets == null ? Long.MAX_VALUE : targets.size();
    }

    @Override
    public void accept(EncodedPath start) throws IOException {
      if (payload.start()) {
        tree.clear();
      }
      origin = start;
      found = 0;
      boolean done = tree.begin(start.end(), start.end(), this);
      passOnCount(0);
      while (!done && !tree.isExhausted()) {
        long before = found;
        done = tree.advance(this);
        passOnCount(before);
      }
    }

    @Override
    public boolean reached(int row) throws IOException {
      if (goal != LocalSearch.Goal.COUNT_ENDS) {
        out.accept(
            path(
                origin,
                tree.node(row),
                tree.length(),
                payload.hops() ? tree.hops(row) : EncodedPath.NONE));
      }
      return ++found == enough;
    }

    private void passOnCount(long before) throws IOException {
      if (goal == LocalSearch.Goal.COUNT_ENDS && found > before) {
        out.accept(
            EncodedPath.summary(origin.end(), origin.start(), tree.length(), found - before));
      }
    }
  }
}
