package org.rdfpath.jobs.library.algorithms.longest;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.EncodedPath;

/**
 * An arc of the graph in which the longest path is sought. That path leads from {@link #SOURCE} to
 * {@link #SINK}. For {@code a :: p > q(*) > r}, the source has an arc for each path of {@code p >
 * q}, each further {@code q} is an arc, and each {@code r} is an arc to the sink.
 *
 * <p>A <i>shortcut</i> stands for two arcs in a row; see {@link Contraction}.
 *
 * @param via the node between the two arcs of a shortcut from the latest round, or {@link #NONE}
 * @param turns tells apart arcs whose paths have the same hops. The first is 1 if those hops lead
 *     to the sink. A shortcut adds one wherever it could have gone on in two ways: 0 for the way
 *     that wins a tie, and 1 for the other
 * @param path its cost and length. A shortcut has the start and hops of its first part only
 */
record Arc(long from, long to, long via, long[] turns, EncodedPath path) implements Serializable {
  static final long SINK = -1;
  static final long SOURCE = -2;
  static final long NONE = -3;

  private static final long[] ONWARDS = {0};
  private static final long[] ENDING = {1};

  /** Of two arcs from one node that begin equally long paths, the first in this order wins. */
  static final Comparator<Arc> TIES =
      Comparator.<Arc>comparingLong(arc -> arc.path.start())
          .thenComparing(arc -> arc.path.hops(), Arrays::compare)
          .thenComparing(Arc::turns, Arrays::compare);

  private static final Comparator<Arc> LONGEST_FIRST =
      Comparator.<Arc, Cost>comparing(arc -> arc.path.cost())
          .thenComparingInt(arc -> arc.path.length())
          .reversed()
          .thenComparing(TIES);

  static Arc of(long from, long to, EncodedPath path) {
    return new Arc(from, to, NONE, to == SINK ? ENDING : ONWARDS, path);
  }

  /** An arc to seek by, which stands for no path. */
  static Arc probe(long from, long to) {
    return of(from, to, EncodedPath.at(from));
  }

  /** One path that is all these in a row, each of which starts where the one before it ends. */
  static EncodedPath joined(List<EncodedPath> paths) {
    LongArrayList hops = new LongArrayList();
    List<BigDecimal> items = new ArrayList<>();
    BigDecimal total = BigDecimal.ZERO;
    for (EncodedPath path : paths) {
      int place = hops.size();
      for (BigDecimal item : path.cost().items()) {
        items.addAll(Collections.nCopies(Math.max(0, place + 1 - items.size()), BigDecimal.ZERO));
        items.set(place, items.get(place).add(item));
        place++;
      }
      total = total.add(path.cost().total());
      hops.addElements(hops.size(), path.hops());
    }
    return new EncodedPath(
        paths.get(paths.size() - 1).end(),
        paths.get(0).start(),
        hops.size() / 2,
        1,
        hops.toLongArray(),
        EncodedPath.NONE,
        new Cost(total, items));
  }

  /** The orders of arcs. */
  enum By implements Order<Arc> {
    /** By both ends, and the longest first. */
    PAIR,
    /** Likewise, and the arcs that leave one node meet in one task. */
    FROM {
      @Override
      public int compareGroups(Arc left, Arc right) {
        return left.from == SOURCE && right.from == SOURCE
            ? Long.compare(left.to, right.to)
            : Long.compare(left.from, right.from);
      }
    },
    /** By the node reached. Several tasks may share the arcs that reach a hub. */
    TO {
      @Override
      public int compare(Arc left, Arc right) {
        return Long.compare(left.to, right.to);
      }

      @Override
      public int compareGroups(Arc left, Arc right) {
        return compare(left, right);
      }

      @Override
      public long major(Arc arc) {
        return arc.to - NONE;
      }

      @Override
      public long minor(Arc arc) {
        return 0;
      }

      @Override
      public boolean numbersDecide() {
        return true;
      }

      @Override
      public boolean spreads() {
        return true;
      }
    };

    @Override
    public int compare(Arc left, Arc right) {
      int order = comparePairs(left, right);
      return order != 0 ? order : LONGEST_FIRST.compare(left, right);
    }

    @Override
    public int compareGroups(Arc left, Arc right) {
      return comparePairs(left, right);
    }

    private static int comparePairs(Arc left, Arc right) {
      return left.from != right.from
          ? Long.compare(left.from, right.from)
          : Long.compare(left.to, right.to);
    }

    @Override
    public long major(Arc arc) {
      return arc.from - NONE;
    }

    @Override
    public long minor(Arc arc) {
      return arc.to - NONE;
    }
  }

  /** Of the arcs between two nodes, the longest stays. */
  enum KeepLongest implements Combine.Rule<Arc> {
    INSTANCE;

    @Override
    public int hash(Arc arc) {
      return Long.hashCode(arc.from * 1_000_003 + arc.to);
    }

    @Override
    public boolean sameGroup(Arc left, Arc right) {
      return left.from == right.from && left.to == right.to;
    }

    @Override
    public Arc merge(Arc left, Arc right) {
      return LONGEST_FIRST.compare(left, right) <= 0 ? left : right;
    }
  }

  /** The Avro form. */
  enum Type implements RecordType.Direct<Arc> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.LongestArc.getClassSchema();
    }

    @Override
    public void write(Arc arc, Encoder out) throws IOException {
      out.writeLong(arc.from);
      out.writeLong(arc.to);
      out.writeLong(arc.via);
      AvroCodec.writeLongs(arc.turns, out);
      EncodedPath.Type.INSTANCE.write(arc.path, out);
    }

    @Override
    public Arc read(Decoder in) throws IOException {
      return new Arc(
          in.readLong(),
          in.readLong(),
          in.readLong(),
          AvroCodec.readLongs(in),
          EncodedPath.Type.INSTANCE.read(in));
    }

    @Override
    public long bytes(Arc arc) {
      return 64 + 8L * arc.turns.length + EncodedPath.Type.INSTANCE.bytes(arc.path);
    }
  }
}
