package org.rdfpath.tools.format;

import java.util.List;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.tools.format.lines.TableFormat;
import org.rdfpath.tools.format.print.TermForm;

/**
 * Offers {@code --keys} if CSV or TSV has a label that would load as another node, as {@code
 * Ann%20Lee} would.
 */
public final class KeysNotice {
  private static final String TEXT =
      "some of these labels would load as other nodes; --keys prints cells that load as the same";

  private KeysNotice() {}

  /** The style in which to print an answer so that the notice is shown if it is due. */
  public static Style watching(Answer answer, Style style, Engine engine) {
    boolean table = style.format() == Format.CSV || style.format() == Format.TSV;
    if (!table || style.form() != TermForm.LABEL) {
      return style;
    }
    // Rows that the client has already are printed without a task.
    TableFormat format = (TableFormat) style.lines(answer.shape());
    if (answer.known().orElse(List.of()).stream().anyMatch(format.labelsLoadAsOtherNodes())) {
      engine.monitor().notice(TEXT);
      return style;
    }
    return new Style(
        style.format(),
        style.form(),
        style.guard(),
        style.flat(),
        engine.notices().counterOf(TEXT));
  }
}
