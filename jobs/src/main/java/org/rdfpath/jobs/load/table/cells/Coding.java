package org.rdfpath.jobs.load.table.cells;

/**
 * How 64 bits stand for a value of a typed table, such as a number or a timestamp. Values are
 * looked up by their bits, so each is turned into text only when it is first met. Equal codings
 * must give equal texts for equal bits.
 */
public interface Coding {
  /** The value as XML Schema writes it. It throws a {@link BadTable} if there is no such value. */
  String text(long bits);
}
