package org.rdfpath.jobs.library.bfs.local;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * A whole search for each start in turn, inside one task, by a {@link LocalSearchStep}. It shuffles
 * nothing.
 *
 * @param automaton its filters are sure to be bitmaps or ranges, which read no file
 * @param work how many edges the search from each start follows
 */
public record LocalSearch(
    PhysicalNode<EncodedPath> input,
    String path,
    Automaton<NodeFilter> automaton,
    Payload payload,
    Goal goal,
    IdSet.@Nullable Ranges targets,
    Growth work,
    double rows)
    implements PhysicalNode.SameType<EncodedPath> {

  /** What is wanted from each start. */
  public enum Goal {
    EVERY_END(""),
    /** One record for each level, with the number of its ends. It stands at the start. */
    COUNT_ENDS(", and count each level"),
    ANY_END(", up to its first end"),
    /** The path to the one target, by a {@link TreePair}. */
    ONE_TARGET(", from both ends"),
    /** Likewise, the path back to the start itself. */
    OWN_START(", from both ends back to that start");

    private final String text;

    Goal(String text) {
      this.text = text;
    }

    public boolean isFromBothEnds() {
      return this == ONE_TARGET || this == OWN_START;
    }
  }

  @Override
  public String text() {
    return "search " + path + " from each start in turn, within its task" + goal.text;
  }

  @Override
  public List<Branch> branches() {
    return Automaton.sets(automaton);
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> starts, Executor executor) throws IOException {
    LocalSearchStep step =
        new LocalSearchStep(Automaton.prepare(automaton, executor), payload, goal, targets);
    return starts
        .apply(text(), step, work.of(starts.rows()))
        .expecting(Growth.between(input.rows(), rows).of(starts.rows()));
  }
}
