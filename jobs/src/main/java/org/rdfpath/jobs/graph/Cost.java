package org.rdfpath.jobs.graph;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * The exact sum of what a path has been charged. This is the cost that users ask for; what a plan
 * is expected to take is called its work.
 *
 * @param items the charges of its start and of each edge and node in turn, without the zeros at the
 *     end; none unless a drawing needs them
 */
public record Cost(BigDecimal total, List<BigDecimal> items)
    implements Comparable<Cost>, Serializable {
  public static final Cost ZERO = new Cost(BigDecimal.ZERO, List.of());

  /** A cost without its items. */
  public static Cost of(BigDecimal total) {
    return total.signum() == 0 ? ZERO : new Cost(total, List.of());
  }

  public Cost plus(BigDecimal charge) {
    return charge.signum() == 0 ? this : new Cost(total.add(charge), items);
  }

  /**
   * This cost with a charge that is also listed: for node n at 2n, for the edge after it at 2n + 1.
   */
  public Cost plus(BigDecimal charge, int place) {
    List<BigDecimal> more = padded(place + 1);
    more.set(place, more.get(place).add(charge));
    return new Cost(total.add(charge), more);
  }

  /**
   * The charges of edge {@code i} and of the node that it reaches. The start's go with the first.
   */
  Cost ofHop(int i) {
    return of(
        items.stream()
            .limit(2L * i + 3)
            .skip(i == 0 ? 0 : 2L * i + 1)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** The cost of a path of so many edges, read from its other end. */
  Cost turned(int length) {
    if (items.isEmpty()) {
      return this;
    }
    List<BigDecimal> reversed = padded(2 * length + 1);
    Collections.reverse(reversed);
    return new Cost(total, reversed);
  }

  private List<BigDecimal> padded(int size) {
    List<BigDecimal> padded = new ArrayList<>(items);
    padded.addAll(Collections.nCopies(Math.max(0, size - items.size()), BigDecimal.ZERO));
    return padded;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Most queries have no cost, and then all share one.
  public int compareTo(Cost other) {
    return this == other ? 0 : total.compareTo(other.total);
  }

  /** About how much heap it takes beside its path. */
  long bytes() {
    return total.signum() == 0 ? 0 : 64 + 24L * items.size();
  }

  /** Writes the field {@code costs} of {@link org.rdfpath.schemas.EncodedPath}. */
  void write(Encoder out) throws IOException {
    // Charges of both signs may add up to nothing.
    boolean charged = total.signum() != 0 || !items.isEmpty();
    out.writeIndex(charged ? 1 : 0);
    if (charged) {
      out.writeArrayStart();
      out.setItemCount(1L + items.size());
      out.writeString(total.toString());
      for (BigDecimal item : items) {
        out.writeString(item.toString());
      }
      out.writeArrayEnd();
    }
  }

  static Cost read(Decoder in) throws IOException {
    if (in.readIndex() == 0) {
      return ZERO;
    }
    List<BigDecimal> decimals = new ArrayList<>();
    for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
      for (long i = 0; i < count; i++) {
        decimals.add(new BigDecimal(in.readString()));
      }
    }
    return new Cost(decimals.get(0), List.copyOf(decimals.subList(1, decimals.size())));
  }
}
