package org.rdfpath.jobs.change;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.Chunk;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.build.StoreBuilder;
import org.rdfpath.jobs.load.build.TripleBlock;
import org.rdfpath.jobs.load.parse.ParsedInput;
import org.rdfpath.jobs.load.update.Removal;
import org.rdfpath.jobs.load.update.StoreUpdater;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.Generation;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * What is to be removed from the engine's store, and what is then to be added, gathered until one
 * pass writes the next store. Its ids are those of the store that it changes.
 */
final class PendingChange {
  private final Engine engine;
  private final Store base;
  private final SortedMap<String, String> prefixes;
  private Quads removed = Quads.NONE;
  private GraphSet emptied = GraphSet.NONE;
  private @Nullable Partition replaced;
  private Quads addedIds = Quads.NONE;
  private ParsedTriples addedTerms = ParsedTriples.NOTHING;
  private long blankScopes;

  PendingChange(Engine engine, Store base) {
    this.engine = engine;
    this.base = base;
    this.prefixes = new TreeMap<>(base.manifest().prefixes());
    this.blankScopes = base.manifest().blankScopes();
  }

  boolean adds() {
    return addedIds.count() > 0 || addedTerms.triples() > 0;
  }

  boolean isEmpty() {
    return !adds()
        && replaced == null
        && removed.count() == 0
        && NamedGraphs.of(base).quads(emptied) == 0;
  }

  /** Reserves some scopes of blank nodes, and returns the first. */
  long newBlankScopes(long count) {
    blankScopes += count;
    return blankScopes - count;
  }

  Stage.Result<LocalTerm> edit(Flow<EncodedSolution> edits) throws IOException {
    SortOutEdits step =
        new SortOutEdits(addedTerms.nextChunk(), ParsedTriples.blockTriples((long) edits.rows()));
    Stage.Result<LocalTerm> stage =
        edits.apply("sort out the edits", LocalTerm.Type.INSTANCE, step, edits.rows()).keep();
    addedTerms = addedTerms.and(ParsedTriples.of(stage));
    for (SortOutEdits.Packed file : stage.notes(SortOutEdits.Packed.class)) {
      Quads quads =
          new Quads(
              new Dataset<>(TripleBlock.Type.INSTANCE, List.of(file.blocks())), file.triples());
      if (file.added()) {
        addedIds = addedIds.and(quads);
      } else {
        removed = removed.and(quads);
      }
    }
    return stage;
  }

  void empty(GraphSet graphs) {
    Set<Long> listed = new TreeSet<>(emptied.listed());
    listed.addAll(graphs.listed());
    emptied = new GraphSet(emptied.everyNamed() || graphs.everyNamed(), List.copyOf(listed));
  }

  /** Removes all triples of a predicate. Such a change removes nothing else. */
  void replace(Partition partition) {
    replaced = partition;
  }

  void add(ParsedInput input) throws IOException {
    input.report().addPrefixesTo(prefixes);
    addedTerms = addedTerms.and(after(addedTerms.nextChunk(), input.parsed()));
  }

  /** Parsing numbers its chunks from 0, so they must make way for those that are here. */
  private ParsedTriples after(long chunks, ParsedTriples parsed) throws IOException {
    if (chunks == 0) {
      return parsed;
    }
    return new ParsedTriples(
        Flow.consuming(engine, parsed.terms())
            .apply("renumber chunks", new LaterChunk(chunks))
            .materialize(),
        parsed.chunks().stream()
            .map(own -> new Chunk(chunks + own.id(), own.triples(), own.blocks()))
            .toList());
  }

  private record LaterChunk(long by) implements MapOperator<LocalTerm, LocalTerm> {
    @Override
    public LocalTerm map(LocalTerm term) {
      return new LocalTerm(term.key(), by + term.chunk(), term.local(), term.range(), term.rank());
    }
  }

  /** Runs the jobs that write the changed store into a generation. */
  ChangeSummary writeTo(Generation target) throws IOException {
    engine.use(base);
    Removal removal =
        replaced != null
            ? Removal.of(engine, replaced, addedIds)
            : Removal.find(engine, ParsedTriples.NOTHING, removed, emptied, addedIds);
    StoreBuilder builder = new StoreBuilder(engine, target, blankScopes, prefixes);
    Manifest after = new StoreUpdater(engine, builder).update(base, removal, addedTerms, addedIds);
    long kept = base.manifest().quads() - removal.quads();
    return new ChangeSummary(
        removal.quads(), after.quads() - kept, after.withSaved(base.manifest().saved()));
  }
}
