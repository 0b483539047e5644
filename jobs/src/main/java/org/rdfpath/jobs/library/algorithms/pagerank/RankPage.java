package org.rdfpath.jobs.library.algorithms.pagerank;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * Some nodes of one page, which is a range of ids, as columns. In the state between two rounds it
 * has all the page's nodes, in order; in a shuffle, those to whose ranks a mapper adds.
 *
 * @param offsets each node's place in the page
 * @param ranks each node's rank, or what is added to it; none in the state before the first round
 * @param outWeights the weight of each node's edges; none in a shuffle
 */
record RankPage(long page, char[] offsets, double[] ranks, double[] outWeights)
    implements Serializable {

  static RankPage empty(long page) {
    return new RankPage(page, new char[0], new double[0], new double[0]);
  }

  /** The rank of one of its nodes, given the rank at which all start. */
  double rank(int node, double initial) {
    return ranks.length == 0 ? initial : ranks[node];
  }

  /** The Avro form, and the order by page. */
  enum Type implements RecordType.Direct<RankPage>, Order<RankPage> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.RankPage.getClassSchema();
    }

    @Override
    public void write(RankPage page, Encoder out) throws IOException {
      out.writeLong(page.page);
      ByteBuffer offsets = ByteBuffer.allocate(Character.BYTES * page.offsets.length);
      offsets.asCharBuffer().put(page.offsets);
      out.writeBytes(offsets.array());
      for (double[] column : List.of(page.ranks, page.outWeights)) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * column.length);
        bytes.asDoubleBuffer().put(column);
        out.writeBytes(bytes.array());
      }
    }

    @Override
    public RankPage read(Decoder in) throws IOException {
      long page = in.readLong();
      ByteBuffer bytes = in.readBytes(null);
      char[] offsets = new char[bytes.remaining() / Character.BYTES];
      bytes.asCharBuffer().get(offsets);
      return new RankPage(page, offsets, readDoubles(in), readDoubles(in));
    }

    private static double[] readDoubles(Decoder in) throws IOException {
      ByteBuffer bytes = in.readBytes(null);
      double[] column = new double[bytes.remaining() / Double.BYTES];
      bytes.asDoubleBuffer().get(column);
      return column;
    }

    @Override
    public long bytes(RankPage page) {
      return 88 + 2L * page.offsets.length + 8L * (page.ranks.length + page.outWeights.length);
    }

    @Override
    public long rows(RankPage page) {
      return page.offsets.length;
    }

    @Override
    public RankPage abridge(RankPage page) {
      return empty(page.page);
    }

    @Override
    public int compare(RankPage left, RankPage right) {
      return Long.compare(left.page, right.page);
    }

    @Override
    public long major(RankPage page) {
      return page.page;
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }
}
