package org.rdfpath.jobs.load.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.load.table.TypedGuess;
import org.rdfpath.jobs.load.table.naming.TablePath;
import org.rdfpath.jobs.load.table.typed.Field;
import org.rdfpath.jobs.load.table.typed.TypedCells;
import org.rdfpath.jobs.load.table.typed.TypedRows;
import org.rdfpath.jobs.load.table.typed.TypedTable;
import org.rdfpath.jobs.load.text.InputError;

/** Looks into Parquet and Avro tables for the client: at their schemas, first rows and cuts. */
final class TypedFiles {
  private static final int MAX_SAMPLE_CHARS = 4 << 20;

  private TypedFiles() {}

  /** A file as a table by itself. */
  static TypedTable schema(FoundFile file, TypedRows.Format format, Configuration conf)
      throws IOException {
    Map<String, String> folders = TablePath.of(file.origin().iri()).columns();
    return ask(file, format, conf, rows -> TypedTable.of(format, rows, file.bytes(), folders));
  }

  /** The first rows of a file as text, without the columns that are left out. */
  static List<List<String>> firstRows(
      FoundFile file, TypedTable table, TableOptions options, Configuration conf)
      throws IOException {
    List<Field> fields = table.fields();
    return ask(
        file,
        table.format(),
        conf,
        rows -> {
          rows.select(
              fields,
              TypedGuess.columnsRead(fields, options),
              table.folders(),
              0,
              Piece.TO_THE_END);
          TypedCells cells = new TypedCells(fields);
          List<List<String>> first = new ArrayList<>();
          long chars = 0;
          while (first.size() < TypedGuess.rowsWanted(fields)
              && chars < MAX_SAMPLE_CHARS
              && rows.next(cells)) {
            List<String> texts = cells.texts();
            chars += texts.stream().mapToLong(String::length).sum();
            first.add(texts);
          }
          return first;
        });
  }

  /** Where a file's pieces end, if each is to have at least so many bytes. The last is left out. */
  static List<Long> cuts(InputFile input, TypedTable table, long size, Configuration conf)
      throws IOException {
    FoundFile file = new FoundFile(input.path(), input.bytes(), 0, false, input.origin());
    List<Long> possible = ask(file, table.format(), conf, TypedRows::cuts);
    if (possible.isEmpty()) {
      return LongStream.iterate(size, cut -> cut < input.bytes(), cut -> cut + size)
          .boxed()
          .toList();
    }
    List<Long> cuts = new ArrayList<>();
    for (long cut : possible) {
      if (cut - (cuts.isEmpty() ? 0 : cuts.get(cuts.size() - 1)) >= size) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  private static <T> T ask(
      FoundFile file, TypedRows.Format format, Configuration conf, Function<TypedRows, T> question)
      throws IOException {
    try (FSDataInputStream in = file.open(conf)) {
      return question.apply(new TypedRows(format, in, file.bytes()));
    } catch (InputError error) {
      throw file.origin().refusal(error);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
