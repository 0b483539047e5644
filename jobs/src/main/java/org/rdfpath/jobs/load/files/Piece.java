package org.rdfpath.jobs.load.files;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.typed.TypedTable;
import org.rdfpath.jobs.load.text.Compression;
import org.rdfpath.jobs.load.text.InputStreams;

/**
 * The part of a file that one task reads.
 *
 * @param number its place among all pieces; those of one file are consecutive
 * @param end where it ends in the stored bytes, or {@link #TO_THE_END}
 */
public record Piece(int number, InputFile file, long start, long end) implements Serializable {
  public static final long TO_THE_END = Long.MAX_VALUE;

  private static final int TYPICAL_COMPRESSION = 8;
  private static final int TYPICAL_LINE_BYTES = 100;
  private static final int TYPICAL_CELL_BYTES = 10;

  /** Opening a file costs about as much as reading this many triples. */
  private static final int OPENING_COST = 200;

  /** Cuts the files that can be cut into pieces of about {@code textBytes} once decompressed. */
  public static List<Piece> cut(List<InputFile> files, long textBytes, Configuration conf)
      throws IOException {
    List<Piece> pieces = new ArrayList<>();
    for (InputFile file : files) {
      long size = Math.max(1, textBytes / expansion(file));
      long start = 0;
      TypedTable typed = file.typed();
      if (file.bytes() > size && typed != null) {
        for (long end : TypedFiles.cuts(file, typed, size, conf)) {
          pieces.add(new Piece(pieces.size(), file, start, end));
          start = end;
        }
      } else if (file.bytes() > size && isSplittable(file, conf)) {
        while (start + size < file.bytes()) {
          Layout table = file.table();
          long end =
              table == null ? start + size : TableFiles.cutNear(start + size, file, table, conf);
          pieces.add(new Piece(pieces.size(), file, start, end));
          start = end;
        }
      }
      pieces.add(new Piece(pieces.size(), file, start, TO_THE_END));
    }
    return pieces;
  }

  /** The same pieces, but with one for each table of text. */
  public static List<Piece> withWholeTables(List<Piece> pieces) {
    List<Piece> joined = new ArrayList<>();
    for (Piece piece : pieces) {
      boolean table = piece.file.table() != null && piece.file.typed() == null;
      if (!table || piece.start == 0) {
        joined.add(
            new Piece(joined.size(), piece.file, piece.start, table ? TO_THE_END : piece.end));
      }
    }
    return joined;
  }

  private static boolean isSplittable(InputFile file, Configuration conf) throws IOException {
    return file.syntax() == Syntax.AVRO
        ? expansion(file) == 1
        : (file.syntax().isLineBased()
                || file.syntax() == Syntax.JSONLD_LINES
                || file.table() != null)
            && InputStreams.isSplittable(file.path(), file.bytes(), conf);
  }

  /** A guess at how many bytes of text a stored byte of the file stands for. */
  public static int expansion(InputFile file) {
    TypedTable typed = file.typed();
    return typed != null
        ? typed.expansion()
        : file.compression() == Compression.NONE ? 1 : TYPICAL_COMPRESSION;
  }

  /** A guess at how much text this piece holds. */
  public long textBytes() {
    return (Math.min(end, file.bytes()) - start) * expansion(file);
  }

  /** A guess at the work of parsing this piece, in triples. */
  public long expectedTriples() {
    return OPENING_COST
        + textBytes() / (file.table() == null ? TYPICAL_LINE_BYTES : TYPICAL_CELL_BYTES);
  }

  boolean isWholeFile() {
    return start == 0 && end == TO_THE_END;
  }
}
