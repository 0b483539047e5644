package org.rdfpath.jobs.library.bfs.local;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.Hop;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * A whole search for each start in turn, inside one task, by a {@link LocalSearchStep}. It shuffles
 * nothing.
 *
 * @param before the hops that lead to the search
 * @param body the hops of each of its levels
 * @param last what the last node must pass; like the hops' filters, it is sure to be a bitmap
 */
public record LocalSearch(
    PhysicalNode<EncodedPath> input,
    String path,
    List<Hop> before,
    List<Hop> body,
    int maxHops,
    NodeFilter last,
    Payload payload,
    boolean countsOnly,
    Growth work,
    double rows)
    implements PhysicalNode.Unary<EncodedPath, EncodedPath> {
  @Override
  public String text() {
    return "search "
        + path
        + " from each start in turn, within its task"
        + (countsOnly ? ", and count each level" : "");
  }

  @Override
  public RecordType<EncodedPath> type() {
    return payload.type();
  }

  @Override
  public List<Branch> branches() {
    return NodeFilter.all(
            Stream.concat(
                    Stream.concat(before.stream(), body.stream()).map(Hop::far), Stream.of(last))
                .toList())
        .sets();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> starts, Executor executor) throws IOException {
    LocalSearchStep step =
        new LocalSearchStep(
            moves(before, executor),
            moves(body, executor),
            maxHops,
            last.prepare(executor),
            payload,
            countsOnly);
    Flow<EncodedPath> found = starts.apply(text(), step, work.of(starts.rows()));
    return countsOnly ? found.expecting(starts.rows()) : found;
  }

  private static List<LocalSearchStep.Move> moves(List<Hop> hops, Executor executor)
      throws IOException {
    List<LocalSearchStep.Move> moves = new ArrayList<>();
    for (Hop hop : hops) {
      moves.add(
          new LocalSearchStep.Move(
              hop.edges().ids().stream().mapToLong(Long::longValue).sorted().toArray(),
              hop.far().prepare(executor)));
    }
    return moves;
  }
}
