package org.rdfpath.jobs.load.build;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryData;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.schemas.internal.PackedTriples;

/**
 * Triples that travel as one record, since a record costs more than a triple; see {@link
 * PackedTriples}.
 */
public record TripleBlock(int range, IdTriple first, int count, byte[] rest)
    implements Serializable {
  public static final int MAX_TRIPLES = 2048;

  /** A block of one triple. */
  static TripleBlock of(int range, IdTriple triple) {
    return new TripleBlock(range, triple, 1, new byte[0]);
  }

  public Cursor cursor() {
    return new Cursor(this);
  }

  /** A place among a block's triples, at first on the first. */
  public static final class Cursor implements Comparable<Cursor> {
    private final BinaryDecoder rest;
    private int left;
    long edge;
    long from;
    long to;
    long graph;

    private Cursor(TripleBlock block) {
      this.rest = DecoderFactory.get().binaryDecoder(block.rest, null);
      this.left = block.count;
      this.edge = block.first.edge();
      this.from = block.first.from();
      this.to = block.first.to();
      this.graph = block.first.graph();
    }

    public IdTriple triple() {
      return new IdTriple(edge, from, to, graph);
    }

    /** Moves to the next triple, if there is one. */
    public boolean next() throws IOException {
      if (--left == 0) {
        return false;
      }
      long step = rest.readLong();
      edge += step >> 1;
      from += rest.readLong();
      to += rest.readLong();
      graph += (step & 1) == 0 ? 0 : rest.readLong();
      return true;
    }

    @Override
    public int compareTo(Cursor other) {
      if (edge != other.edge) {
        return Long.compare(edge, other.edge);
      }
      return from != other.from
          ? Long.compare(from, other.from)
          : to != other.to ? Long.compare(to, other.to) : Long.compare(graph, other.graph);
    }
  }

  /** Gathers triples into blocks of a size. */
  public static final class Packer {
    private static final int MAX_TRIPLE_BYTES = 40;

    private final int size;
    private final Sink<TripleBlock> out;
    private final byte[] rest;
    private @Nullable IdTriple first;
    private int range;
    private int count;
    private int at;
    private long lastEdge;
    private long lastFrom;
    private long lastTo;
    private long lastGraph;

    public Packer(int size, Sink<TripleBlock> out) {
      this.size = size;
      this.out = out;
      this.rest = new byte[size * MAX_TRIPLE_BYTES];
    }

    public void add(long edge, long from, long to, long graph) throws IOException {
      if (first == null) {
        first = new IdTriple(edge, from, to, graph);
      } else {
        // One bit says whether the graph changes, so triples without graphs pay nothing for them.
        at +=
            BinaryData.encodeLong((edge - lastEdge) << 1 | (graph == lastGraph ? 0 : 1), rest, at);
        at += BinaryData.encodeLong(from - lastFrom, rest, at);
        at += BinaryData.encodeLong(to - lastTo, rest, at);
        at += graph == lastGraph ? 0 : BinaryData.encodeLong(graph - lastGraph, rest, at);
      }
      lastEdge = edge;
      lastFrom = from;
      lastTo = to;
      lastGraph = graph;
      if (++count == size) {
        flush();
      }
    }

    /** Ends the block so far, and says to which range the next ones belong. */
    void startRange(int next) throws IOException {
      flush();
      range = next;
    }

    public void flush() throws IOException {
      if (first != null) {
        out.accept(new TripleBlock(range, first, count, Arrays.copyOf(rest, at)));
      }
      first = null;
      count = 0;
      at = 0;
    }
  }

  /** The Avro form, and the order of sorted blocks: a range's go to one task, by first triple. */
  public enum Type implements RecordType<TripleBlock>, Order<TripleBlock> {
    INSTANCE;

    @Override
    public Schema schema() {
      return PackedTriples.getClassSchema();
    }

    @Override
    public Object toAvro(TripleBlock block) {
      return new PackedTriples(
          block.range,
          block.first.edge(),
          block.first.from(),
          block.first.to(),
          block.first.graph(),
          block.count,
          ByteBuffer.wrap(block.rest));
    }

    @Override
    public TripleBlock fromAvro(Object datum) {
      PackedTriples block = (PackedTriples) datum;
      return new TripleBlock(
          block.getRange(),
          new IdTriple(block.getEdge(), block.getFrom(), block.getTo(), block.getGraph()),
          block.getCount(),
          AvroCodec.bytes(block.getRest()));
    }

    @Override
    public long bytes(TripleBlock block) {
      return 112L + block.rest.length;
    }

    @Override
    public long rows(TripleBlock block) {
      return block.count;
    }

    @Override
    public TripleBlock abridge(TripleBlock block) {
      return of(block.range, block.first);
    }

    @Override
    public int compare(TripleBlock left, TripleBlock right) {
      return left.range != right.range
          ? compareGroups(left, right)
          : IdTriple.Type.INSTANCE.compare(left.first, right.first);
    }

    @Override
    public int compareGroups(TripleBlock left, TripleBlock right) {
      return Integer.compare(left.range, right.range);
    }

    @Override
    public long major(TripleBlock block) {
      return block.range;
    }
  }
}
