package org.rdfpath.jobs.load.build;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.FileShape;
import org.rdfpath.store.Generation;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.StoreWriter;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.graphs.MembershipWriter;
import org.rdfpath.store.term.RdfTerm;

/**
 * Runs the jobs that turn parsed triples into a store's dictionary and partitions. This is
 * dictionary encoding by sorting:
 *
 * <ol>
 *   <li>{@link RankStep} sorts the terms of all chunks, and numbers the distinct ones.
 *   <li>{@link DictionaryStep} writes those in order.
 *   <li>{@link EncodeStep} brings the ids back to each chunk, and rewrites its triples with them.
 *   <li>{@link TripleSort} sorts the triples by either end, and {@link PartitionStep} writes them.
 *   <li>{@link GraphTable} adds up the sizes of the graphs, if any has a name.
 * </ol>
 */
public final class StoreBuilder {
  private final Engine engine;
  private final Generation generation;
  private final StoreTarget target;
  private final long blankScopes;
  private final SortedMap<String, String> prefixes;

  public StoreBuilder(
      Engine engine, Generation generation, long blankScopes, SortedMap<String, String> prefixes) {
    this.engine = engine;
    this.generation = generation;
    this.target = new StoreTarget(generation, FileShape.from(engine.conf()));
    this.blankScopes = blankScopes;
    this.prefixes = prefixes;
  }

  public StoreTarget target() {
    return target;
  }

  /** Writes a store of these triples alone. */
  public Manifest build(ParsedTriples parsed) throws IOException {
    if (parsed.terms().isEmpty()) {
      return new Manifest(0, 0, blankScopes, prefixes, List.of(), List.of());
    }
    Ranking ranking = rank(parsed, null);
    Stage.Result<NumberedTerm> dictionary = writeDictionary(ranking, null);
    return manifest(
        ranking.numbers(), dictionary, sorted(parsed, ranking, Quads.NONE, "write partitions"));
  }

  /** The parsed terms with their ranks, and what each range holds that is new. */
  public record Ranking(Dataset<LocalTerm> terms, List<RankStep.Range> ranges) {
    public long newTerms() {
      return ranges.stream().mapToLong(RankStep.Range::terms).sum();
    }

    /** Whether the new terms are just the so many that were dropped, so that no id changes. */
    public boolean onlyRestores(long dropped) {
      return newTerms() == dropped
          && ranges.stream().mapToLong(RankStep.Range::returning).sum() == dropped;
    }

    public long numbers() {
      return ranges.stream().mapToLong(RankStep.Range::numbers).sum();
    }

    public Dataset<TermCount> places() {
      return new Dataset<>(
          TermCount.Type.INSTANCE,
          ranges.stream()
              .<Part<TermCount>>flatMap(range -> Stream.ofNullable(range.places()))
              .toList());
    }
  }

  /** Ranks the terms: on their own, or in an update among the stored terms that are not dropped. */
  public Ranking rank(ParsedTriples parsed, @Nullable SortedIds dropped) throws IOException {
    Stage.Result<LocalTerm> result =
        parsed.sortedTerms(engine, "rank terms").apply("number", new RankStep(dropped)).keep();
    return new Ranking(
        new Dataset<>(LocalTerm.Type.INSTANCE, result.parts()), result.notes(RankStep.Range.class));
  }

  public Stage.Result<NumberedTerm> writeDictionary(Ranking ranking, @Nullable Renumbering stored)
      throws IOException {
    Source<NumberedTerm> terms =
        Source.ofRanges(
            stored == null ? ranking.newTerms() : stored.termsAfter(),
            new TermMerge(ranking.terms(), RankStep.firstIds(ranking.ranges()), stored));
    return Flow.from(
            engine,
            stored == null ? "write dictionary" : "merge dictionary",
            NumberedTerm.Type.INSTANCE,
            terms)
        .write(generation.dictionaryFolder(), new DictionaryStep(target));
  }

  /** The rows of both copies of the parsed triples and some others, with their ids and in order. */
  public Flow<IdTriple> sorted(ParsedTriples parsed, Ranking ranking, Quads others, String step)
      throws IOException {
    long[] firstIds = RankStep.firstIds(ranking.ranges());
    Quads all =
        new Quads(
                parsed.encode(engine, "encode triples", ranking.terms(), firstIds),
                parsed.triples())
            .and(others);
    return TripleSort.bothCopies(engine, step, all.blocks(), all.count());
  }

  /** Writes the partitions' rows, and lists all that has been written. */
  public Manifest manifest(long numbers, Stage.Result<NumberedTerm> terms, Flow<IdTriple> rows)
      throws IOException {
    List<DataFile> dictionary =
        terms.notes(StoreWriter.Written.class).stream().map(StoreWriter.Written::file).toList();
    Stage.Result<IdTriple> written =
        rows.write(generation.triplesFolder(), new PartitionStep(target));
    List<Partition> partitions = partitions(written, dictionary);
    long termBytes = terms.notes(Long.class).stream().mapToLong(Long::longValue).sum();
    return manifest(numbers, termBytes, dictionary, partitions);
  }

  /** Writes the table of graphs, and lists it with the files that have been written. */
  public Manifest manifest(
      long numbers, long termBytes, List<DataFile> dictionary, List<Partition> partitions)
      throws IOException {
    return new Manifest(numbers, termBytes, blankScopes, prefixes, dictionary, partitions)
        .withGraphs(GraphTable.write(engine, target, partitions));
  }

  private List<Partition> partitions(Stage.Result<IdTriple> written, List<DataFile> dictionary)
      throws IOException {
    Map<Long, List<DataFile>> byEdge = PartitionStep.byEdge(written);
    Map<Long, List<Partition.GraphFile>> inGraphs =
        MembershipWriter.Share.join(written.notes(MembershipWriter.Share.class));
    List<Long> ids = byEdge.keySet().stream().map(EdgeIds::predicate).distinct().sorted().toList();
    PartitionStep.requireWithinLimit(ids.size());
    Map<Long, RdfTerm> iris =
        Dictionary.lookUp(
            FileSystems.of(generation.folder(), engine.conf()), generation, dictionary, ids);
    return ids.stream()
        .map(
            id ->
                new Partition(
                    id,
                    requireNonNull(iris.get(id)).value(),
                    requireNonNull(byEdge.get(EdgeIds.of(id, false))),
                    requireNonNull(byEdge.get(EdgeIds.of(id, true))),
                    inGraphs.getOrDefault(id, List.of())))
        .toList();
  }
}
