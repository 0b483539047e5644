package org.rdfpath.jobs.plan;

import java.io.IOException;
import java.util.function.Predicate;

/**
 * The one loop over stages: a state, a round of stages that makes the next state, and a test for
 * the end. MapReduce has no loop of its own, so the client runs this and submits each round's jobs.
 *
 * <p>In a breadth-first search the state is the frontier, a round is one level, and the search ends
 * when the frontier is empty:
 *
 * <pre>
 * new Iterate&lt;Flow&lt;Path&gt;&gt;("level", maxHops, this::expand, Flow::isEmpty).from(starts, executor)
 * </pre>
 *
 * @param word what the names of the stages call a round, as in "step 1 level 3"
 * @param isDone asked before each round, the first included
 */
public record Iterate<S>(String word, int maxRounds, Round<S> round, Predicate<S> isDone) {
  /** One round of the loop. */
  public interface Round<S> {
    /** The state after the round with this number, counted from 1. */
    S next(S state, int number, Executor executor) throws IOException;
  }

  /** Runs the loop, and returns its last state. */
  public S from(S first, Executor executor) throws IOException {
    S state = first;
    for (int done = 0; done < maxRounds && !isDone.test(state); done++) {
      executor.engine().checkNotCancelled();
      state = round.next(state, done + 1, executor.inRound(word + " " + (done + 1)));
    }
    return state;
  }
}
