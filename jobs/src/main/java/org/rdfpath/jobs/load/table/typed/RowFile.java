package org.rdfpath.jobs.load.table.typed;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** An open file of Parquet or Avro. Its methods throw whatever the format's library does. */
interface RowFile {
  List<Field> fields();

  /** How many rows the file has, if it says. */
  OptionalLong rows();

  /** The places, in order, at which the file can be cut; none if it can be cut anywhere. */
  List<Long> cuts();

  /**
   * Chooses what to read.
   *
   * @param columns the place of each wanted field's cell, by its name
   * @param start the rows are those of the blocks that begin in the file from here
   * @param end and before here
   */
  void select(Map<String, Integer> columns, long start, long end) throws IOException;

  /** Adds the next row's values to the cells; false if there is none. */
  boolean next(TypedCells cells) throws IOException;
}
