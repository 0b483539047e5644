package org.rdfpath.jobs.library.decode;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.term.RdfTerm;

/** The rows that records of paths can become. */
public enum PathDecoding implements Decoding<EncodedPath, Row> {
  WHOLE_PATH,
  PATH_AND_COST,
  LAST_NODE,

  /** The cost alone, as a literal. */
  COST;

  public boolean isOfWholePaths() {
    return this == WHOLE_PATH || this == PATH_AND_COST;
  }

  @Override
  public long[] ids(EncodedPath path) {
    return switch (this) {
      case WHOLE_PATH, PATH_AND_COST -> nodesThenPredicates(path);
      case LAST_NODE -> new long[] {path.end()};
      case COST -> EncodedPath.NONE;
    };
  }

  @Override
  public Row decoded(EncodedPath path, RdfTerm[] terms) {
    return switch (this) {
      case WHOLE_PATH -> row(path, terms, null);
      case PATH_AND_COST -> row(path, terms, path.cost().total());
      case LAST_NODE -> new Row.OfNode(terms[0]);
      case COST -> new Row.OfNode(Shape.decimal(path.cost().total()));
    };
  }

  private static long[] nodesThenPredicates(EncodedPath path) {
    int length = path.length();
    long[] ids = new long[2 * length + 1];
    for (int i = 0; i < length; i++) {
      ids[i] = path.node(i);
      ids[length + 1 + i] = EdgeIds.predicate(path.edge(i));
    }
    ids[length] = path.end();
    return ids;
  }

  private static Row row(EncodedPath path, RdfTerm[] terms, @Nullable BigDecimal cost) {
    int length = path.length();
    boolean[] backward = new boolean[length];
    for (int i = 0; i < length; i++) {
      backward[i] = EdgeIds.isBackward(path.edge(i));
    }
    return new Row.OfPath(
        Arrays.copyOf(terms, length + 1),
        Arrays.copyOfRange(terms, length + 1, terms.length),
        backward,
        cost,
        Map.of());
  }
}
