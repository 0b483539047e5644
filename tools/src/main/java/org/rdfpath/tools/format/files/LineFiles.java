package org.rdfpath.tools.format.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.TextBlocks;

/** Writes each task's rows as a text file. */
public record LineFiles<T>(
    String header, Printer.Factory<T> printers, String footer, String extension)
    implements Output.Writer<T> {

  @Override
  public Sink<T> open(Task task) throws IOException {
    OutputStream file = task.create(PartNames.of(task, extension), true);
    file.write(header.getBytes(UTF_8));
    return Sink.closing(
        TextBlocks.through(printers.open(task), (text, rows) -> text.writeTo(file)),
        () -> {
          file.write(footer.getBytes(UTF_8));
          file.close();
        });
  }
}
