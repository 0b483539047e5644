package org.rdfpath.jobs.load.read;

import java.io.IOException;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.store.term.RdfTerm;

/**
 * Takes the triples that readers find. Terms become numbers that hold for one chunk of triples, so
 * that a reader which has met a term's bytes before need not parse them again.
 */
public interface TripleTarget {

  /** The chunk's terms by their N-Triples bytes, for the reader to use and add to. */
  TokenTable tokens();

  /** Whether every predicate is wanted, so that a reader need not ask. */
  boolean admitsAll();

  /** Whether triples of this predicate are wanted. If not, counts one as excluded. */
  boolean admits(RdfTerm predicate);

  /** A number for a term that may have one already. */
  int number(RdfTerm term) throws IOException;

  /** A new number for a term; the caller remembers it in {@link #tokens}. */
  int newNumber(RdfTerm term) throws IOException;

  /**
   * Adds a triple that names no graph. The chunk may end here, and with it all numbers and tokens.
   */
  void triple(int subject, int predicate, int object) throws IOException;

  /**
   * Whether a triple stays in the graph that its file gives it. If not, it goes to {@link #triple}.
   */
  boolean keepsGraphs();

  /** As {@link #triple}, for one whose graph's name has a number. */
  void quad(int subject, int predicate, int object, long graph) throws IOException;

  /** Lists input that was skipped. */
  void reject(Piece piece, long line, String cause, byte[] text) throws IOException;

  /** Hears that a piece's file has been read up to a position in its stored bytes. */
  default void reached(Piece piece, long position) {}
}
