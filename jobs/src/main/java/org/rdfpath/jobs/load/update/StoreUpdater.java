package org.rdfpath.jobs.load.update;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.NumberedTerm;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.build.Renumbering;
import org.rdfpath.jobs.load.build.SortedIds;
import org.rdfpath.jobs.load.build.StoreBuilder;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Store;

/**
 * Writes the next generation of a store from the current one and the changes. Only the added terms
 * and triples are sorted. The stored ones are in order already, and stay so under a {@link
 * Renumbering}, so they are merged with the added ones as they are read. If no id changes, a {@link
 * StorePatch} does less still.
 */
public record StoreUpdater(Engine engine, StoreBuilder builder) {
  /** As many as an array holds with room to spare. */
  private static final long MAX_CHANGED_TERMS = 1 << 30;

  /** Writes the triples of a store that are not removed, and the added ones. */
  public Manifest update(Store base, Removal removal, ParsedTriples added) throws IOException {
    return update(base, removal, added, Quads.NONE);
  }

  /**
   * Likewise, and also adds triples that are given by the store's own ids. The removal must have
   * kept their terms.
   */
  public Manifest update(Store base, Removal removal, ParsedTriples added, Quads addedIds)
      throws IOException {
    long mayChange = added.terms().rows() + removal.unused().rows();
    if (mayChange > 0 && removal.triples() == base.manifest().triples()) {
      return builder.build(withTerms(added, Unpack.rows(addedIds, engine)));
    } else if (mayChange
        > Math.min(MAX_CHANGED_TERMS, engine.sizing().bufferBytes() / SortedIds.BYTES_PER_ID)) {
      // A task could not hold the renumbering, so the stored triples go the way of new ones.
      return builder.build(
          withTerms(
              withTerms(added, Unpack.rows(addedIds, engine)),
              StoredTriples.without(removal.rows(), engine)));
    }
    long terms = base.manifest().terms();
    SortedIds dropped = collect(removal.unused(), removal.unused().rows(), terms);
    StoreBuilder.Ranking ranking = builder.rank(added, dropped);
    if (ranking.onlyRestores(removal.unused().rows())) {
      return new StorePatch(engine, builder, base, sorted(added, ranking, addedIds), removal.rows())
          .write();
    }
    Renumbering ids =
        new Renumbering(terms, dropped, collect(ranking.places(), ranking.newTerms(), terms));
    Stage.Result<NumberedTerm> dictionary = builder.writeDictionary(ranking, ids);
    SortedRows rows =
        sorted(
            added,
            ranking,
            Quads.pack(Unpack.rows(addedIds, engine).apply("renumber", new Renumber(ids))));
    long numbers = base.manifest().numbers();
    return builder.manifest(
        numbers - dropped.countBelow(numbers) + ranking.numbers(),
        dictionary,
        Flow.from(
            engine,
            "merge partitions",
            IdTriple.Type.INSTANCE,
            new TripleMerge(base, Stretch.all(base), ids, rows, removal.rows())));
  }

  private SortedRows sorted(ParsedTriples added, StoreBuilder.Ranking ranking, Quads others)
      throws IOException {
    return SortedRows.of(builder.sorted(added, ranking, others, "sort added triples"));
  }

  private static ParsedTriples withTerms(ParsedTriples parsed, Flow<IdTriple> others)
      throws IOException {
    return parsed.and(StoredTriples.parse(others, parsed.nextChunk()));
  }

  private record Renumber(Renumbering ids) implements MapOperator<IdTriple, IdTriple> {
    @Override
    public IdTriple map(IdTriple row) {
      return new IdTriple(
          ids.ofEdge(row.edge()), ids.of(row.from()), ids.of(row.to()), ids.ofGraph(row.graph()));
    }
  }

  private SortedIds collect(Dataset<TermCount> terms, long count, long greatest)
      throws IOException {
    SortedIds ids = new SortedIds(count, greatest);
    terms.forEach(
        engine.conf(),
        term -> {
          for (long i = 0; i < term.count(); i++) {
            ids.add(term.id());
          }
        });
    return ids;
  }
}
