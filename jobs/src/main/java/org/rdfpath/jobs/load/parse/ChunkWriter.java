package org.rdfpath.jobs.load.parse;

import java.io.IOException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.buffer.PartWriter;
import org.rdfpath.jobs.load.build.Chunk;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.build.PartitionStep;
import org.rdfpath.jobs.load.build.TripleBlock;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.read.TokenTable;
import org.rdfpath.jobs.load.read.TripleTarget;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

/**
 * Takes the triples of one parsing task, and cuts them into chunks whose distinct terms fit in
 * memory.
 *
 * <p>Within a chunk, terms are numbered as they first appear: {@code :a :p :b . :b :p :a} is
 * written to the chunk's file as {@code 0 1 2} and {@code 2 1 0}. Each term goes on to the shuffle
 * once, as a {@link LocalTerm}. So the text of a term is shuffled once for each chunk, not once for
 * each triple.
 */
public final class ChunkWriter implements TripleTarget {
  /** Bounds the work of one chunk, which a single task will encode. */
  private static final int MAX_TRIPLES = 4 << 20;

  private static final int MAX_CHUNKS_PER_TASK = 1 << 20;
  private static final int MARKS = 2;
  private static final int MAP_ENTRY_BYTES = 160;

  /** What a task skipped. */
  record Skipped(long excluded, @Nullable FilePart<Reject> rejects) implements Serializable {}

  private final Task task;
  private final PredicateFilter filter;
  private final Placement placement;
  private final Sink<LocalTerm> terms;
  private final TokenTable tokens = new TokenTable();
  private final Map<RdfTerm, Integer> numbers = new HashMap<>();
  private final BitSet predicates = new BitSet();
  private final TripleBlock.Packer triples =
      new TripleBlock.Packer(TripleBlock.MAX_TRIPLES, this::write);
  private @Nullable PartWriter<TripleBlock> blocks;
  private @Nullable PartWriter<Reject> rejects;
  private long chunk;
  private int termCount;
  private int targetNumber = TokenTable.ABSENT;
  private int tripleCount;
  private long numbersBytes;
  private long excluded;
  private int reachedPiece = -1;
  private long reachedUnits;

  public ChunkWriter(Task task, PredicateFilter filter, long firstChunk, Sink<LocalTerm> terms) {
    this(task, filter, Placement.AS_WRITTEN, firstChunk, terms);
  }

  public ChunkWriter(
      Task task,
      PredicateFilter filter,
      Placement placement,
      long firstChunk,
      Sink<LocalTerm> terms) {
    this.placement = placement;
    this.task = task;
    this.filter = filter;
    this.terms = terms;
    this.chunk = firstChunk + (long) task.index() * MAX_CHUNKS_PER_TASK;
  }

  @Override
  public TokenTable tokens() {
    return tokens;
  }

  @Override
  public boolean admitsAll() {
    return filter.admitsAll();
  }

  @Override
  public boolean admits(RdfTerm predicate) {
    task.tick();
    boolean admitted = filter.admits(predicate);
    excluded += admitted ? 0 : 1;
    return admitted;
  }

  @Override
  public int number(RdfTerm term) throws IOException {
    Integer number = numbers.get(term);
    if (number == null) {
      number = newNumber(term);
      numbers.put(term, number);
      numbersBytes += MAP_ENTRY_BYTES + 2L * term.value().length();
    }
    return number;
  }

  @Override
  public int newNumber(RdfTerm term) throws IOException {
    terms.accept(new LocalTerm(SortKeys.of(term), chunk, termCount, 0, 0));
    return termCount++;
  }

  @Override
  public void triple(int subject, int predicate, int object) throws IOException {
    if (placement.target() != null && targetNumber == TokenTable.ABSENT) {
      targetNumber = number(placement.target());
    }
    quad(
        subject,
        predicate,
        object,
        placement.target() != null ? targetNumber : placement.otherwise());
  }

  @Override
  public boolean keepsGraphs() {
    return !placement.merges();
  }

  /** The graph may also be {@link GraphSet#UNNAMED} or {@link IdTriple#ANY_GRAPH}. */
  @Override
  public void quad(int subject, int predicate, int object, long graph) throws IOException {
    task.countInput(1);
    triples.add(EdgeIds.of(predicate, false), subject, object, graph);
    predicates.set(predicate);
    if (++tripleCount == MAX_TRIPLES || tokens.bytes() + numbersBytes > task.bufferBytes()) {
      endChunk();
    }
  }

  @Override
  public void reject(Piece piece, long line, String cause, byte[] text) throws IOException {
    if (rejects == null) {
      rejects = writer(Reject.Type.INSTANCE, "rejects-" + task.index());
    }
    task.tick();
    rejects.accept(new Reject(piece.number(), line, cause, text));
  }

  @Override
  public void reached(Piece piece, long position) {
    long length = Math.min(piece.end(), piece.file().bytes()) - piece.start();
    double share = length <= 0 ? 1 : Math.min(1, (double) (position - piece.start()) / length);
    long units = (long) (share * piece.expectedTriples());
    long before = piece.number() == reachedPiece ? reachedUnits : 0;
    reachedPiece = piece.number();
    reachedUnits = Math.max(before, units);
    task.advance(reachedUnits - before);
    task.tick();
  }

  public void finish() throws IOException {
    endChunk();
    task.report(new Skipped(excluded, rejects == null ? null : rejects.toPart()));
  }

  private void write(TripleBlock block) throws IOException {
    if (blocks == null) {
      blocks = writer(TripleBlock.Type.INSTANCE, "chunk-" + chunk);
    }
    blocks.accept(block);
  }

  private void endChunk() throws IOException {
    triples.flush();
    if (blocks != null) {
      task.report(new Chunk(chunk++, tripleCount, blocks.toPart()));
    }
    // A predicate can have two numbers in a chunk: one by its bytes and one as a term.
    PartitionStep.requireWithinLimit(predicates.cardinality() / 2);
    blocks = null;
    tokens.clear();
    numbers.clear();
    predicates.clear();
    termCount = 0;
    targetNumber = TokenTable.ABSENT;
    tripleCount = 0;
    numbersBytes = 0;
  }

  private <T> PartWriter<T> writer(RecordType<T> type, String name) throws IOException {
    return new PartWriter<>(
        type,
        new Path(task.outputFolder(), name + ".avro"),
        task.create(name + ".avro", false),
        MARKS);
  }
}
