package org.rdfpath.jobs.library.bfs.bestfirst;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongToIntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.NodeSet;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.library.cost.EdgeTable;
import org.rdfpath.jobs.library.cost.NodeTable;
import org.rdfpath.store.EdgeCursor;

/**
 * Reads the partitions and tables of some legs into a {@link ProductGraph}. It first gathers the
 * edges by id, then numbers their nodes from 0, and at last checks and charges the nodes. The ids
 * must be below 2^31.
 */
final class ProductGraphReader {
  private final Legs<Leg> layout;
  private final List<Leg> legs;
  private final Task task;
  private final long[] edgeIds;
  private final NodeSet seen = new NodeSet();
  private final int[] legEnds;
  private int[] from;
  private int[] to;
  private int[] edges;
  private Charge[] charges;
  private int arcs;

  private ProductGraphReader(Legs<Leg> layout, Task task, int capacity) {
    this.layout = layout;
    this.legs = layout.unrolled();
    this.task = task;
    this.edgeIds =
        legs.stream().flatMapToLong(leg -> LongStream.of(leg.edges().toArray())).toArray();
    this.legEnds = new int[legs.size()];
    this.from = new int[capacity];
    this.to = new int[capacity];
    this.edges = new int[capacity];
    this.charges = new Charge[capacity];
  }

  /** The graph of all their edges. */
  static ProductGraph all(Legs<Leg> legs, Task task) throws IOException {
    long count = legs.unrolled().stream().mapToLong(leg -> leg.edges().count(task.store())).sum();
    ProductGraphReader reader = new ProductGraphReader(legs, task, Math.toIntExact(count));
    reader.gather(
        (cursor, edge) -> {
          for (boolean more = cursor.seekEdge(0); more; more = cursor.next()) {
            edge.take();
          }
        });
    return reader.graph();
  }

  /** The graph of the edges between some nodes, unless it takes more than so many bytes. */
  static Optional<ProductGraph> among(NodeSet nodes, long maxBytes, Legs<Leg> legs, Task task)
      throws IOException {
    long[] ascending = nodes.toArray();
    ProductGraphReader reader = new ProductGraphReader(legs, task, 0);
    BooleanSupplier fits =
        () ->
            BestFirstSearch.bytes((double) ascending.length * reader.legs.size(), reader.arcs)
                <= (double) maxBytes;
    reader.gather(
        (cursor, edge) -> {
          for (long node : ascending) {
            boolean more = cursor.seek(node) && cursor.from() == node;
            for (; more && fits.getAsBoolean(); more = cursor.nextOf(node)) {
              if (nodes.contains(cursor.to())) {
                edge.take();
              }
            }
          }
        });
    return fits.getAsBoolean() ? Optional.of(reader.graph()) : Optional.empty();
  }

  /** Moves a cursor over the edges that are wanted, in ascending order. */
  private interface Selection {
    void scan(EdgeCursor cursor, CurrentEdge edge) throws IOException;
  }

  /** The edge at which that cursor stands. */
  private interface CurrentEdge {
    void take() throws IOException;
  }

  private void gather(Selection selection) throws IOException {
    for (int leg = 0, firstEdge = 0; leg < legs.size(); leg++) {
      EdgeTable table = legs.get(leg).table();
      EdgeTable.Reader reader = table == null ? null : table.open(task);
      for (int i = 0; i < legs.get(leg).edges().ids().size(); i++) {
        int inLeg = i;
        int edge = firstEdge++;
        EdgeCursor cursor = task.store().adjacency(edgeIds[edge]).cursor();
        selection.scan(
            cursor,
            () ->
                add(
                    edge,
                    cursor,
                    reader == null
                        ? Charge.FREE
                        : reader.charge(inLeg, cursor.from(), cursor.to())));
      }
      legEnds[leg] = arcs;
    }
  }

  private void add(int edge, EdgeCursor cursor, @Nullable Charge charge) {
    task.tick();
    if (charge == null) {
      return;
    } else if (arcs == from.length) {
      from = IntArrays.grow(from, arcs + 1);
      to = Arrays.copyOf(to, from.length);
      edges = Arrays.copyOf(edges, from.length);
      charges = Arrays.copyOf(charges, from.length);
    }
    seen.add(cursor.from());
    seen.add(cursor.to());
    from[arcs] = (int) cursor.from();
    to[arcs] = (int) cursor.to();
    edges[arcs] = edge;
    charges[arcs++] = charge;
  }

  private ProductGraph graph() throws IOException {
    long[] nodes = seen.toArray();
    LongToIntFunction numbers = seen.ranks();
    arcs = 0;
    for (int leg = 0, arc = 0; leg < legEnds.length; leg++) {
      Checked near = new Checked(legs.get(leg).before(), nodes);
      Checked far = new Checked(legs.get(leg).after(), nodes);
      for (; arc < legEnds[leg]; arc++) {
        int leaves = numbers.applyAsInt(from[arc]);
        int reaches = numbers.applyAsInt(to[arc]);
        Charge charge =
            near.passing.get(leaves) && far.passing.get(reaches)
                ? far.add(near.add(charges[arc], leaves), reaches)
                : null;
        if (charge != null) {
          from[arcs] = leg * nodes.length + leaves;
          to[arcs] = layout.next(leg) * nodes.length + reaches;
          edges[arcs] = edges[arc];
          charges[arcs++] = charge;
        }
      }
    }
    return new ProductGraph(nodes, layout, edgeIds, from, to, edges, charges, arcs);
  }

  /** Which nodes pass the test at one end of a leg, and what they are charged there. */
  private final class Checked {
    private final long[] nodes;
    private final BitSet passing;
    private final NodeTable.Reader[] readers;
    private final Charge[][] prices;

    Checked(Leg.AtNode end, long[] nodes) throws IOException {
      this.nodes = nodes;
      this.passing = end.test().open(task).passing(nodes);
      this.readers =
          end.charges().stream().map(table -> table.open(task)).toArray(NodeTable.Reader[]::new);
      this.prices = new Charge[readers.length][];
      for (int i = 0; i < readers.length; i++) {
        prices[i] = readers[i].charges(nodes);
      }
    }

    /** A charge with those of a node, or null if the hop is not taken. */
    @Nullable Charge add(@Nullable Charge charge, int node) {
      Charge sum = charge;
      for (int i = 0; i < readers.length && sum != null; i++) {
        sum = readers[i].admits(nodes[node], prices[i][node]) ? sum.plus(prices[i][node]) : null;
      }
      return sum;
    }
  }
}
