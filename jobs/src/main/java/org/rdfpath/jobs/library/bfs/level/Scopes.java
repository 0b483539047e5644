package org.rdfpath.jobs.library.bfs.level;

import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;

/**
 * Operators that set a path's scope. A search compares only paths of one start, end and scope.
 *
 * <p>Under {@code --cycles none}, {@code a b d} is no substitute for {@code a c d} if the search is
 * to go on through {@code b}. Giving the two different scopes keeps both.
 */
public final class Scopes {
  private Scopes() {}

  /** Each incoming path gets a scope of its own, which all that grow from it share. */
  public record ByOrigin() implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath path) {
      return path.withScope(path.hops());
    }
  }

  /** Paths share a scope if the rule forbids them the same hops. */
  public record ByForbiddenHops(Cycles cycles) implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath path) {
      return path.withScope(cycles.memory(path));
    }
  }

  /** All paths share one scope again. */
  public record Drop() implements MapOperator<EncodedPath, EncodedPath> {
    @Override
    public EncodedPath map(EncodedPath path) {
      return path.withScope(EncodedPath.NONE);
    }
  }
}
