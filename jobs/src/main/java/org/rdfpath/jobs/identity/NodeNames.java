package org.rdfpath.jobs.identity;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.store.KeptNames;
import org.rdfpath.store.term.RdfTerm;

/** All the names of a store's nodes: their own, and those that jobs have computed. */
public record NodeNames(KeptNames kept) implements Serializable {
  /** Only the names that IRIs and literals have by themselves. */
  public static final NodeNames OWN = new NodeNames(KeptNames.NONE);

  /** Gives the names of an engine's store when a query turns out to need them. */
  public interface Lookup {
    NodeNames in(Engine engine) throws IOException;
  }

  /** The name that a term has by itself; a blank node has none. */
  public static Optional<String> own(RdfTerm term) {
    return term.kind() == RdfTerm.Kind.BLANK ? Optional.empty() : Optional.of(term.toString());
  }

  /** Whether any name of a term is wanted. Its id is negative if the store lacks it. */
  public boolean anyOf(long id, RdfTerm term, Task task, Predicate<String> wanted) {
    return own(term).filter(wanted).isPresent()
        || task.store()
            .names(kept)
            .anyOf(
                id,
                name -> {
                  task.tick();
                  return wanted.test(name);
                });
  }

  /** Passes on every name of a term. */
  public void forEach(long id, RdfTerm term, Task task, Sink<String> out) {
    anyOf(
        id,
        term,
        task,
        name -> {
          try {
            out.accept(name);
            return false;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** The names of the last nodes of some paths, each as a row of one literal. */
  public Flow<Row> ofEnds(Flow<EncodedPath> paths) {
    return paths
        .serving("identity")
        .apply("look up the names", new Shape.Nodes(), new NamesOfEnds(this), 2 * paths.rows());
  }

  /** Makes a row of each name of a path's last node. */
  record NamesOfEnds(NodeNames names) implements Operator<EncodedPath, Row> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<Row> out) {
      return path ->
          names.forEach(
              path.end(),
              task.store().dictionary().term(path.end()),
              task,
              text -> out.accept(new Row.OfNode(RdfTerm.literal(text, "", ""))));
    }
  }
}
