package org.rdfpath.jobs.library.decode;

import java.io.Serializable;
import org.rdfpath.store.term.RdfTerm;

/**
 * How one kind of record is decoded: which ids it holds, and what it becomes with their terms. A
 * path, for example, lists its nodes and predicates, and becomes a row that can be printed.
 */
public interface Decoding<T, R> extends Serializable {

  long[] ids(T record);

  /** The result for a record, given the term of each of its ids. */
  R decoded(T record, RdfTerm[] terms);
}
