package org.rdfpath.jobs.load.build;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.StoreWriter;

/** Writes terms as the dictionary's files, and reports them and the bytes of their text. */
record DictionaryStep(StoreTarget target) implements Output.Writer<NumberedTerm> {
  @Override
  public Sink<NumberedTerm> open(Task task) throws IOException {
    StoreWriter writer = target.writer(task);
    return new Sink<>() {
      private long textBytes;

      @Override
      public void accept(NumberedTerm row) throws IOException {
        writer.term(row.id(), row.term());
        textBytes += row.term().value().length();
      }

      @Override
      public void finish() throws IOException {
        writer.finish().forEach(task::report);
        task.report(textBytes);
      }
    };
  }
}
