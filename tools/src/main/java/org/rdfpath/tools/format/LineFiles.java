package org.rdfpath.tools.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/** Writes each task's rows as a text file. */
record LineFiles<T>(LineFormat format, Printer.Factory<T> printers, String extension)
    implements Output.Writer<T> {

  @Override
  public Sink<T> open(Task task) throws IOException {
    OutputStream file = task.create(Format.partName(task, extension), true);
    file.write(format.header().getBytes(UTF_8));
    return Sink.closing(
        TextBlocks.through(printers.open(task), (text, rows) -> text.writeTo(file)),
        () -> {
          file.write(format.footer().getBytes(UTF_8));
          file.close();
        });
  }
}
