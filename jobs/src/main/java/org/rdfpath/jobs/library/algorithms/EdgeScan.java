package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Task;

/** A source of what an operator makes of stored edges, of which there are about {@code rows}. */
record EdgeScan<T>(EdgeList list, EdgeOperator<T> operator, long rows) implements Source<T> {
  @Override
  public List<Split<T>> splits(int shares) {
    List<Split<T>> splits = new ArrayList<>();
    long share = (list.units() + shares - 1) / shares;
    for (long from = 0; from < list.units(); from += share) {
      splits.add(new EdgeRange<>(list, operator, from, Math.min(share, list.units() - from)));
    }
    return splits;
  }

  private record EdgeRange<T>(EdgeList list, EdgeOperator<T> operator, long from, long size)
      implements Split<T> {
    @Override
    public void read(Task task, Sink<T> out) throws IOException {
      EdgeSink edges = operator.open(task, out);
      list.read(from, from + size, task, edges);
      edges.finish();
    }
  }
}
