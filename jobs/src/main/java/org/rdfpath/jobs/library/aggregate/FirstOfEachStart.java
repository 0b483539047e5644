package org.rdfpath.jobs.library.aggregate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/**
 * Passes on the first {@code limit} groups of each start by some order, and in that order. The
 * groups of one start must come together. If they come in that order already, it holds none of
 * them; otherwise it holds the best so far in a heap.
 */
public record FirstOfEachStart(Order<PartialAggregate> order, long limit, boolean sorted)
    implements Operator<PartialAggregate, PartialAggregate> {
  @Override
  public Sink<PartialAggregate> open(Task task, Sink<PartialAggregate> out) {
    PriorityQueue<PartialAggregate> worstFirst = new PriorityQueue<>(order.reversed());
    return new Sink<>() {
      private long start = -1;
      private long seen;

      @Override
      public void accept(PartialAggregate group) throws IOException {
        if (group.key() != start) {
          finish();
          start = group.key();
          seen = 0;
        }
        boolean hasRoom = seen++ < limit;
        if (sorted && hasRoom) {
          out.accept(group);
        } else if (hasRoom) {
          worstFirst.add(group);
        } else if (!worstFirst.isEmpty() && order.compare(group, worstFirst.element()) < 0) {
          worstFirst.remove();
          worstFirst.add(group);
        }
      }

      @Override
      public void finish() throws IOException {
        List<PartialAggregate> best = new ArrayList<>(worstFirst);
        worstFirst.clear();
        best.sort(order);
        for (PartialAggregate group : best) {
          out.accept(group);
        }
      }
    };
  }
}
