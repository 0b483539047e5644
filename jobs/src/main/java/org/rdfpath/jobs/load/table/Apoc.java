package org.rdfpath.jobs.load.table;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Cells;

/**
 * The table that Neo4j's {@code apoc.export.csv} writes, with rows of nodes and rows of edges. Its
 * header is {@code _id,_labels}, the properties of nodes, {@code _start,_end,_type}, and those of
 * edges.
 *
 * @param id the column {@code _id}; -1 in an export of edges alone
 * @param start the column {@code _start}
 */
record Apoc(int id, int start) implements Serializable {
  /** Null for any other table. */
  static @Nullable Apoc in(Sample sample) {
    return sample.checks() ? in(sample.start().header()) : null;
  }

  static @Nullable Apoc in(List<String> header) {
    int start = header.indexOf("_start");
    return start >= 0 && header.indexOf("_end") == start + 1 && header.indexOf("_type") == start + 2
        ? new Apoc(header.indexOf("_id"), start)
        : null;
  }

  boolean isNode(Cells cells) {
    return id >= 0 && !cells.isEmpty(id) && cells.isEmpty(start) && cells.isEmpty(start + 1);
  }
}
