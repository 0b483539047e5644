package org.rdfpath.jobs.library.join;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.schemas.internal.JoinSide;
import org.rdfpath.store.Store;

/**
 * The reduce-side join of the RDFPath paper: the partition is shuffled with the paths, and each
 * node's edges reach the reducer before its paths. It is here to be compared with {@link JoinStep}.
 */
public record RepartitionJoin(JoinStep<EncodedPath> step)
    implements Operator<RepartitionJoin.Side, EncodedPath> {
  private static final int EDGE_BYTES = 32;

  /** A path, or an edge if {@code path} is null; see {@link JoinSide}. */
  public record Side(long node, long edge, long to, @Nullable EncodedPath path)
      implements Serializable {}

  /** Joins paths in any order with the step's edges. */
  public Flow<EncodedPath> join(Flow<EncodedPath> paths, Store store, double rowsOut)
      throws IOException {
    Edges edges = step.edges();
    Flow<Side> left =
        paths
            .unshuffled()
            .apply(
                "",
                SideType.INSTANCE,
                (task, out) -> path -> out.accept(new Side(path.end(), 0, 0, path)),
                paths.rows());
    Source<Side> scan =
        Triples.scan(store, edges.toArray(), (edge, from, to) -> new Side(from, edge, to, null));
    return Flow.union(
            List.of(
                left, Flow.from(paths.runner(), "scan " + edges.text(), SideType.INSTANCE, scan)))
        .shuffle(
            "shuffle paths and edges by node",
            SideType.INSTANCE,
            () -> edges.sample(store, node -> new Side(node, 0, 0, null)))
        .apply("repartition join " + edges.text(), EncodedPath.Type.INSTANCE, this, rowsOut);
  }

  @Override
  public Sink<Side> open(Task task, Sink<EncodedPath> out) {
    // The edges of a node that has more than a buffer of them are read from the store again.
    Sink<EncodedPath> atHub = step.open(task, out);
    return new Sink<>() {
      private final LongArrayList edges = new LongArrayList();
      private long node = -1;
      private boolean hub;

      @Override
      public void accept(Side side) throws IOException {
        if (side.node() != node) {
          node = side.node();
          edges.clear();
          hub = false;
        }
        EncodedPath path = side.path();
        if (path == null) {
          hub |= (long) edges.size() / 2 * EDGE_BYTES > task.bufferBytes();
          if (!hub) {
            edges.add(side.edge());
            edges.add(side.to());
          }
        } else if (hub) {
          atHub.accept(path);
        } else {
          List<EncodedPath> one = List.of(path);
          for (int i = 0; i < edges.size(); i += 2) {
            step.extend(one, 0, 1, edges.getLong(i), edges.getLong(i + 1), out);
          }
        }
      }

      @Override
      public void finish() throws IOException {
        atHub.finish();
      }
    };
  }

  /** The Avro form, and the order: by node, edges first. */
  private enum SideType implements RecordType<Side>, Order<Side> {
    INSTANCE;

    @Override
    public Schema schema() {
      return JoinSide.getClassSchema();
    }

    @Override
    public Object toAvro(Side side) {
      return new JoinSide(
          side.node,
          side.edge,
          side.to,
          side.path == null
              ? null
              : (org.rdfpath.schemas.EncodedPath) EncodedPath.Type.INSTANCE.toAvro(side.path));
    }

    @Override
    public Side fromAvro(Object datum) {
      JoinSide side = (JoinSide) datum;
      return new Side(
          side.getNode(),
          side.getEdge(),
          side.getTo(),
          side.getPath() == null ? null : EncodedPath.Type.INSTANCE.fromAvro(side.getPath()));
    }

    @Override
    public long bytes(Side side) {
      return 64 + (side.path == null ? 0 : EncodedPath.Type.INSTANCE.bytes(side.path));
    }

    @Override
    public int compare(Side left, Side right) {
      return left.node != right.node
          ? compareGroups(left, right)
          : Long.compare(minor(left), minor(right));
    }

    @Override
    public int compareGroups(Side left, Side right) {
      return Long.compare(left.node, right.node);
    }

    @Override
    public long major(Side side) {
      return side.node;
    }

    @Override
    public long minor(Side side) {
      return side.path == null ? 0 : 1;
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }
}
