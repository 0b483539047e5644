package org.rdfpath.jobs.load.update;

import java.io.Serializable;
import java.util.Comparator;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.schemas.internal.MentionedEdge;

/**
 * An edge as a row to remove names it, or as a stored statement does; see {@link MentionedEdge}.
 *
 * @param high with {@code low}, a digest of all that is said of the statement
 * @param node the id of a stored statement, or else {@link #ROW} or {@link #BARE}
 */
record Mention(IdTriple edge, long high, long low, long node) implements Serializable {
  /** A row with properties. It sorts just before the stored statements that equal it. */
  static final long ROW = -1;

  /** The edge alone, as in a row without properties. */
  static final long BARE = -2;

  static Mention bare(IdTriple edge) {
    return new Mention(edge, 0, 0, BARE);
  }

  boolean saysTheSameAs(Mention other) {
    return high == other.high && low == other.low;
  }

  /** The Avro form, and an order that brings each edge's mentions to one task. */
  enum Type implements RecordType<Mention>, Order<Mention> {
    INSTANCE;

    private static final Comparator<Mention> WITHIN_EDGE =
        Comparator.comparingLong(Mention::high)
            .thenComparingLong(Mention::low)
            .thenComparingLong(Mention::node);

    @Override
    public Schema schema() {
      return MentionedEdge.getClassSchema();
    }

    @Override
    public Object toAvro(Mention mention) {
      IdTriple edge = mention.edge;
      return new MentionedEdge(
          edge.edge(), edge.from(), edge.to(), mention.high, mention.low, mention.node);
    }

    @Override
    public Mention fromAvro(Object datum) {
      MentionedEdge read = (MentionedEdge) datum;
      return new Mention(
          new IdTriple(read.getEdge(), read.getFrom(), read.getTo()),
          read.getHigh(),
          read.getLow(),
          read.getNode());
    }

    @Override
    public long bytes(Mention mention) {
      return 112;
    }

    @Override
    public int compare(Mention left, Mention right) {
      int byEdge = compareGroups(left, right);
      return byEdge != 0 ? byEdge : WITHIN_EDGE.compare(left, right);
    }

    @Override
    public int compareGroups(Mention left, Mention right) {
      return IdTriple.Type.INSTANCE.compare(left.edge, right.edge);
    }

    @Override
    public long major(Mention mention) {
      return mention.edge.edge();
    }

    @Override
    public long minor(Mention mention) {
      return mention.edge.from();
    }
  }
}
