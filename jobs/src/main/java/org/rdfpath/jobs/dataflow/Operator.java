package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import java.io.Serializable;

/**
 * The logic of one step of a query, such as a join or a count: records are pushed in, and it pushes
 * records on to a {@link Sink}. It knows nothing of Hadoop, so the same code runs in a job and
 * inside the client. It is serialised to reach its tasks.
 */
@FunctionalInterface
public interface Operator<I, O> extends Serializable {

  Sink<I> open(Task task, Sink<O> out) throws IOException;

  static <T> Operator<T, T> identity() {
    return new Identity<>();
  }

  /** Passes every record on. */
  record Identity<T>() implements Operator<T, T> {
    @Override
    public Sink<T> open(Task task, Sink<T> out) {
      return out.withoutFinish();
    }
  }

  /** This operator, feeding {@code next}. */
  default <P> Operator<I, P> then(Operator<O, P> next) {
    return new Sequence<>(this, next);
  }

  /** Two operators as one. */
  record Sequence<I, M, O>(Operator<I, M> first, Operator<M, O> second) implements Operator<I, O> {
    @Override
    public Sink<I> open(Task task, Sink<O> out) throws IOException {
      Sink<M> downstream = second.open(task, out);
      Sink<I> upstream = first.open(task, downstream);
      return upstream.finishingBy(
          () -> {
            LimitReached.absorb(upstream::finish);
            downstream.finish();
          });
    }
  }
}
