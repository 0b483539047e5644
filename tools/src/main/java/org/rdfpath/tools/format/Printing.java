package org.rdfpath.tools.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.parser.Spelling;
import org.rdfpath.tools.format.flat.FlatTable;
import org.rdfpath.tools.format.lines.LineFormat;
import org.rdfpath.tools.format.print.TextBlocks;

/** Prints an answer as it comes, in a format of lines. */
public final class Printing {
  private Printing() {}

  /**
   * Hands over the text in blocks of UTF-8, none before the first rows are there.
   *
   * @param names whether the rows have display names
   */
  public static void print(
      Answer answer, Style style, boolean names, Runner runner, Sink<byte[]> text)
      throws IOException {
    if (style.isTypedTable(answer.shape())) {
      FlatTable.of(answer, names, runner).jsonLines().deliver(block -> text.accept(block.text()));
    } else {
      printRows(answer, style, text);
    }
  }

  private static void printRows(Answer answer, Style style, Sink<byte[]> text) throws IOException {
    LineFormat lines = style.lines(answer.shape());
    // The header waits for the first rows, so that a query which fails prints nothing.
    AtomicReference<String> header = new AtomicReference<>(lines.header());
    Sink<TextBlocks.Block> out =
        block -> {
          text.accept(header.getAndSet("").getBytes(UTF_8));
          text.accept(block.text());
        };
    if (answer.known().isPresent()) {
      Sink<Row> rows = TextBlocks.into(lines.printer(), out);
      for (Row row : answer.known().get()) {
        rows.accept(row);
      }
      rows.finish();
    } else if (style.format() == Format.DOT) {
      // Only the client sees the rows of all tasks, and so can declare each node once.
      Sink<Row> rows = TextBlocks.into(lines.printer(), out);
      answer.rows().deliver(rows);
      rows.finish();
    } else {
      Printable.of(answer, lines).blocks("print as " + Spelling.of(style.format())).deliver(out);
    }
    out.accept(new TextBlocks.Block(lines.footer().getBytes(UTF_8), 0));
  }
}
