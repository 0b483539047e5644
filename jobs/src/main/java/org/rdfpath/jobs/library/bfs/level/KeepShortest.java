package org.rdfpath.jobs.library.bfs.level;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;

/**
 * Keeps the shortest paths for each start and end, given them in that order.
 *
 * @param earlier what the earlier searches of a run have yielded; a shorter path there takes their
 *     place
 */
public record KeepShortest(
    PhysicalNode<EncodedPath> input,
    Shortest shortest,
    List<Variable<Dataset<EncodedPath>>> earlier,
    double rows)
    implements PhysicalNode.SameType<EncodedPath> {
  @Override
  public String text() {
    return "keep "
        + shortest.text()
        + (earlier.isEmpty()
            ? ""
            : earlier.stream()
                .map(Variable::name)
                .collect(joining(" or ", ", or a shorter one of ", "")));
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) {
    return paths.apply(
        text(),
        new SearchStep(
            SearchStep.Role.CHOICE,
            shortest,
            earlier.stream().map(executor::get).toList(),
            Cycles.ALL));
  }
}
