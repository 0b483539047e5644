package org.rdfpath.jobs.graph;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.IdRange;

/** How records of some type stand at a node and move along an edge, for the steps of any type. */
public interface Walker<T> extends Serializable {

  RecordType<T> type();

  /** The node at which a record stands. */
  long node(T record);

  /** The record after an edge to a node, or null if it may not go there. */
  @Nullable T extend(T record, long edge, long to);

  /** Makes the records that the edges of one edge id lead to. */
  interface Extender {
    void extend(long edge, Matches matches) throws IOException;
  }

  /** An extender of the records of a batch, which makes them one by one. */
  default Extender extender(List<T> batch, Task task, Sink<T> out) {
    return (edge, matches) -> {
      for (int i = 0; i < matches.size; i++) {
        task.tick();
        extendEach(batch, matches.from[i], matches.to[i], edge, matches.reached[i], out);
      }
    };
  }

  /** Extends some records, which stand at one node, by one edge that leaves it. */
  default void extendEach(List<T> records, int from, int to, long edge, long reached, Sink<T> out)
      throws IOException {
    for (int i = from; i < to; i++) {
      T longer = extend(records.get(i), edge, reached);
      if (longer != null) {
        out.accept(longer);
      }
    }
  }

  /**
   * The operator that merges records within a task, if they {@link #merge}, given where they stand.
   */
  default Operator<T, T> combine(IdRange nodes) {
    return new Combine<>(type(), requireNonNull(merge()));
  }

  /**
   * A record after it has paid for its last edge, if such records have a cost.
   *
   * @param listed whether the charge is also kept by itself
   */
  default T charge(T record, BigDecimal amount, boolean listed) {
    return record;
  }

  /** A record that stands at a node, for cutting a shuffle's ranges. */
  T probe(long node);

  /** An order that begins with the node. */
  Order<T> byNode();

  /** How records merge as they are made, or null if they do not. */
  Combine.@Nullable Rule<T> merge();

  /** Whether records at one node always merge, so that there are no more of them than nodes. */
  boolean mergesByNode();
}
