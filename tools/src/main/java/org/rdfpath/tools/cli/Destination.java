package org.rdfpath.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.load.input.InputFinder;
import org.rdfpath.jobs.plan.Explain;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.format.BarChart;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.LineFormat;
import org.rdfpath.tools.format.TextBlocks;

/** Where an answer goes, and in what format: to standard output, or to a new folder. */
record Destination(
    Format format, boolean terms, boolean names, @Nullable String output, Invocation invocation) {

  Destination {
    if (output != null) {
      OutputFolder.requireNew(output, invocation.conf());
    } else if (format.isBinary()) {
      throw new BadInputException(
          "--format " + Spelling.of(format) + " writes files; add --output DIR");
    }
  }

  void receive(Answer answer, Engine engine, ConsoleMonitor monitor) throws IOException {
    if (output != null) {
      OutputFolder.fill(
          output,
          engine,
          folder -> {
            answer.rows().write(folder, format.files(answer.shape(), terms, names));
            if (format == Format.NT) {
              FileSystems.touch(
                  FileSystems.of(folder, engine.conf()),
                  new Path(folder, InputFinder.ONE_GRAPH_MARKER));
            }
          });
    } else if (format == Format.TEXT
        && invocation.console().outIsTerminal()
        && BarChart.suits(answer.shape())) {
      String chart = BarChart.draw(answer.rows().collect());
      monitor.beforeOutput();
      invocation.console().print(chart);
    } else {
      print(answer, monitor);
    }
  }

  /** Prints a plan for an answer that would come here, and runs nothing. */
  void explain(Plan<Row> plan, Engine engine) throws IOException {
    invocation.console().print(Explain.of(plan, engine, output == null));
  }

  private void print(Answer answer, ConsoleMonitor monitor) throws IOException {
    LineFormat lines = format.lines(answer.shape(), terms);
    // The header waits for the first rows, so that a query which fails prints nothing.
    AtomicReference<String> header = new AtomicReference<>(lines.header());
    Sink<TextBlocks.Block> out =
        block -> {
          monitor.beforeOutput();
          invocation.console().print(header.getAndSet(""));
          invocation.console().write(block.text());
        };
    if (answer.known().isPresent()) {
      Sink<Row> rows = new TextBlocks(lines).into(out);
      for (Row row : answer.known().get()) {
        rows.accept(row);
      }
      rows.finish();
    } else if (format == Format.DOT) {
      // Only the client sees the rows of all tasks, and so can declare each node once.
      Sink<Row> rows = new TextBlocks(lines).into(out);
      answer.rows().deliver(rows);
      rows.finish();
    } else {
      blocks(answer).deliver(out);
    }
    out.accept(new TextBlocks.Block(lines.footer().getBytes(UTF_8), 0));
  }

  private Flow<TextBlocks.Block> blocks(Answer answer) {
    return answer
        .rows()
        .apply(
            "print as " + Spelling.of(format),
            TextBlocks.Type.INSTANCE,
            new TextBlocks(format.lines(answer.shape(), terms)),
            answer.rows().rows());
  }
}
