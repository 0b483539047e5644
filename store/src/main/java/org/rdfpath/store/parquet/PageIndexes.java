package org.rdfpath.store.parquet;

import java.util.ArrayList;
import java.util.List;

/** Reads Parquet's two indexes of a column chunk. The cases are the ids in parquet.thrift. */
final class PageIndexes {
  /** Where a page is stored, and the number of its first row. */
  record Location(long offset, int bytes, long firstRow) {}

  private PageIndexes() {}

  /** The pages of an offset index, whose row group comes after so many rows. */
  static List<Location> locations(Thrift in, long rowsBefore) {
    List<Location> pages = new ArrayList<>();
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      if (id == 1) {
        for (int left = in.list(); left > 0; left--) {
          pages.add(location(in, rowsBefore));
        }
      } else {
        in.skip();
      }
    }
    return pages;
  }

  private static Location location(Thrift in, long rowsBefore) {
    long offset = -1;
    int bytes = -1;
    long firstRow = -1;
    for (int id = in.field(0); id != 0; id = in.field(id)) {
      switch (id) {
        case 1 -> offset = in.integer();
        case 2 -> bytes = (int) in.integer();
        case 3 -> firstRow = rowsBefore + in.integer();
        default -> in.skip();
      }
    }
    return new Location(offset, bytes, firstRow);
  }

  /** The greatest value of each page in a column index, in the PLAIN encoding. */
  static List<byte[]> maxima(Thrift in) {
    int id = in.field(0);
    for (; id != 0 && id != 3; id = in.field(id)) {
      in.skip();
    }
    List<byte[]> maxima = new ArrayList<>();
    for (int left = in.list(); left > 0; left--) {
      maxima.add(in.binary());
    }
    return maxima;
  }
}
