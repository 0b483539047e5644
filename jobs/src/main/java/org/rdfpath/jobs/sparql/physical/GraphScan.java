package org.rdfpath.jobs.sparql.physical;

import java.io.IOException;
import java.util.PrimitiveIterator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;

/** Reads a range of the graphs that GRAPH may name, as solutions that bind one slot. */
record GraphScan(int slot) implements Source.RangeReader<EncodedSolution> {
  @Override
  public void read(long from, long to, Task task, Sink<EncodedSolution> out) throws IOException {
    PrimitiveIterator.OfLong graphs =
        NamedGraphs.of(task.store())
            .ids(GraphView.of(task.store()).named())
            .skip(from)
            .limit(to - from)
            .iterator();
    while (graphs.hasNext()) {
      out.accept(EncodedSolution.EMPTY.withId(slot, graphs.nextLong()));
    }
  }
}
