package org.rdfpath.jobs.change;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.term.RdfTerm;

/**
 * What happens to one quad. An edit travels as an {@link EncodedSolution}, which holds each term as
 * its id if the store has it and whole if not. The slots 0 to 3 are the subject, predicate, object
 * and graph, which is unbound for the unnamed graph. A last slot says which kind of edit it is.
 */
public enum Edit {
  ADD(0),
  REMOVE(1),
  /** The triple leaves every graph that holds it. */
  REMOVE_EVERYWHERE(2);

  public static final int SUBJECT = 0;
  public static final int PREDICATE = 1;
  public static final int OBJECT = 2;
  public static final int GRAPH = 3;

  /** The number of slots that hold terms. */
  public static final int PLACES = 4;

  private final int code;

  Edit(int code) {
    this.code = code;
  }

  /**
   * This edit of a quad.
   *
   * @param ids for each place an id, {@code NOT_STORED} or, for the unnamed graph, {@code UNBOUND}
   * @param terms those that are not stored, at their places
   */
  public EncodedSolution of(long[] ids, @Nullable RdfTerm... terms) {
    long[] slots = Arrays.copyOf(ids, PLACES + 1);
    slots[PLACES] = code;
    return new EncodedSolution(slots, terms);
  }

  static Edit kindOf(EncodedSolution edit) {
    long code = edit.id(PLACES);
    return code == ADD.code ? ADD : code == REMOVE.code ? REMOVE : REMOVE_EVERYWHERE;
  }
}
