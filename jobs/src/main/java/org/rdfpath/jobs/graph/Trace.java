package org.rdfpath.jobs.graph;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;

/**
 * How a path has come by the statements of its edges. If Ann paid Bob on Monday and on Friday, the
 * path {@code Ann pays Bob} has two traces, and only Monday's lets it go on by Bob's payment of
 * Tuesday. Most queries need none of this, and all their paths share {@link #NONE}.
 *
 * @param statements the statement that each hop used, or {@link #NO_STATEMENT}; hops past the end
 *     of the array have none
 * @param clocks for each order along the path, the value of its latest hop; null or past the end of
 *     the array before its first
 * @param searched how many hops the path had when its last search ended, if the choice among that
 *     search's paths is still to come; otherwise 0
 */
public record Trace(long[] statements, @Nullable BigDecimal[] clocks, int searched)
    implements Comparable<Trace>, Serializable {
  public static final long NO_STATEMENT = -1;
  public static final Trace NONE = new Trace(new long[0], new BigDecimal[0], 0);

  /** The trace of a path that is finished, and so needs no clock. */
  public static Trace of(long[] statements) {
    return new Trace(statements, NONE.clocks, 0);
  }

  public long statement(int hop) {
    return hop < statements.length ? statements[hop] : NO_STATEMENT;
  }

  public @Nullable BigDecimal clock(int index) {
    return index < clocks.length ? clocks[index] : null;
  }

  /** This trace, after the hop with some index has used a statement. */
  public Trace using(int hop, long statement) {
    long[] more = Arrays.copyOf(statements, hop + 1);
    Arrays.fill(more, statements.length, hop, NO_STATEMENT);
    more[hop] = statement;
    return new Trace(more, clocks, searched);
  }

  public Trace withClock(int index, BigDecimal value) {
    @Nullable BigDecimal[] set = Arrays.copyOf(clocks, Math.max(clocks.length, index + 1));
    set[index] = value;
    return new Trace(statements, set, searched);
  }

  public Trace searchedUpTo(int hops) {
    return new Trace(statements, clocks, hops);
  }

  /** Of two traces of one path and cost, that with the earlier statements is the one shown. */
  @Override
  public int compareTo(Trace other) {
    for (int hop = 0; hop < Math.max(statements.length, other.statements.length); hop++) {
      if (statement(hop) != other.statement(hop)) {
        return Long.compare(statement(hop), other.statement(hop));
      }
    }
    return 0;
  }

  private boolean isEmpty() {
    return statements.length == 0 && clocks.length == 0 && searched == 0;
  }

  /** About how much heap it takes beside its path. */
  long bytes() {
    return isEmpty() ? 0 : 56 + 8L * statements.length + 44L * clocks.length;
  }

  /** Writes the field {@code trace} of {@link org.rdfpath.schemas.EncodedPath}. */
  void write(Encoder out) throws IOException {
    out.writeIndex(isEmpty() ? 0 : 1);
    if (!isEmpty()) {
      AvroCodec.writeLongs(statements, out);
      out.writeArrayStart();
      out.setItemCount(clocks.length);
      for (BigDecimal clock : clocks) {
        out.writeString(clock == null ? "" : clock.toString());
      }
      out.writeArrayEnd();
      out.writeInt(searched);
    }
  }

  static Trace read(Decoder in) throws IOException {
    if (in.readIndex() == 0) {
      return NONE;
    }
    long[] statements = AvroCodec.readLongs(in);
    List<@Nullable BigDecimal> clocks = new ArrayList<>();
    for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
      for (long i = 0; i < count; i++) {
        String text = in.readString();
        clocks.add(text.isEmpty() ? null : new BigDecimal(text));
      }
    }
    return new Trace(statements, clocks.toArray(NONE.clocks), in.readInt());
  }
}
