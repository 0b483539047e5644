package org.rdfpath.jobs.load.update;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.build.Renumbering;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.jobs.load.build.TripleBlock;
import org.rdfpath.jobs.load.build.TripleSort;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.Memberships;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * What an update takes out of a store, in the store's own ids. {@link #find} looks the input's
 * terms up, keeps the triples that the store really has, and then finds the terms that no other
 * triple uses.
 *
 * @param rows in order: a forward row for each graph that loses a triple, and a backward row for
 *     each triple that no graph holds any more
 * @param unused the terms that only they use, in order
 * @param triples how many triples leave their last graph
 */
public record Removal(SortedRows rows, Dataset<TermCount> unused, long triples) {
  /** A guess at how many of the terms that lose a use have no other. It only sizes a stage. */
  private static final double UNUSED_SHARE = 0.25;

  public static final Removal NONE =
      new Removal(SortedRows.NONE, new Dataset<>(TermCount.Type.INSTANCE, List.of()), 0);

  /** As the other {@code find}, where all that is added afterwards is given by its terms. */
  public static Removal find(Engine engine, ParsedTriples parsed, Quads ids, GraphSet emptied)
      throws IOException {
    return find(engine, parsed, ids, emptied, Quads.NONE);
  }

  /**
   * Runs the jobs that find what goes from the engine's store.
   *
   * @param parsed triples as text, which the store may lack
   * @param ids triples as the store's ids, likewise
   * @param emptied graphs that lose all their triples
   * @param added triples as the store's ids that are added afterwards, and whose terms must stay
   */
  public static Removal find(
      Engine engine, ParsedTriples parsed, Quads ids, GraphSet emptied, Quads added)
      throws IOException {
    Dataset<LocalTerm> located =
        parsed
            .sortedTerms(engine, "find terms to remove")
            .apply("look up", new LookUp())
            .materialize();
    Dataset<TripleBlock> known =
        parsed.encode(engine, "encode triples to remove", located, new long[] {0});
    Quads ofGraphs =
        Quads.pack(
            Flow.from(
                engine,
                "list the triples of graphs",
                IdTriple.Type.INSTANCE,
                Quads.scan(engine.store(), emptied)));
    Quads asked = new Quads(known, parsed.triples()).and(ids).and(ofGraphs);
    Stage.Result<TripleBlock> found =
        Quads.packing(
            TripleSort.asTheyAre(engine, "find triples to remove", asked.blocks(), asked.count())
                .apply("keep the stored", new Stored(), 2.0 * (double) asked.count()));
    Quads going = Quads.of(found);
    SortedRows rows =
        SortedRows.of(
            TripleSort.asTheyAre(engine, "sort triples to remove", going.blocks(), going.count()));
    long triples = found.notes(Stored.Gone.class).stream().mapToLong(Stored.Gone::triples).sum();
    return rows.count() == 0 ? NONE : new Removal(rows, unused(engine, rows, added), triples);
  }

  /**
   * Likewise, where just the triples of one predicate go. The store has their rows in order
   * already.
   */
  public static Removal of(Engine engine, Partition partition, Quads added) throws IOException {
    Store store = engine.store();
    Source<IdTriple> stored =
        new TripleMerge(
            store,
            Stretch.of(partition),
            Renumbering.none(store.manifest().terms()),
            SortedRows.NONE,
            SortedRows.NONE);
    SortedRows rows =
        SortedRows.of(
            Flow.from(engine, "list the triples to remove", IdTriple.Type.INSTANCE, stored));
    return new Removal(rows, unused(engine, rows, added), partition.triples());
  }

  private static Dataset<TermCount> unused(Engine engine, SortedRows rows, Quads added)
      throws IOException {
    Flow<TermCount> lost = uses(engine, rows.blocks(), new CountUses(false, rows.count()));
    Flow<TermCount> gained = uses(engine, added.blocks(), new CountUses(true, added.count()));
    return Flow.union(gained.isEmpty() ? List.of(lost) : List.of(lost, gained))
        .shuffle(
            "shuffle by id",
            TermCount.Type.INSTANCE,
            () -> rows.sample().stream().map(row -> new TermCount(row.from(), 1)).toList())
        .apply("add up", new TermCount.AddUp())
        .apply("keep those with no other use", new UnusedTermsStep(), lost.rows() * UNUSED_SHARE)
        .materialize();
  }

  private static Flow<TermCount> uses(Engine engine, Dataset<TripleBlock> blocks, CountUses step) {
    return Flow.reading(engine, blocks)
        .serving("find unused terms")
        .apply("count uses", TermCount.Type.INSTANCE, step, step.counts(engine.store()));
  }

  /** How many triples go, each counted for every graph that loses it. */
  public long quads() {
    return rows.count() - triples;
  }

  /** Ranks terms, in order, by their ids in the store. One that it lacks gets a negative rank. */
  record LookUp() implements Operator<LocalTerm, LocalTerm> {
    @Override
    public Sink<LocalTerm> open(Task task, Sink<LocalTerm> out) {
      Dictionary dictionary = task.store().dictionary();
      return new Sink<>() {
        private long found;

        @Override
        public void accept(LocalTerm term) throws IOException {
          found = dictionary.seek(term.key(), found < 0 ? -1 - found : found);
          out.accept(term.ranked(found));
        }
      };
    }
  }

  /**
   * Of forward rows in order, passes on once each that the store has in its graph. After a triple's
   * last graph, it adds the backward row.
   */
  record Stored() implements Operator<IdTriple, IdTriple> {
    record Gone(long triples) implements Serializable {}

    @Override
    public Sink<IdTriple> open(Task task, Sink<IdTriple> out) {
      return new Sink<>() {
        private IdTriple last = new IdTriple(-1, -1, -1);
        private @Nullable EdgeCursor cursor;
        private Memberships.@Nullable Cursor graphs;
        private boolean more;

        /** How many graphs still hold the last row's triple. */
        private int left;

        private long gone;

        @Override
        public void accept(IdTriple row) throws IOException {
          if (!row.isSameTriple(last)) {
            left = seek(row);
          }
          if (left > 0 && !row.equals(last)) {
            remove(row, requireNonNull(graphs));
          }
          last = row;
        }

        /** Moves to a triple, and says how many graphs hold it. */
        private int seek(IdTriple row) {
          long predicate = EdgeIds.predicate(row.edge());
          if (!task.store().isPredicate(predicate)) {
            return 0;
          } else if (cursor == null || row.edge() != last.edge()) {
            cursor = task.store().passing(row.edge()).cursor();
            graphs = NamedGraphs.of(task.store()).passing(predicate).cursor();
            more = cursor.seek(row.from());
          } else if (more && row.from() > cursor.from()) {
            more = cursor.seek(row.from());
          }
          while (more && cursor.from() == row.from() && cursor.to() < row.to()) {
            task.tick();
            more = cursor.next();
          }
          return more && cursor.from() == row.from() && cursor.to() == row.to()
              ? requireNonNull(graphs).seek(cursor.edgeNumber())
              : 0;
        }

        private void remove(IdTriple row, Memberships.Cursor holding) throws IOException {
          if (row.graph() == IdTriple.ANY_GRAPH) {
            for (int i = 0; i < left; i++) {
              out.accept(row.in(holding.graph(i)));
            }
            left = 0;
          } else if (holding.has(row.graph())) {
            out.accept(row);
            left--;
          }
          if (left == 0) {
            out.accept(row.reversed());
            gone++;
          }
        }

        @Override
        public void finish() {
          task.report(new Gone(gone));
        }
      };
    }
  }
}
