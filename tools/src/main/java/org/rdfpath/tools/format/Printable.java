package org.rdfpath.tools.format;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.tools.format.files.LineFiles;
import org.rdfpath.tools.format.lines.LineFormat;
import org.rdfpath.tools.format.lines.PathFormat;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.TextBlocks;

/**
 * An answer's records together with the printers that suit them. If the answer is paths whose terms
 * are still ids, and the format can print from ids, the records are those paths and decoding is
 * skipped. Otherwise they are decoded rows.
 */
record Printable<T>(Flow<T> records, LineFormat format, Printer.Factory<T> printers) {
  static Printable<?> of(Answer answer, LineFormat format) {
    Answer.Undecoded undecoded = answer.undecoded();
    return undecoded != null && format instanceof PathFormat paths
        ? new Printable<>(undecoded.paths().get(), format, paths.ofIds(undecoded.costs()))
        : new Printable<Row>(answer.rows(), format, task -> format.printer());
  }

  Flow<TextBlocks.Block> blocks(String action) {
    return records.apply(
        action, TextBlocks.Type.INSTANCE, new TextBlocks<>(printers), records.rows());
  }

  void write(Path folder, String extension) throws IOException {
    records.write(folder, new LineFiles<>(format.header(), printers, format.footer(), extension));
  }
}
