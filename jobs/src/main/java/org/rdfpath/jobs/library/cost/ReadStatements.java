package org.rdfpath.jobs.library.cost;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.join.Batch;

/** Gives the charged edges of records that end at a statement and start at its predicate. */
record ReadStatements(StatementReader.Terms terms) implements Operator<EncodedPath, ChargedEdge> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<ChargedEdge> out) {
    StatementReader reader = new StatementReader(terms, task);
    return new Batch<>(EncodedPath.Type.INSTANCE, EncodedPath::end) {
      @Override
      protected void handle(List<EncodedPath> batch, long[] statements) throws IOException {
        reader.read(
            statements,
            i -> batch.get(i).start(),
            (index, edge, from, to, charge) ->
                out.accept(new ChargedEdge(ChargedEdge.key(edge, from), to, charge)));
      }
    };
  }
}
