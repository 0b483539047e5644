package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.Renumbering;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.BinarySearch;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.Memberships;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * Gives the rows of an updated store's partitions in order, by merging two sorted inputs: the
 * stored rows, less the removed ones and with their new ids; and the added rows. Each task merges
 * one range, so the stored rows are never shuffled. A row that is stored and also added comes
 * twice, and {@code PartitionStep} writes it once.
 *
 * @param stretches the stored rows to read, in order
 * @param added both copies' rows, sorted, with new ids
 * @param removed likewise, with old ids
 */
record TripleMerge(
    Store store, List<Stretch> stretches, Renumbering ids, SortedRows added, SortedRows removed)
    implements Source<IdTriple> {
  private static final Order<IdTriple> ORDER = IdTriple.Type.INSTANCE;
  private static final int BATCH_ROWS = 256;
  private static final IdTriple START = new IdTriple(-1, 0, 0);
  private static final IdTriple END = new IdTriple(Long.MAX_VALUE, 0, 0);

  @Override
  public long rows() {
    return storedRows() + added.count();
  }

  private long storedRows() {
    return stretches.stream().mapToLong(Stretch::rows).sum();
  }

  /** Both kinds of row are cut evenly, so that no range has more than its share of either. */
  @Override
  public List<Split<IdTriple>> splits(int shares) {
    int ofAdded =
        (int) Math.round((double) shares * (double) added.count() / (double) Math.max(1, rows()));
    TreeSet<IdTriple> cuts = new TreeSet<>(ORDER);
    List<IdTriple> sample = added.sample();
    for (int share = 1; share < ofAdded; share++) {
      // All the graphs of a triple must go to one task.
      cuts.add(sample.get((int) ((long) share * sample.size() / ofAdded)).in(GraphSet.UNNAMED));
    }
    cutStored(Math.max(1, shares - ofAdded), cuts);
    cuts.add(END);
    List<Split<IdTriple>> splits = new ArrayList<>();
    IdTriple from = START;
    for (IdTriple to : cuts) {
      splits.add(new Range(stretches, ids, added, removed, from, to, rows() / cuts.size()));
      from = to;
    }
    return splits;
  }

  private void cutStored(int shares, Set<IdTriple> cuts) {
    long step = storedRows() / shares + 1;
    long row = step;
    for (Stretch stretch : stretches) {
      for (; row < stretch.rows(); row += step) {
        cuts.add(
            place(
                ids,
                stretch.edge(),
                store.passing(stretch.edge()).cursor(),
                stretch.first() + row));
      }
      row -= stretch.rows();
    }
  }

  /** Where a stored row comes in the new order. That of a dropped node comes before the next's. */
  private static IdTriple place(Renumbering ids, long edge, EdgeCursor cursor, long row) {
    cursor.seekEdge(row);
    return new IdTriple(
        ids.ofEdge(edge),
        ids.of(cursor.from()),
        ids.dropped().contains(cursor.from()) ? -1 : ids.of(cursor.to()));
  }

  /** The rows from one place in the new order up to another. */
  private record Range(
      List<Stretch> stretches,
      Renumbering ids,
      SortedRows added,
      SortedRows removed,
      IdTriple from,
      IdTriple to,
      long size)
      implements Split<IdTriple> {
    @Override
    public void read(Task task, Sink<IdTriple> out) throws IOException {
      try (SortedRows.Cursor additions = added.cursor(task.conf());
          SortedRows.Cursor removals = removed.cursor(task.conf())) {
        Merger merger = new Merger(additions, removals, task, out);
        for (Stretch stretch : stretches) {
          long renumbered = ids.ofEdge(stretch.edge());
          if (renumbered >= from.edge()
              && renumbered <= to.edge()
              && !ids.dropped().contains(EdgeIds.predicate(stretch.edge()))) {
            readStored(stretch, task, merger);
          }
        }

        merger.passAddedBefore(to);
      }
    }

    private void readStored(Stretch stretch, Task task, Merger merger) throws IOException {
      long edge = stretch.edge();
      Adjacency adjacency = task.store().passing(edge);
      long first =
          Math.max(
              stretch.first(),
              ids.ofEdge(edge) == from.edge() ? rowsBefore(from, edge, adjacency) : 0);
      long end =
          Math.min(
              stretch.end(),
              ids.ofEdge(edge) == to.edge() ? rowsBefore(to, edge, adjacency) : Long.MAX_VALUE);
      EdgeCursor cursor = adjacency.cursor();
      cursor.seekEdge(first);
      Memberships.Cursor graphs =
          EdgeIds.isBackward(edge)
              ? null
              : NamedGraphs.of(task.store()).passing(EdgeIds.predicate(edge)).cursor();
      merger.begin(edge);
      for (long row = first; row < end; row += BATCH_ROWS) {
        int rows = (int) Math.min(BATCH_ROWS, end - row);
        merger.pass(cursor, graphs, row, rows);
        task.countInput(rows);
        task.advance(rows);
      }
    }

    private long rowsBefore(IdTriple cut, long edge, Adjacency adjacency) {
      EdgeCursor cursor = adjacency.cursor();
      return BinarySearch.first(
          adjacency.edges(), row -> ORDER.compare(place(ids, edge, cursor, row), cut) >= 0);
    }

    /**
     * Renumbers the stored rows that stay, and passes each on after the added rows that come before
     * it. Every row of the store comes through here, so it makes only one object for each.
     */
    private final class Merger {
      private final SortedRows.Cursor cursor;
      private final SortedRows.Cursor removals;
      private final Task task;
      private final Sink<IdTriple> out;
      private @Nullable IdTriple next;
      private long edge;
      private long newEdge;

      /** No stored row of the edge that leaves a node before this one is removed. */
      private long nextRemovedNode;

      private long node = -1;
      private long newNode;

      Merger(SortedRows.Cursor cursor, SortedRows.Cursor removals, Task task, Sink<IdTriple> out)
          throws IOException {
        this.cursor = cursor;
        this.removals = removals;
        this.task = task;
        this.out = out;
        this.next = cursor.seek(from);
      }

      void begin(long storedEdge) {
        edge = storedEdge;
        newEdge = ids.ofEdge(storedEdge);
        nextRemovedNode = 0;
      }

      /**
       * Passes some rows from a cursor, which is at the first of them, once for each of their
       * graphs.
       */
      void pass(EdgeCursor stored, Memberships.@Nullable Cursor graphs, long first, int rows)
          throws IOException {
        for (long row = first; row < first + rows; row++, stored.next()) {
          if (stored.from() != node) {
            node = stored.from();
            newNode = ids.of(node);
          }
          for (int i = 0, count = graphs == null ? 1 : graphs.seek(row); i < count; i++) {
            long graph = graphs == null ? GraphSet.UNNAMED : graphs.graph(i);
            if (node < nextRemovedNode
                || !isRemoved(new IdTriple(edge, node, stored.to(), graph))) {
              IdTriple renumbered =
                  new IdTriple(newEdge, newNode, ids.of(stored.to()), ids.ofGraph(graph));
              passAddedBefore(renumbered);
              out.accept(renumbered);
            }
          }
        }
      }

      private boolean isRemoved(IdTriple row) throws IOException {
        IdTriple removal = removals.seek(row);
        nextRemovedNode =
            removal == null || removal.edge() != edge ? Long.MAX_VALUE : removal.from();
        return removal != null && ORDER.compare(removal, row) == 0;
      }

      void passAddedBefore(IdTriple end) throws IOException {
        while (next != null && ORDER.compare(next, end) < 0) {
          task.countInput(1);
          task.advance(1);
          out.accept(next);
          next = cursor.next();
        }
      }
    }
  }
}
