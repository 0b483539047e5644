package org.rdfpath.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.avro.mapred.AvroKey;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.library.decode.TermBatches;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.schemas.Term;
import org.rdfpath.schemas.Triple;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.AvroTerms;

/** Reads a split's triples in batches of ids, and looks up their terms. */
final class TripleReader extends RecordReader<AvroKey<Triple>, NullWritable> {
  private static final int BATCH = 8192;

  private final AvroKey<Triple> key = new AvroKey<>();
  private final Deque<Triples.Encoded> batch = new ArrayDeque<>();
  private TripleSplit range = new TripleSplit();
  private @Nullable Store store;
  private Triples.@Nullable Scan<Triples.Encoded> scan;
  private @Nullable TermBatches terms;
  private Runnable progress = () -> {};
  private long next;

  /** The triple before which the terms have been prepared. */
  private long prepared;

  @Override
  public void initialize(InputSplit split, TaskAttemptContext context) throws IOException {
    range = (TripleSplit) split;
    next = range.from();
    store = Errors.translate(() -> Store.open(range.generation(), context.getConfiguration()));
    scan = Triples.numbered(store);
    terms = new TermBatches(store, context.getConfiguration());
    progress = context::progress;
    prepared = next;
  }

  @Override
  public boolean nextKeyValue() throws IOException {
    return next < range.to() && Errors.translate(this::advance);
  }

  private boolean advance() throws IOException {
    if (next == prepared) {
      prepared = Math.min(range.to(), next + 1 + requireNonNull(terms).size() / 3);
      terms.prepare(this::idsToPrepare, progress);
    }
    if (batch.isEmpty()) {
      read(Math.min(prepared, next + BATCH), batch::add);
    }
    Triples.Encoded ids = batch.remove();
    key.datum(new Triple(term(ids.subject()), term(ids.predicate()), term(ids.object())));
    next++;
    return true;
  }

  private void idsToPrepare(Sink<Long> out) throws IOException {
    read(
        prepared,
        ids -> {
          out.accept(ids.subject());
          out.accept(ids.predicate());
          out.accept(ids.object());
        });
  }

  private void read(long end, Sink<Triples.Encoded> out) throws IOException {
    requireNonNull(scan).read(next, end, requireNonNull(store), out);
  }

  private Term term(long id) throws IOException {
    return AvroTerms.toAvro(requireNonNull(terms).take(id));
  }

  @Override
  public AvroKey<Triple> getCurrentKey() {
    return key;
  }

  @Override
  public NullWritable getCurrentValue() {
    return NullWritable.get();
  }

  @Override
  public float getProgress() {
    return (float) (next - range.from()) / (float) Math.max(1, range.getLength());
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(terms, store);
  }
}
