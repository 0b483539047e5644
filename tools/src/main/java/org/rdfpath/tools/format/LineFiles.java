package org.rdfpath.tools.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.decode.Row;

/** Writes each task's rows as a text file. */
record LineFiles(LineFormat format, String extension) implements Output.Writer<Row> {

  @Override
  public Sink<Row> open(Task task) throws IOException {
    OutputStream file = task.create(Format.partName(task, extension), true);
    file.write(format.header().getBytes(UTF_8));
    return Sink.closing(
        new TextBlocks(format).into(block -> file.write(block.text())),
        () -> {
          file.write(format.footer().getBytes(UTF_8));
          file.close();
        });
  }
}
