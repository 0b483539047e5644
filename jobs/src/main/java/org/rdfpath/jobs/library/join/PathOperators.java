package org.rdfpath.jobs.library.join;

import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/** The operators that only change what a record says of its paths. */
public final class PathOperators {
  private PathOperators() {}

  /** Keeps no more of each path than a payload has. */
  public record Project(Payload payload) implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath path) {
      return payload.reduce(path);
    }
  }

  /** Begins a new path, of no edge, at the start of each. */
  public record BackToStart(Payload payload) implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath path) {
      return payload.origin(path.start());
    }
  }

  /** Passes a record on once for each path that it stands for. */
  public record Unfold() implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      return path -> {
        for (long i = 0; i < path.weight(); i++) {
          out.accept(path);
        }
      };
    }
  }

  /** Gives the triple behind each edge of a path. */
  public record SplitIntoTriples() implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      return path -> {
        for (int i = 0; i < path.length(); i++) {
          out.accept(path.triple(i));
        }
      };
    }
  }
}
