package org.rdfpath.jobs.load.build;

import java.io.Serializable;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.EncodedTriple;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.graphs.GraphSet;

/**
 * A triple of ids, as a row of one of its partition's two copies. {@code a p b} is the row (p
 * forwards, a, b) of the copy that is sorted by subject, and (p backwards, b, a) of the other.
 * {@link EncodedTriple} is its Avro form.
 *
 * @param graph the graph that holds it; only a forward row names one
 */
public record IdTriple(long edge, long from, long to, long graph) implements Serializable {
  /** In a triple to remove, stands for every graph that holds it. It sorts before any graph. */
  public static final long ANY_GRAPH = -2;

  public IdTriple(long edge, long from, long to) {
    this(edge, from, to, GraphSet.UNNAMED);
  }

  public IdTriple in(long other) {
    return new IdTriple(edge, from, to, other);
  }

  public IdTriple reversed() {
    return new IdTriple(EdgeIds.reversed(edge), to, from);
  }

  /** Whether two rows differ at most in their graphs. */
  public boolean isSameTriple(IdTriple other) {
    return to == other.to && from == other.from && edge == other.edge;
  }

  /** The Avro form, and the order of the partitions' rows. */
  public enum Type implements RecordType<IdTriple>, Order<IdTriple> {
    INSTANCE;

    @Override
    public Schema schema() {
      return EncodedTriple.getClassSchema();
    }

    @Override
    public Object toAvro(IdTriple triple) {
      return new EncodedTriple(triple.edge, triple.from, triple.to, triple.graph);
    }

    @Override
    public IdTriple fromAvro(Object datum) {
      EncodedTriple triple = (EncodedTriple) datum;
      return new IdTriple(triple.getEdge(), triple.getFrom(), triple.getTo(), triple.getGraph());
    }

    @Override
    public long bytes(IdTriple triple) {
      return 64;
    }

    @Override
    public int compare(IdTriple left, IdTriple right) {
      if (left.edge != right.edge) {
        return Long.compare(left.edge, right.edge);
      }
      return left.from != right.from
          ? Long.compare(left.from, right.from)
          : left.to != right.to
              ? Long.compare(left.to, right.to)
              : Long.compare(left.graph, right.graph);
    }
  }

  /** The rows that leave a node together, in the order of the partitions. */
  public enum ByNode implements Order<IdTriple> {
    INSTANCE;

    @Override
    public int compare(IdTriple left, IdTriple right) {
      return left.from != right.from
          ? compareGroups(left, right)
          : Type.INSTANCE.compare(left, right);
    }

    @Override
    public int compareGroups(IdTriple left, IdTriple right) {
      return Long.compare(left.from, right.from);
    }

    @Override
    public long major(IdTriple row) {
      return row.from;
    }

    @Override
    public long minor(IdTriple row) {
      return row.edge;
    }
  }
}
