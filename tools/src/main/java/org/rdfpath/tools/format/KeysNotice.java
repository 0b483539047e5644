package org.rdfpath.tools.format;

import java.io.IOException;
import java.util.function.Predicate;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.tools.format.lines.TableFormat;
import org.rdfpath.tools.format.print.TermForm;

/**
 * Watches the rows on their way into CSV or TSV, and offers {@code --keys} if a node's label would
 * load as another node, as {@code Ann%20Lee} would.
 *
 * @param counter by which a task asks for the notice
 */
public record KeysNotice(TableFormat format, int counter) implements Operator<Row, Row> {
  private static final String TEXT =
      "some of these labels would load as other nodes; --keys prints cells that load as the same";

  /** The same answer, but watched if the style shows labels in a table. */
  public static Answer watch(Answer answer, Style style, Engine engine) {
    boolean table = style.format() == Format.CSV || style.format() == Format.TSV;
    if (!table || style.form() != TermForm.LABEL) {
      return answer;
    }
    TableFormat format = (TableFormat) style.lines(answer.shape());
    if (answer.known().isEmpty()) {
      KeysNotice watcher = new KeysNotice(format, engine.notices().counterOf(TEXT));
      return new Answer(answer.shape(), answer.rows().apply("", watcher));
    }
    // Rows that the client has already are printed without a stage.
    if (answer.known().get().stream().anyMatch(format.labelsLoadAsOtherNodes())) {
      engine.monitor().notice(TEXT);
    }
    return answer;
  }

  @Override
  public Sink<Row> open(Task task, Sink<Row> out) {
    Predicate<Row> test = format.labelsLoadAsOtherNodes();
    return new Sink<>() {
      private boolean told;

      @Override
      public void accept(Row row) throws IOException {
        if (!told && test.test(row)) {
          told = true;
          task.count(counter, 1);
        }
        out.accept(row);
      }
    };
  }
}
