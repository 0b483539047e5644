package org.rdfpath.tools.format;

import java.io.Serializable;
import org.rdfpath.jobs.library.decode.Row;

/** A format in which each row is some text. */
public interface LineFormat extends Serializable {

  /** Appends a row, without the line break that follows it. */
  void append(StringBuilder out, Row row);

  /** The format for the rows of one output, of which it may remember some. */
  default LineFormat forOneOutput() {
    return this;
  }

  /** What comes before the rows, with its line breaks. */
  default String header() {
    return "";
  }

  /** What comes after the rows, with its line breaks. */
  default String footer() {
    return "";
  }
}
