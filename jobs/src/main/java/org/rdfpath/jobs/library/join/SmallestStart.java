package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;

/**
 * Paths of no edge, at the fewest nodes that include all which can pass some filters: those of one
 * of the filters' sets, once their sizes are known, or else those of {@code every}.
 */
public record SmallestStart(Scan<EncodedPath> every, List<NodeFilter> filters, Payload payload)
    implements PhysicalNode.Leaf<EncodedPath> {
  @Override
  public String text() {
    return every.text() + ", or at a set that the next conditions need, if that is smaller";
  }

  @Override
  public RecordType<EncodedPath> type() {
    return every.type();
  }

  @Override
  public double rows() {
    double rows = every.rows();
    for (NodeFilter filter : filters) {
      rows = filter instanceof NodeFilter.In in ? Math.min(rows, (double) in.ids().size()) : rows;
    }
    return rows;
  }

  @Override
  public Flow<EncodedPath> open(Executor executor) throws IOException {
    Flow<EncodedPath> start = every.open(executor);
    for (NodeFilter filter : filters) {
      if (filter.prepare(executor) instanceof NodeTest.In in
          && (double) in.ids().size() < start.rows()) {
        start =
            Flow.from(
                executor.engine(),
                "start at " + in.ids().size() + " nodes",
                type(),
                in.ids().source(payload::origin));
      }
    }
    return start;
  }
}
