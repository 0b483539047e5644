package org.rdfpath.jobs.library.order;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.rdf.OrderValues;
import org.rdfpath.store.term.RdfTerm;

/**
 * One statement of an edge, with the values that a {@link HopOrder} compares.
 *
 * @param edge the place of its edge id among those of the step
 * @param ids the terms of the order's properties, until they are decoded
 * @param values their {@link org.rdfpath.jobs.rdf.OrderValues}, afterwards; none if one has none
 */
record StatementRow(
    int edge, long from, long to, long statement, Charge charge, long[] ids, BigDecimal[] values)
    implements Serializable {
  static final BigDecimal[] NO_VALUES = {};

  /** A row that sorts before all those which leave a node. */
  static StatementRow probe(int edge, long from) {
    return new StatementRow(edge, from, -1, 0, Charge.FREE, EncodedPath.NONE, NO_VALUES);
  }

  /** The Avro form, the order in which a join meets rows, and their decoding. */
  enum Type
      implements
          RecordType.Direct<StatementRow>, Order<StatementRow>,
          Decoding<StatementRow, StatementRow> {
    INSTANCE;

    private static final int NODE_BITS = 40;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.StatementRow.getClassSchema();
    }

    @Override
    public void write(StatementRow row, Encoder out) throws IOException {
      out.writeInt(row.edge);
      out.writeLong(row.from);
      out.writeLong(row.to);
      out.writeLong(row.statement);
      out.writeString(row.charge.amount().toString());
      AvroCodec.writeLongs(row.ids, out);
      out.writeArrayStart();
      out.setItemCount(row.values.length);
      for (BigDecimal value : row.values) {
        out.writeString(value.toString());
      }
      out.writeArrayEnd();
    }

    @Override
    public StatementRow read(Decoder in) throws IOException {
      int edge = in.readInt();
      long from = in.readLong();
      long to = in.readLong();
      long statement = in.readLong();
      String amount = in.readString();
      long[] ids = AvroCodec.readLongs(in);
      List<BigDecimal> values = new ArrayList<>(2);
      for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
        for (long i = 0; i < count; i++) {
          values.add(new BigDecimal(in.readString()));
        }
      }
      Charge charge = amount.equals("0") ? Charge.FREE : Charge.of(new BigDecimal(amount));
      return new StatementRow(edge, from, to, statement, charge, ids, values.toArray(NO_VALUES));
    }

    @Override
    public long bytes(StatementRow row) {
      return 120 + 8L * row.ids.length + 48L * row.values.length;
    }

    @Override
    public int compare(StatementRow left, StatementRow right) {
      int order = compareGroups(left, right);
      order = order != 0 ? order : Long.compare(left.statement, right.statement);
      return order != 0 ? order : Arrays.compare(left.values, right.values);
    }

    @Override
    public int compareGroups(StatementRow left, StatementRow right) {
      return major(left) != major(right)
          ? Long.compare(major(left), major(right))
          : Long.compare(left.to, right.to);
    }

    @Override
    public long major(StatementRow row) {
      return (long) row.edge << NODE_BITS | row.from;
    }

    @Override
    public long minor(StatementRow row) {
      return row.to + 1;
    }

    @Override
    public long[] ids(StatementRow row) {
      return row.ids;
    }

    @Override
    public StatementRow decoded(StatementRow row, RdfTerm[] terms) {
      BigDecimal[] values =
          Arrays.stream(terms)
              .map(OrderValues::of)
              .filter(Objects::nonNull)
              .toArray(BigDecimal[]::new);
      return new StatementRow(
          row.edge,
          row.from,
          row.to,
          row.statement,
          row.charge,
          EncodedPath.NONE,
          values.length == terms.length ? values : NO_VALUES);
    }
  }
}
