package org.rdfpath.jobs.load.build;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.Memberships;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * Triples as ids, each with a graph, packed in blocks for one stage to use up.
 *
 * @param count how many triples the blocks hold
 */
public record Quads(Dataset<TripleBlock> blocks, long count) {
  public static final Quads NONE =
      new Quads(new Dataset<>(TripleBlock.Type.INSTANCE, List.of()), 0);

  /** Runs a flow's stage, and keeps its rows. */
  public static Quads pack(Flow<IdTriple> rows) throws IOException {
    return of(packing(rows));
  }

  /** Likewise, for a caller that also wants what the stage's other operators reported. */
  public static Stage.Result<TripleBlock> packing(Flow<IdTriple> rows) throws IOException {
    Pack pack = new Pack(ParsedTriples.blockTriples((long) rows.rows()));
    return rows.apply("pack", TripleBlock.Type.INSTANCE, pack, rows.rows()).keep();
  }

  public static Quads of(Stage.Result<TripleBlock> packed) {
    return new Quads(
        new Dataset<>(TripleBlock.Type.INSTANCE, packed.parts()),
        packed.notes(Packed.class).stream().mapToLong(Packed::rows).sum());
  }

  public Quads and(Quads others) {
    return new Quads(
        Dataset.concat(blocks.type(), List.of(blocks, others.blocks)), count + others.count);
  }

  /**
   * The triples of some of a store's graphs, in order: a forward row for each graph that holds one.
   */
  public static Source<IdTriple> scan(Store store, GraphSet graphs) {
    long quads = NamedGraphs.of(store).quads(graphs);
    Source<IdTriple> triples =
        Source.ofRanges(quads == 0 ? 0 : store.manifest().triples(), new Reader(graphs));
    return new Source<>() {
      @Override
      public long rows() {
        return quads;
      }

      @Override
      public List<Split<IdTriple>> splits(int shares) {
        return triples.splits(shares);
      }
    };
  }

  /** Reads a range of the store's triples, which are numbered through all its partitions. */
  private record Reader(GraphSet graphs) implements Source.RangeReader<IdTriple> {
    @Override
    public void read(long from, long to, Task task, Sink<IdTriple> out) throws IOException {
      Store store = task.store().whole();
      long first = 0;
      for (Partition partition : store.manifest().partitions()) {
        long end = first + partition.triples();
        if (first < to && from < end) {
          task.tick();
          read(
              store, partition.id(), Math.max(from, first) - first, Math.min(to, end) - first, out);
        }
        first = end;
      }
    }

    private void read(Store store, long predicate, long from, long to, Sink<IdTriple> out)
        throws IOException {
      long edge = EdgeIds.of(predicate, false);
      EdgeCursor triple = store.passing(edge).cursor();
      Memberships memberships = NamedGraphs.of(store).passing(predicate);
      Memberships.Cursor holding = memberships.cursor();
      boolean one = !graphs.everyNamed() && graphs.listed().size() == 1;
      memberships.forEachRow(
          graphs,
          from,
          to,
          row -> {
            triple.seekEdge(row);
            for (int i = 0, count = one ? 1 : holding.seek(row); i < count; i++) {
              long graph = one ? graphs.listed().get(0) : holding.graph(i);
              if (one || graphs.contains(graph)) {
                out.accept(new IdTriple(edge, triple.from(), triple.to(), graph));
              }
            }
          });
    }
  }

  private record Packed(long rows) implements Serializable {}

  /** Packs rows, and reports how many there were. */
  private record Pack(int blockTriples) implements Operator<IdTriple, TripleBlock> {
    @Override
    public Sink<IdTriple> open(Task task, Sink<TripleBlock> out) {
      TripleBlock.Packer packer = new TripleBlock.Packer(blockTriples, out);
      return new Sink<>() {
        private long rows;

        @Override
        public void accept(IdTriple row) throws IOException {
          packer.add(row.edge(), row.from(), row.to(), row.graph());
          rows++;
        }

        @Override
        public void finish() throws IOException {
          packer.flush();
          task.report(new Packed(rows));
        }
      };
    }
  }
}
