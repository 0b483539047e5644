package org.rdfpath.jobs.load.build;

import java.io.Serializable;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.EncodedTriple;
import org.rdfpath.store.EdgeIds;

/**
 * A triple of ids, as a row of one of its partition's two copies. {@code a p b} is the row (p
 * forwards, a, b) of the copy that is sorted by subject, and (p backwards, b, a) of the other.
 * {@link EncodedTriple} is its Avro form.
 */
public record IdTriple(long edge, long from, long to) implements Serializable {

  IdTriple reversed() {
    return new IdTriple(EdgeIds.reversed(edge), to, from);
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
      return new EncodedTriple(triple.edge, triple.from, triple.to);
    }

    @Override
    public IdTriple fromAvro(Object datum) {
      EncodedTriple triple = (EncodedTriple) datum;
      return new IdTriple(triple.getEdge(), triple.getFrom(), triple.getTo());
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
          : Long.compare(left.to, right.to);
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
