package org.rdfpath.jobs.library.decode;

import java.io.Closeable;
import java.io.IOException;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * The terms of a long sequence of ids, for a reader outside a stage that can go through the
 * sequence twice: first to ask for a batch of ids, and then to take their terms in the same order.
 */
public final class TermBatches implements Closeable {
  private final TermsById lookup;
  private final boolean fit;
  private @Nullable LookupBatch<Long, RdfTerm> batch;

  /** A reader for a store whose terms may not fit in the memory that {@code conf} allows. */
  public TermBatches(Store store, Configuration conf) {
    this.lookup = new TermsById(store, conf);
    this.fit = lookup.ranges().count() <= DictionaryRanges.CACHED_RANGES;
  }

  /** The most ids that a batch should have. */
  public long size() {
    return lookup.ranges().fullBatch();
  }

  /** Passes some ids to a sink. */
  public interface Ids {
    void to(Sink<Long> out) throws IOException;
  }

  /** Begins a batch, unless the terms fit, and calls {@code tick} as it goes. */
  public void prepare(Ids ids, Runnable tick) throws IOException {
    if (!fit) {
      close();
      batch = new LookupBatch<>(lookup);
      ids.to(batch::ask);
      batch.answer(tick);
    }
  }

  /** The term of the batch's next id, which must be this one. */
  public RdfTerm take(long id) throws IOException {
    return batch == null ? lookup.get(id) : batch.take(id);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(batch);
  }
}
