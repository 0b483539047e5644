package org.rdfpath.jobs.sparql.solution;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.jobs.sparql.steps.FetchTerms;
import org.rdfpath.schemas.Term;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.RdfTerm;

/**
 * A solution: for each variable's slot, an id. A term that the store has is always held by its id,
 * so equal terms look alike.
 *
 * @param terms for each slot, the term if the store lacks it or {@link FetchTerms} has fetched it;
 *     shorter than the ids where it can be
 */
public record EncodedSolution(long[] ids, @Nullable RdfTerm[] terms) implements Serializable {
  public static final long UNBOUND = -1;
  public static final long NOT_STORED = -2;

  private static final RdfTerm[] NO_TERMS = {};

  public static final EncodedSolution EMPTY = new EncodedSolution(new long[0], NO_TERMS);

  /** A solution of stored terms alone. */
  public static EncodedSolution of(long[] ids) {
    return new EncodedSolution(ids, NO_TERMS);
  }

  public long id(int slot) {
    return slot < ids.length ? ids[slot] : UNBOUND;
  }

  public @Nullable RdfTerm term(int slot, Dictionary dictionary) {
    RdfTerm carried = carried(slot);
    return carried == null && id(slot) >= 0 ? dictionary.term(ids[slot]) : carried;
  }

  private @Nullable RdfTerm carried(int slot) {
    return slot < terms.length ? terms[slot] : null;
  }

  /** This solution with only the terms that the store lacks. */
  public EncodedSolution withoutFetched() {
    @Nullable RdfTerm[] own = NO_TERMS;
    for (int slot = terms.length - 1; slot >= 0; slot--) {
      if (id(slot) == NOT_STORED) {
        own = own.length == 0 ? new RdfTerm[slot + 1] : own;
        own[slot] = terms[slot];
      }
    }
    return new EncodedSolution(ids, own);
  }

  /** This solution with a slot bound to a stored term, whatever it held. */
  public EncodedSolution withId(int slot, long id) {
    return set(slot, id, null);
  }

  /** The slot's term if the store lacks it. */
  public @Nullable RdfTerm own(int slot) {
    return id(slot) == NOT_STORED ? terms[slot] : null;
  }

  /** This solution with a slot bound to an id; null if it is bound to another. */
  public @Nullable EncodedSolution bind(int slot, long id) {
    return id(slot) == UNBOUND ? set(slot, id, null) : id(slot) == id ? this : null;
  }

  public EncodedSolution with(int slot, RdfTerm term, Dictionary dictionary) {
    OptionalLong id = dictionary.id(term);
    return id.isPresent() ? set(slot, id.getAsLong(), null) : set(slot, NOT_STORED, term);
  }

  /** This solution with a slot bound to a term that no store has. */
  public EncodedSolution withNew(int slot, RdfTerm term) {
    return set(slot, NOT_STORED, term);
  }

  /** This solution with a slot bound as a slot of another is. */
  public EncodedSolution with(int slot, EncodedSolution other, int otherSlot) {
    return other.id(otherSlot) == UNBOUND
        ? this
        : set(slot, other.id(otherSlot), other.own(otherSlot));
  }

  private EncodedSolution set(int slot, long id, @Nullable RdfTerm term) {
    long[] wider = Arrays.copyOf(ids, Math.max(ids.length, slot + 1));
    Arrays.fill(wider, ids.length, wider.length, UNBOUND);
    wider[slot] = id;
    if (term == null && carried(slot) == null) {
      return new EncodedSolution(wider, terms);
    }
    RdfTerm[] more = Arrays.copyOf(terms, Math.max(terms.length, slot + 1));
    more[slot] = term;
    return new EncodedSolution(wider, more);
  }

