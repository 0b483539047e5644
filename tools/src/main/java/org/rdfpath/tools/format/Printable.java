package org.rdfpath.tools.format;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.columns.Selection;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.PathDecoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.tools.format.files.LineFiles;
import org.rdfpath.tools.format.lines.LineFormat;
import org.rdfpath.tools.format.lines.PathFormat;
import org.rdfpath.tools.format.lines.TableFormat;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.TextBlocks;

/**
 * An answer's records together with the printers that suit them. If the answer is paths or columns
 * whose terms are still ids, and the format can print from ids, the records are those and decoding
 * is skipped. Otherwise they are decoded rows.
 */
record Printable<T>(Flow<T> records, LineFormat format, Printer.Factory<T> printers) {
  static Printable<?> of(Answer answer, LineFormat format) {
    Answer.Undecoded<?> undecoded = answer.undecoded();
    if (undecoded != null
        && format instanceof PathFormat paths
        && undecoded.decoding() instanceof PathDecoding decoding
        && decoding.isOfWholePaths()) {
      return new Printable<>(
          undecoded.of(decoding).orElseThrow(),
          format,
          paths.ofIds(decoding == PathDecoding.PATH_AND_COST));
    } else if (undecoded != null
        && format instanceof TableFormat table
        && undecoded.decoding() instanceof Selection selection
        && selection.hasSingleValues()) {
      return new Printable<>(undecoded.of(selection).orElseThrow(), format, table.ofIds(selection));
    }
    return new Printable<Row>(
        answer.rows(),
        format,
        format instanceof TableFormat table ? table.ofRows() : task -> format.printer());
  }

  Flow<TextBlocks.Block> blocks(String action) {
    return records.apply(
        action, TextBlocks.Type.INSTANCE, new TextBlocks<>(printers), records.rows());
  }

  void write(Path folder, String extension) throws IOException {
    records.write(folder, new LineFiles<>(format.header(), printers, format.footer(), extension));
  }
}
