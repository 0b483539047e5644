package org.rdfpath.jobs.graph;

import org.jspecify.annotations.Nullable;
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

  /** Begins a new path, of no edge, at the end of each. */
  public record Origin(Payload payload) implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath path) {
      return payload.origin(path.end());
    }
  }

  /** Drops the paths that end at their start. */
  public record DropReturns() implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(EncodedPath path) {
      return path.end() == path.start() ? null : path;
    }
  }

  /** Swaps each record's start and end. */
  public record Turn() implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath path) {
      return new EncodedPath(
          /* end= */ path.start(),
          /* start= */ path.end(),
          path.length(),
          path.weight(),
          path.hops(),
          path.scope(),
          path.cost().turned(path.length()));
    }
  }

  /** Keeps the whole paths that a rule on cycles allows. */
  public record KeepAllowed(Cycles cycles) implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(EncodedPath path) {
      return cycles.allows(path) ? path : null;
    }
  }

  /** Gives the start of each whole path that comes back to it, or that a rule on cycles forbids. */
  public record DoubtfulStart(Cycles cycles) implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(EncodedPath path) {
      boolean doubtful = cycles != Cycles.ALL && !cycles.allows(path);
      for (int i = 1; i <= path.length(); i++) {
        doubtful |= path.node(i) == path.start();
      }
      return doubtful ? EncodedPath.at(path.start()) : null;
    }
  }
}
