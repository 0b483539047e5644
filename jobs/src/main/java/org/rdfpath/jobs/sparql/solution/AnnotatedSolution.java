package org.rdfpath.jobs.sparql.solution;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.functions.TermValues;
import org.rdfpath.schemas.Term;
import org.rdfpath.store.term.AvroTerms;

/**
 * A solution with what a join, an aggregate or a sort attaches to it.
 *
 * @param counts in a join, the number of the solution's table; in a group, the count of each
 *     aggregate
 * @param values in a sort, its keys; in a group, the value so far of each aggregate
 */
public record AnnotatedSolution(EncodedSolution row, long[] counts, @Nullable NodeValue[] values)
    implements Serializable {
  private static final NodeValue[] NO_VALUES = {};

  /** A solution of one of a join's tables. */
  public static AnnotatedSolution ofTable(EncodedSolution row, long[] table) {
    return new AnnotatedSolution(row, table, NO_VALUES);
  }

  /** The state of a group that has no solution yet. */
  public static AnnotatedSolution ofGroup(EncodedSolution key, int aggregates) {
    return new AnnotatedSolution(key, new long[aggregates], new NodeValue[aggregates]);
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
  public record ByRow(BySlots key) implements Order<AnnotatedSolution> {
    @Override
    public int compare(AnnotatedSolution left, AnnotatedSolution right) {
      int order = compareGroups(left, right);
      return order != 0 || left.counts.length == 0
          ? order
          : Long.compare(left.counts[0], right.counts[0]);
    }

    @Override
    public int compareGroups(AnnotatedSolution left, AnnotatedSolution right) {
      return key.compare(left.row, right.row);
    }

    @Override
    public boolean mayHash() {
      return true;
    }

    @Override
    public int hashGroup(AnnotatedSolution annotated) {
      return key.hash(annotated.row);
    }

    @Override
    public long major(AnnotatedSolution annotated) {
      return key.major(annotated.row);
    }
  }

  /** The Avro form. */
  public enum Type implements RecordType<AnnotatedSolution> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.EncodedSolution.getClassSchema();
    }

    @Override
    public Object toAvro(AnnotatedSolution annotated) {
      var encoded = EncodedSolution.Type.INSTANCE.toAvro(annotated.row);
      encoded.setCounts(AvroCodec.list(annotated.counts));
      List<@Nullable Term> values = new ArrayList<>();
      for (NodeValue value : annotated.values) {
        values.add(value == null ? null : AvroTerms.toAvro(JenaTerms.term(value.asNode())));
      }
      encoded.setValues(values);
      return encoded;
    }

    @Override
    public AnnotatedSolution fromAvro(Object datum) {
      var encoded = (org.rdfpath.schemas.internal.EncodedSolution) datum;
      NodeValue[] values = new NodeValue[encoded.getValues().size()];
      for (int i = 0; i < values.length; i++) {
        Term term = encoded.getValues().get(i);
        if (term != null) {
          values[i] = TermValues.of(AvroTerms.fromAvro(term));
        }
      }
      return new AnnotatedSolution(
          EncodedSolution.Type.INSTANCE.fromAvro(datum),
          AvroCodec.longs(encoded.getCounts()),
          values);
    }

    @Override
    public long bytes(AnnotatedSolution annotated) {
      long bytes =
          EncodedSolution.Type.INSTANCE.bytes(annotated.row) + 48 + 8L * annotated.counts.length;
      for (NodeValue value : annotated.values) {
        bytes += value == null ? 4 : 250 + 2 * TermValues.length(value);
      }
      return bytes;
    }
  }
}
