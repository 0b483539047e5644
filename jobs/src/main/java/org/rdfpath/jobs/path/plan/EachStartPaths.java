package org.rdfpath.jobs.path.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.search.WalkEachStart;

/**
 * One record for each start and end of some plain steps, found from one start after another.
 *
 * @param best null if the records of all ends are wanted
 */
public record EachStartPaths(
    PathNode.Start start, List<Op> steps, WalkEachStart.@Nullable Best best)
    implements PathNode.Leaf {
  @Override
  public Payload payload() {
    return start.payload();
  }

  @Override
  public EachStartPaths withPayload(Payload other) {
    return new EachStartPaths(start.withPayload(other), steps, best);
  }

  @Override
  public String text() {
    return "walk "
        + OpText.of(steps)
        + " from "
        + start.names()
        + " in turn, with "
        + payload().text()
        + (best == null ? "" : ", for the best " + best.count() + " of each");
  }
}
