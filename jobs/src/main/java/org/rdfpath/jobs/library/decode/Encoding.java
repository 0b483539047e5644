package org.rdfpath.jobs.library.decode;

import java.io.Serializable;
import java.util.List;
import org.rdfpath.store.term.RdfTerm;

/** Which terms of a record need their ids, and what it becomes with them. */
public interface Encoding<T> extends Serializable {
  List<RdfTerm> terms(T record);

  /**
   * The record, given the id of each of its terms; that of one which the store lacks is negative.
   */
  T encoded(T record, List<Long> ids);
}
