package org.rdfpath.jobs.sparql.physical;

import java.io.IOException;
import java.util.PrimitiveIterator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * Reads a range of the graphs that GRAPH may name, as solutions that bind one slot, and that may
 * weigh as much as the graph has triples.
 */
record GraphScan(int slot, int weightSlot) implements Source.RangeReader<EncodedSolution> {
  @Override
  public void read(long from, long to, Task task, Sink<EncodedSolution> out) throws IOException {
    NamedGraphs all = NamedGraphs.of(task.store());
    PrimitiveIterator.OfLong graphs =
        all.ids(GraphView.of(task.store()).named()).skip(from).limit(to - from).iterator();
    while (graphs.hasNext()) {
      long graph = graphs.nextLong();
      EncodedSolution row = EncodedSolution.EMPTY.withId(slot, graph);
      out.accept(weightSlot < 0 ? row : row.withWeight(weightSlot, all.triples(graph)));
    }
  }
}
