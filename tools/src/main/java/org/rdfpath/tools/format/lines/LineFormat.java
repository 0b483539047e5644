package org.rdfpath.tools.format.lines;

import java.io.Serializable;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.tools.format.print.Printer;

/** A format in which each row is some text. */
public interface LineFormat extends Serializable {

  /** A printer for the rows of one output, of which it may remember some. */
  Printer<Row> printer();

  /** What comes before the rows, with its line breaks. */
  default String header() {
    return "";
  }

  /** What comes after the rows, with its line breaks. */
  default String footer() {
    return "";
  }
}
