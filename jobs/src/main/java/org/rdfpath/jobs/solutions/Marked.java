package org.rdfpath.jobs.solutions;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.functions.Values;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.schemas.Term;
import org.rdfpath.schemas.internal.EncodedSolution;
import org.rdfpath.store.term.AvroTerms;

/** A solution with what a join, an aggregate or a sort attaches to it. */
public record Marked(IdSolution row, long[] counts, @Nullable NodeValue[] values)
    implements Serializable {
  private static final NodeValue[] NO_VALUES = {};

  /** A solution of one of a join's tables. */
  static Marked ofTable(IdSolution row, long[] table) {
    return new Marked(row, table, NO_VALUES);
  }

  /** Samples reach the client serialised, which Jena's values cannot be. */
  private Object writeReplace() {
    try {
      return new Encoded(new AvroCodec<>(Type.INSTANCE).toBytes(this));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Encoded(byte[] avro) implements Serializable {
    private Object readResolve() {
      try {
        return new AvroCodec<>(Type.INSTANCE).fromBytes(avro);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Orders by some slots of the solution and then by the first count, if there is one. */
  public record ByRow(BySlots key) implements Order<Marked> {
    @Override
    public int compare(Marked left, Marked right) {
      int order = compareGroups(left, right);
      return order != 0 || left.counts.length == 0
          ? order
          : Long.compare(left.counts[0], right.counts[0]);
    }

    @Override
    public int compareGroups(Marked left, Marked right) {
      return key.compare(left.row, right.row);
    }

    @Override
    public boolean mayHash() {
      return true;
    }

    @Override
    public int hashGroup(Marked marked) {
      return key.hash(marked.row);
    }

    @Override
    public long major(Marked marked) {
      return key.major(marked.row);
    }
  }

  /** The Avro form. */
  public enum Type implements RecordType<Marked> {
    INSTANCE;

    static {
      JenaSystem.init();
    }

    @Override
    public Schema schema() {
      return EncodedSolution.getClassSchema();
    }

    @Override
    public Object toAvro(Marked marked) {
      EncodedSolution encoded = IdSolution.Type.INSTANCE.toAvro(marked.row);
      encoded.setCounts(AvroCodec.list(marked.counts));
      List<@Nullable Term> values = new ArrayList<>();
      for (NodeValue value : marked.values) {
        values.add(value == null ? null : AvroTerms.toAvro(JenaTerms.term(value.asNode())));
      }
      encoded.setValues(values);
      return encoded;
    }

    @Override
    public Marked fromAvro(Object datum) {
      EncodedSolution encoded = (EncodedSolution) datum;
      NodeValue[] values = new NodeValue[encoded.getValues().size()];
      for (int i = 0; i < values.length; i++) {
        Term term = encoded.getValues().get(i);
        if (term != null) {
          values[i] = Values.of(AvroTerms.fromAvro(term));
        }
      }
      return new Marked(
          IdSolution.Type.INSTANCE.fromAvro(datum), AvroCodec.longs(encoded.getCounts()), values);
    }

    @Override
    public long bytes(Marked marked) {
      long bytes = IdSolution.Type.INSTANCE.bytes(marked.row) + 48 + 8L * marked.counts.length;
      for (NodeValue value : marked.values) {
        bytes += value == null ? 4 : 250 + 2 * Values.length(value);
      }
      return bytes;
    }
  }
}
