package org.rdfpath.jobs.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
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
import org.rdfpath.store.term.RdfTerm;

/** Runs the jobs that turn parsed chunks into a generation's dictionary and partitions. */
final class StoreBuilder {
  private final Engine engine;
  private final Generation generation;
  private final StoreTarget target;
  private final Dataset<LocalTerm> terms;
  private final Map<Long, FilePart<IdTriple>> chunks = new HashMap<>();

  StoreBuilder(Engine engine, Generation generation, Stage.Result<LocalTerm> parsed) {
    this.engine = engine;
    this.generation = generation;
    this.target = new StoreTarget(generation, FileShape.from(engine.conf()));
    this.terms = new Dataset<>(LocalTerm.Type.INSTANCE, parsed.parts());
    for (Chunks.Chunk chunk : parsed.notes(Chunks.Chunk.class)) {
      chunks.put(chunk.id(), chunk.triples());
    }
  }

  long triplesRead() {
    return chunks.values().stream().mapToLong(FilePart::rows).sum();
  }

  Manifest build(long blankScopes, SortedMap<String, String> prefixes) throws IOException {
    if (terms.isEmpty()) {
      return new Manifest(0, 0, blankScopes, prefixes, List.of(), List.of());
    }
    Stage.Result<LocalTerm> ranking =
        Flow.consuming(engine, terms)
            .serving("rank terms")
            .shuffle("shuffle by term", LocalTerm.ByKey.INSTANCE)
            .apply("number", new RankStep())
            .keep();
    List<RankStep.Range> ranges = ranking.notes(RankStep.Range.class);
    long[] firstIds = RankStep.firstIds(ranges);
    Dataset<LocalTerm> ranked = new Dataset<>(LocalTerm.Type.INSTANCE, ranking.parts());

    Stage.Result<LocalTerm> written =
        Flow.reading(engine, ranked)
            .serving("write dictionary")
            .write(generation.dictionaryFolder(), new DictionaryStep(target, firstIds));
    List<DataFile> dictionary =
        written.notes(StoreWriter.Written.class).stream().map(StoreWriter.Written::file).toList();
    return new Manifest(
        ranges.stream().mapToLong(RankStep.Range::numbers).sum(),
        written.notes(Long.class).stream().mapToLong(Long::longValue).sum(),
        blankScopes,
        prefixes,
        dictionary,
        partitions(writeTriples(encode(ranked, firstIds)), dictionary));
  }

  private Dataset<IdTriple> encode(Dataset<LocalTerm> ranked, long[] firstIds) throws IOException {
    Dataset<IdTriple> triples =
        Flow.consuming(engine, ranked)
            .serving("encode triples")
            .apply("drop the text", new DropText())
            .shuffle("shuffle by chunk", LocalTerm.ByChunk.INSTANCE, ranked::sample)
            .apply(
                "encode",
                IdTriple.Type.INSTANCE,
                new EncodeStep(chunks, firstIds),
                (double) triplesRead())
            .materialize();
    engine.release(new Dataset<>(IdTriple.Type.INSTANCE, List.copyOf(chunks.values())));
    return triples;
  }

  private List<StoreWriter.Written> writeTriples(Dataset<IdTriple> triples) throws IOException {
    return Flow.consuming(engine, triples)
        .serving("write partitions")
        .apply("copy for both directions", new BothDirections(), 2.0 * triples.rows())
        .shuffle(
            "shuffle by predicate and node",
            IdTriple.Type.INSTANCE,
            () ->
                triples.sample().stream()
                    .flatMap(triple -> Stream.of(triple, triple.reversed()))
                    .toList())
        .write(generation.triplesFolder(), new PartitionStep(target))
        .notes(StoreWriter.Written.class);
  }

  private List<Partition> partitions(List<StoreWriter.Written> written, List<DataFile> dictionary)
      throws IOException {
    Map<Long, List<DataFile>> byEdge =
        written.stream()
            .collect(
                Collectors.groupingBy(
                    StoreWriter.Written::edge,
                    Collectors.mapping(StoreWriter.Written::file, Collectors.toList())));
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
                    requireNonNull(byEdge.get(EdgeIds.of(id, true)))))
        .toList();
  }

  /** Leaves only the rank of a term, which is all that encoding needs. */
  record DropText() implements MapOperator<LocalTerm, LocalTerm> {
    @Override
    public LocalTerm map(LocalTerm term) {
      return term.withKey(LocalTerm.NO_KEY);
    }
  }

  /** Gives a triple once for each of the two copies of its partition. */
  record BothDirections() implements Operator<IdTriple, IdTriple> {
    @Override
    public Sink<IdTriple> open(Task task, Sink<IdTriple> out) {
      return triple -> {
        out.accept(triple);
        out.accept(triple.reversed());
      };
    }
  }
}
