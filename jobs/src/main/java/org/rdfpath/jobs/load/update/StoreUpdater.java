package org.rdfpath.jobs.load.update;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.NumberedTerm;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.build.Renumbering;
import org.rdfpath.jobs.load.build.SortedIds;
import org.rdfpath.jobs.load.build.StoreBuilder;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Store;

/**
 * Writes the next generation of a store from the current one and the changes. Only the added terms
 * and triples are sorted. The stored ones are in order already, and stay so under a {@link
 * Renumbering}, so they are merged with the added ones as they are read.
 */
public record StoreUpdater(Engine engine, StoreBuilder builder) {
  /** As many as an array holds with room to spare. */
  private static final long MAX_CHANGED_TERMS = 1 << 30;

  /** Writes the triples of a store that are not removed, and the added ones. */
  public Manifest update(Store base, Removal removal, ParsedTriples added) throws IOException {
    long mayChange = added.terms().rows() + removal.unused().rows();
    if (removal.triples() == base.manifest().triples()) {
      return builder.build(added);
    } else if (mayChange
        > Math.min(MAX_CHANGED_TERMS, engine.sizing().bufferBytes() / SortedIds.BYTES_PER_ID)) {
      // A task could not hold the renumbering, so the stored triples go the way of new ones.
      return builder.build(
          added.and(StoredTriples.parse(engine, removal.rows(), added.nextChunk())));
    }
    long terms = base.manifest().terms();
    SortedIds dropped = collect(removal.unused(), removal.unused().rows(), terms);
    StoreBuilder.Ranking ranking = builder.rank(added, dropped);
    Renumbering ids =
        new Renumbering(terms, dropped, collect(ranking.places(), ranking.newTerms(), terms));
    Stage.Result<NumberedTerm> dictionary = builder.writeDictionary(ranking, ids);
    Dataset<IdTriple> rows = builder.sorted(added, ranking, "sort added triples").materialize();
    long numbers = base.manifest().numbers();
    return builder.manifest(
        numbers - dropped.countBelow(numbers) + ranking.numbers(),
        dictionary,
        Flow.from(
            engine,
            "merge partitions",
            IdTriple.Type.INSTANCE,
            new TripleMerge(base, ids, rows, removal.rows())));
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
