package org.rdfpath.jobs.change;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.parse.ParsedInput;
import org.rdfpath.jobs.load.update.Commit;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.Generation;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.graphs.GraphSet;

/**
 * Any number of changes to a store, which become visible in one commit or not at all.
 *
 * <p>Changes are gathered for as long as nobody needs their effect, and then one pass writes them.
 * If a later step must read that effect, the pass writes a temporary store; the last pass writes
 * the store's next generation. So {@code DROP GRAPH <g>; LOAD <f> INTO GRAPH <g>} takes one pass,
 * and two operations with a WHERE each take two.
 *
 * <p>Closing the engine before {@link #commit}, or Ctrl-C, leaves the store as it was.
 */
public final class Transaction {
  /** The steps of a transaction. */
  public interface Body {
    void run(Transaction transaction) throws IOException;
  }

  private final Engine engine;
  private final StoreUpdate update;
  private Store base;
  private PendingChange pending;
  private boolean baseIsTemporary;
  private @Nullable String savedPredicate;
  private long removed;
  private long added;

  private Transaction(Engine engine, StoreUpdate update) throws IOException {
    this.engine = engine;
    this.update = update;
    this.base = open(engine, update.base().orElseThrow());
    this.pending = new PendingChange(engine, base);
  }

  /** Claims the store at a location, runs the steps on the engine, and commits them. */
  public static ChangeSummary run(Path location, Engine engine, Body body) throws IOException {
    StoreUpdate update = StoreUpdate.begin(location, engine.conf(), StoreUpdate.Mode.CHANGE);
    engine.onClose(update);
    try {
      Transaction transaction = new Transaction(engine, update);
      body.run(transaction);
      return transaction.commit();
    } catch (IOException | UncheckedIOException | RunFailedException e) {
      update.checkNotOvertaken(e);
      throw e;
    }
  }

  private static Store open(Engine engine, Generation generation) throws IOException {
    Store store = Store.open(generation, engine.conf());
    engine.onClose(store);
    engine.use(store);
    return store;
  }

  /** The store with all changes so far. The engine reads it, and edits may use its ids. */
  public Store store() throws IOException {
    if (!pending.isEmpty()) {
      writeTemporary();
    }
    return forAdding();
  }

  /**
   * A store whose ids serve for removals that do not depend on what it holds. It may still hold
   * what has been removed.
   */
  public Store forRemoving() throws IOException {
    return pending.adds() ? store() : forAdding();
  }

  /** A store whose ids serve for additions alone. It may lack any of the changes so far. */
  public Store forAdding() {
    engine.use(base);
    return base;
  }

  /** A scope for new blank nodes, or the first of several. */
  public long newBlankScopes(long count) {
    return pending.newBlankScopes(count);
  }

  /**
   * Runs a flow of {@link Edit}s, whose removals all come before its additions.
   *
   * @return what the flow's last operators reported
   */
  public Stage.Result<?> edit(Flow<EncodedSolution> edits) throws IOException {
    return pending.edit(edits);
  }

  /** Removes all triples of some graphs. */
  public void empty(GraphSet graphs) {
    pending.empty(graphs);
  }

  /** Adds the triples of parsed files, and their prefixes. */
  public void add(ParsedInput input) throws IOException {
    pending.add(input);
  }

  /**
   * Makes the additions so far, which must be all that has changed, the only triples of a
   * predicate, and has the manifest note that they are a saved answer.
   */
  void saveAs(SavedPredicate predicate) {
    savedPredicate = predicate.iri();
    if (predicate.stored() != null) {
      pending.replace(predicate.stored());
    }
  }

  private Manifest write(StoreUpdate target) throws IOException {
    update.checkNotOvertaken();
    ChangeSummary pass = pending.writeTo(target.generation());
    removed += pass.removed();
    added += pass.added();
    return pass.manifest();
  }

  private void writeTemporary() throws IOException {
    StoreUpdate temporary =
        StoreUpdate.begin(engine.newFolder(), engine.conf(), StoreUpdate.Mode.CREATE);
    temporary.commit(write(temporary));
    Store before = base;
    base = open(engine, temporary.generation());
    pending = new PendingChange(engine, base);
    before.close();
    if (baseIsTemporary) {
      FileSystems.delete(FileSystems.of(before.location(), engine.conf()), before.location());
    }
    baseIsTemporary = true;
  }

  private ChangeSummary commit() throws IOException {
    if (pending.isEmpty() && !baseIsTemporary) {
      return new ChangeSummary(0, 0, base.manifest());
    }
    Manifest manifest = withSaved(write(update));
    Commit.of(update, manifest, engine);
    return new ChangeSummary(removed, added, manifest);
  }

  /** A note lapses once its predicate has more or fewer triples than were saved. */
  private Manifest withSaved(Manifest manifest) {
    SortedMap<String, Long> saved = new TreeMap<>();
    for (Partition partition : manifest.partitions()) {
      if (partition.iri().equals(savedPredicate) || SavedPredicate.isSaved(partition, manifest)) {
        saved.put(partition.iri(), partition.triples());
      }
    }
    return manifest.withSaved(saved);
  }
}
