package org.rdfpath.jobs.load.table.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.typed.TypedCells;
import org.rdfpath.jobs.load.table.typed.TypedRows;
import org.rdfpath.jobs.load.table.typed.TypedTable;
import org.rdfpath.jobs.load.text.InputError;

/** Reads the rows of a piece of a Parquet or Avro table. A row loads whole or not at all. */
public final class TypedReader {
  private final PieceReading reading;
  private final Layout layout;
  private final TypedTable table;
  private final TypedCells cells;
  private final RowTriples triples;

  /** The columns of nodes that hold lists. A row stands for one with each of their values. */
  private final int[] listedNodes;

  public TypedReader(PieceReading reading, Layout layout, TypedTable table) {
    this.reading = reading;
    this.layout = layout;
    this.table = table;
    this.cells = new TypedCells(table.fields());
    this.triples = new RowTriples(reading, cells);
    this.listedNodes =
        layout.nodeColumns().stream()
            .filter(column -> table.fields().get(column).list())
            .mapToInt(column -> column)
            .toArray();
  }

  public void read(Configuration conf) throws IOException {
    Piece piece = reading.piece();
    triples.announce(layout);
    try (FSDataInputStream in = reading.open(conf)) {
      TypedRows rows = new TypedRows(table.format(), in, piece.file().bytes());
      rows.select(table.fields(), layout::reads, table.folders(), piece.start(), piece.end());
      while (rows.next(cells)) {
        long row = reading.report().countLine();
        try {
          cells.requireWhole();
          cells.count();
          addTriples(0, row);
        } catch (BadTable e) {
          reject(InputError.ofLine(e.problem()), row);
        } catch (InputError error) {
          reject(error, row);
        }
      }
    }
  }

  /** Gives the row's triples for each choice from those of its lists of nodes that are left. */
  private void addTriples(int list, long row) throws IOException {
    if (list == listedNodes.length) {
      triples.begin(row);
      layout.addTriples(triples);
      triples.end();
      return;
    }
    int column = listedNodes[list];
    for (String node : cells.items(column)) {
      // Like a null, an empty text is no node.
      if (!node.isBlank()) {
        cells.choose(column, node);
        addTriples(list + 1, row);
      }
    }
  }

  /** A rejected row is listed as a line of CSV. */
  private void reject(InputError error, long row) throws IOException {
    String line =
        cells.texts().stream()
            .map(text -> '"' + text.replace("\"", "\"\"") + '"')
            .collect(joining(","));
    reading.reject(error, row, line.getBytes(UTF_8));
  }
}
