package org.rdfpath.jobs.library.decode;

import java.io.Serializable;
import org.rdfpath.store.term.RdfTerm;

/** Which terms a record needs, and what it becomes with them. */
public interface Decoding<T, R> extends Serializable {

  long[] ids(T record);

  /** The result for a record, given the term of each of its ids. */
  R decoded(T record, RdfTerm[] terms);
}
