package org.rdfpath.jobs.load;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.StoreWriter;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

/** Writes ranked terms as the dictionary's files, and reports them and the bytes of their text. */
record DictionaryStep(StoreTarget target, long[] firstIds) implements Output.Writer<LocalTerm> {

  @Override
  public Sink<LocalTerm> open(Task task) throws IOException {
    StoreWriter writer = target.writer(task);

    return new Sink<>() {
      private long textBytes;

      @Override
      public void accept(LocalTerm ranked) throws IOException {
        if (ranked.key().length > 0) {
          RdfTerm term = SortKeys.term(ranked.key());
          writer.term(firstIds[ranked.range()] + ranked.rank(), term);
          textBytes += term.value().length();
        }
      }

      @Override
      public void finish() throws IOException {
        writer.finish().forEach(task::report);
        task.report(textBytes);
      }
    };
  }
}