  /** Both solutions as one; null if they bind a variable differently. */
  public @Nullable EncodedSolution merge(EncodedSolution other) {
    EncodedSolution merged = this;
    for (int slot = 0; slot < other.ids.length; slot++) {
      if (id(slot) == UNBOUND && other.ids[slot] != UNBOUND) {
        merged = merged.set(slot, other.ids[slot], other.carried(slot));
      } else if (other.ids[slot] != UNBOUND && compare(this, other, slot) != 0) {
        return null;
      }
    }
    return merged;
  }

  /** This solution, unless the terms that the query has built for it are too long together. */
  public EncodedSolution within(SizeLimits limits) {
    long weight = 0;
    for (RdfTerm term : withoutFetched().terms) {
      weight +=
          term == null
              ? 0
              : limits.weight(
                  term.value().length() + term.datatype().length() + term.language().length());
    }
    limits.checkHeld(weight);
    return this;
  }

  public boolean sharesAVariableWith(EncodedSolution other) {
    return IntStream.range(0, ids.length)
        .anyMatch(slot -> ids[slot] != UNBOUND && other.id(slot) != UNBOUND);
  }

  public EncodedSolution only(int[] slots) {
    int width = 0;
    for (int slot : slots) {
      width = id(slot) == UNBOUND ? width : Math.max(width, slot + 1);
    }
    long[] kept = new long[width];
    Arrays.fill(kept, UNBOUND);
    @Nullable RdfTerm[] own = NO_TERMS;
    for (int slot : slots) {
      if (slot < width) {
        kept[slot] = ids[slot];
      }
      if (id(slot) == NOT_STORED) {
        own = own.length == 0 ? new RdfTerm[width] : own;
        own[slot] = terms[slot];
      }
    }
    return new EncodedSolution(kept, own);
  }

  /**
   * How many equal solutions this one stands for. In a plan that only counts solutions, a slot that
   * belongs to no variable holds that number in place of an id. If it is unbound, the number is 1.
   */
  public long weight(int slot) {
    return id(slot) == UNBOUND ? 1 : ids[slot];
  }

  /** This solution, standing for {@code weight} equal ones. */
  public EncodedSolution withWeight(int slot, long weight) {
    return set(slot, weight, null);
  }

  static int compare(EncodedSolution left, EncodedSolution right, int slot) {
    int order = Long.compare(left.id(slot), right.id(slot));
    return order != 0 || left.id(slot) != NOT_STORED
        ? order
        : String.valueOf(left.own(slot)).compareTo(String.valueOf(right.own(slot)));
  }

  /** The Avro form. */
  public enum Type implements RecordType<EncodedSolution> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.EncodedSolution.getClassSchema();
    }

    @Override
    public org.rdfpath.schemas.internal.EncodedSolution toAvro(EncodedSolution row) {
      List<Term> own =
          row.terms.length == 0
              ? List.of()
              : Arrays.stream(row.withoutFetched().terms)
                  .filter(Objects::nonNull)
                  .map(AvroTerms::toAvro)
                  .toList();
      return new org.rdfpath.schemas.internal.EncodedSolution(
          AvroCodec.list(row.ids), own, List.of(), List.of());
    }

    @Override
    public EncodedSolution fromAvro(Object datum) {
      var row = (org.rdfpath.schemas.internal.EncodedSolution) datum;
      long[] ids = AvroCodec.longs(row.getIds());
      RdfTerm[] terms = row.getTerms().isEmpty() ? NO_TERMS : new RdfTerm[ids.length];
      int next = 0;
      for (int slot = 0; slot < terms.length; slot++) {
        if (ids[slot] == NOT_STORED) {
          terms[slot] = AvroTerms.fromAvro(row.getTerms().get(next++));
        }
      }
      return new EncodedSolution(ids, terms);
    }

    @Override
    public long bytes(EncodedSolution row) {
      long bytes = 56 + 8L * row.ids.length;
      for (RdfTerm term : row.terms) {
        bytes += term == null ? 4 : 120 + 2L * term.value().length();
      }
      return bytes;
    }
  }
}
