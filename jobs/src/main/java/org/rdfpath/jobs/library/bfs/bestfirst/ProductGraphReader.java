package org.rdfpath.jobs.library.bfs.bestfirst;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.library.cost.EdgeTable;
import org.rdfpath.jobs.library.cost.NodeTable;
import org.rdfpath.store.EdgeCursor;

/** Reads the partitions and tables of some legs into a {@link ProductGraph}, once for a task. */
final class ProductGraphReader {
  private final List<Leg> legs;
  private final Task task;
  private final long[] edgeIds;
  private final int[] from;
  private final int[] to;
  private final int[] edges;
  private final Charge[] charges;

  /** A bit for each id that is a node. The ids must be below 2^31. */
  private final long[] seen;

  private int arcs;

  private ProductGraphReader(List<Leg> legs, Task task) {
    this.legs = legs;
    this.task = task;
    this.edgeIds =
        legs.stream().flatMap(leg -> leg.edges().ids().stream()).mapToLong(id -> id).toArray();
    int most =
        Math.toIntExact(legs.stream().mapToLong(leg -> leg.edges().count(task.store())).sum());
    this.from = new int[most];
    this.to = new int[most];
    this.edges = new int[most];
    this.charges = new Charge[most];
    this.seen = new long[(int) (task.store().dictionary().all().to() >> 6) + 1];
  }

  static ProductGraph read(List<Leg> legs, Task task) throws IOException {
    return new ProductGraphReader(legs, task).read();
  }

  private ProductGraph read() throws IOException {
    int[] ends = new int[legs.size()];
    int firstEdge = 0;
    for (int leg = 0; leg < ends.length; leg++) {
      readEdges(legs.get(leg), firstEdge);
      firstEdge += legs.get(leg).edges().ids().size();
      ends[leg] = arcs;
    }
    long[] nodes = BitSet.valueOf(seen).stream().asLongStream().toArray();
    int[] before = new int[seen.length];
    for (int word = 1; word < seen.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(seen[word - 1]);
    }
    arcs = 0;
    for (int leg = 0, arc = 0; leg < ends.length; leg++) {
      Halting near = new Halting(legs.get(leg).before(), nodes);
      Halting far = new Halting(legs.get(leg).after(), nodes);
      for (; arc < ends[leg]; arc++) {
        int leaves = number(from[arc], before);
        int reaches = number(to[arc], before);
        Charge charge =
            near.passing.get(leaves) && far.passing.get(reaches)
                ? far.add(near.add(charges[arc], leaves), reaches)
                : null;
        if (charge != null) {
          from[arcs] = leg * nodes.length + leaves;
          to[arcs] = (leg + 1 == ends.length ? 0 : leg + 1) * nodes.length + reaches;
          edges[arcs] = edges[arc];
          charges[arcs++] = charge;
        }
      }
    }
    return new ProductGraph(nodes, legs.size(), edgeIds, from, to, edges, charges, arcs);
  }

  private void readEdges(Leg leg, int firstEdge) throws IOException {
    EdgeTable table = leg.table();
    EdgeTable.Reader reader = table == null ? null : table.open(task);
    for (int i = 0; i < leg.edges().ids().size(); i++) {
      EdgeCursor cursor = task.store().adjacency(edgeIds[firstEdge + i]).cursor();
      for (boolean more = cursor.seekEdge(0); more; more = cursor.next()) {
        add(
            firstEdge + i,
            (int) cursor.from(),
            (int) cursor.to(),
            reader == null ? Charge.FREE : reader.charge(i, cursor.from(), cursor.to()));
      }
    }
  }

  private void add(int edge, int leaves, int reaches, @Nullable Charge charge) {
    task.tick();
    if (charge != null) {
      seen[leaves >> 6] |= 1L << leaves;
      seen[reaches >> 6] |= 1L << reaches;
      from[arcs] = leaves;
      to[arcs] = reaches;
      edges[arcs] = edge;
      charges[arcs++] = charge;
    }
  }

  /** How many nodes have a lower id, given how many lie before each word of the bitmap. */
  private int number(int id, int[] before) {
    return before[id >> 6] + Long.bitCount(seen[id >> 6] & ((1L << id) - 1));
  }

  /** What a halt makes of each node. */
  private final class Halting {
    private final long[] nodes;
    private final BitSet passing;
    private final NodeTable.Reader[] readers;
    private final Charge[][] prices;

    Halting(Leg.Halt halt, long[] nodes) throws IOException {
      this.nodes = nodes;
      this.passing = halt.test().open(task).passing(nodes);
      this.readers =
          halt.charges().stream().map(table -> table.open(task)).toArray(NodeTable.Reader[]::new);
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
