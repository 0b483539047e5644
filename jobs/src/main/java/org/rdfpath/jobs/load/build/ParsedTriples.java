package org.rdfpath.jobs.load.build;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Stage;

/**
 * The output of parsing: chunks of triples that hold local numbers, and the terms that those
 * numbers stand for.
 */
public record ParsedTriples(Dataset<LocalTerm> terms, List<Chunk> chunks) {
  public static final ParsedTriples NOTHING =
      new ParsedTriples(new Dataset<>(LocalTerm.Type.INSTANCE, List.of()), List.of());

  /** The first triples of the encoded blocks are the sample that cuts the partitions' rows. */
  private static final int MIN_BLOCKS = 1024;

  public static ParsedTriples of(Stage.Result<LocalTerm> stage) {
    return new ParsedTriples(
        new Dataset<>(LocalTerm.Type.INSTANCE, stage.parts()), stage.notes(Chunk.class));
  }

  /** These and others, whose chunks must begin at {@link #nextChunk}. */
  public ParsedTriples and(ParsedTriples others) {
    return new ParsedTriples(
        Dataset.concat(terms.type(), List.of(terms, others.terms)),
        Stream.concat(chunks.stream(), others.chunks.stream()).toList());
  }

  public long nextChunk() {
    return chunks.stream().mapToLong(chunk -> chunk.id() + 1).max().orElse(0);
  }

  public long triples() {
    return chunks.stream().mapToLong(Chunk::triples).sum();
  }

  /** The size of the blocks in which so many triples wait to be sorted. */
  public static int blockTriples(long triples) {
    return (int) Math.min(TripleBlock.MAX_TRIPLES, 1 + triples / MIN_BLOCKS);
  }

  /** The terms in the dictionary's order. They can be had once. */
  public Flow<LocalTerm> sortedTerms(Runner runner, String step) throws IOException {
    return Flow.consuming(runner, terms)
        .serving(step)
        .shuffle("shuffle by term", LocalTerm.ByKey.INSTANCE);
  }

  /**
   * Runs the job that gives the triples their ids, from the terms with their ranks. It uses both
   * up.
   */
  public Dataset<TripleBlock> encode(
      Runner runner, String step, Dataset<LocalTerm> ranked, long[] firstIds) throws IOException {
    Map<Long, FilePart<TripleBlock>> files = new HashMap<>();
    chunks.forEach(chunk -> files.put(chunk.id(), chunk.blocks()));
    return Flow.consuming(runner, ranked)
        .serving(step)
        .apply("drop the text", new DropText())
        .shuffle("shuffle by chunk", LocalTerm.ByChunk.INSTANCE, ranked::sample)
        .apply(
            "encode",
            TripleBlock.Type.INSTANCE,
            new EncodeStep(files, firstIds, blockTriples(triples())),
            (double) triples())
        .releasing(new Dataset<>(TripleBlock.Type.INSTANCE, List.copyOf(files.values())))
        .materialize();
  }

  /** Leaves only the rank of a term, which is all that encoding needs. */
  private record DropText() implements MapOperator<LocalTerm, LocalTerm> {
    @Override
    public LocalTerm map(LocalTerm term) {
      return term.withKey(LocalTerm.NO_KEY);
    }
  }
}
