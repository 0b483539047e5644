package org.rdfpath.tools.cli.run;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.load.files.InputFinder;
import org.rdfpath.jobs.plan.Explain;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.format.Format;
import org.rdfpath.tools.format.KeysNotice;
import org.rdfpath.tools.format.Printing;
import org.rdfpath.tools.format.Style;
import org.rdfpath.tools.format.lines.BarChart;

/** Where an answer goes, and in what format: to standard output, or to a new folder. */
public record Destination(
    Style style, boolean names, @Nullable String output, Invocation invocation) {

  public Destination {
    if (output != null) {
      OutputFolder.requireNew(output, invocation.conf());
    } else if (style.format().isBinary()) {
      throw new BadInputException(
          "--format " + Spelling.of(style.format()) + " writes files; add --output DIR");
    }
  }

  /** The same place, in another style. */
  public Destination with(Style other) {
    return new Destination(other, names, output, invocation);
  }

  public void receive(Answer answer, Engine engine, ConsoleMonitor monitor) throws IOException {
    Style watching = KeysNotice.watching(answer, style, engine);
    if (output != null) {
      OutputFolder.fill(
          output,
          engine,
          folder -> {
            watching.write(answer, names, engine, folder);
            if (style.format() == Format.NT) {
              FileSystems.touch(
                  FileSystems.of(folder, engine.conf()),
                  new Path(folder, InputFinder.ONE_GRAPH_MARKER));
            }
          });
    } else if (style.format() == Format.TEXT
        && !style.flat()
        && invocation.console().outIsTerminal()
        && BarChart.suits(answer.shape())) {
      String chart = BarChart.draw(answer.rows().collect());
      monitor.beforeOutput();
      invocation.console().print(chart);
    } else {
      Printing.print(
          answer,
          invocation.console().outIsTerminal() ? watching.onTerminal() : watching,
          names,
          engine,
          text -> {
            monitor.beforeOutput();
            invocation.console().write(text);
          });
    }
  }

  /** Prints a plan for an answer that would come here, and runs nothing. */
  public void explain(Plan<Row> plan, Engine engine) throws IOException {
    invocation.console().print(Explain.of(plan, engine, output == null));
  }
}
