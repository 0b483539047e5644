package org.rdfpath.tools.format.print;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.EdgeIds;

/** A path as a format sees it, whether its terms have been decoded or are still ids. */
public interface ShownPath {
  int length();

  boolean isBackward(int edge);

  @Nullable BigDecimal cost();

  void appendNode(Utf8Text out, int node);

  void appendPredicate(Utf8Text out, int edge);

  /** Appends the nodes with the edges between them, as in {@code a (p) b (^q) c}. */
  default void appendHops(Utf8Text out) {
    appendNode(out, 0);
    for (int i = 0; i < length(); i++) {
      appendPredicate(out.append(isBackward(i) ? " (^" : " ("), i);
      appendNode(out.append(") "), i + 1);
    }
  }

  /** A decoded path. */
  record OfRow(Row.OfPath path, LastRowCache texts) implements ShownPath {
    @Override
    public int length() {
      return path.length();
    }

    @Override
    public boolean isBackward(int edge) {
      return path.backward()[edge];
    }

    @Override
    public @Nullable BigDecimal cost() {
      return path.cost();
    }

    @Override
    public void appendNode(Utf8Text out, int node) {
      out.append(texts.of(2 * node, path.nodes()[node], path));
    }

    @Override
    public void appendPredicate(Utf8Text out, int edge) {
      out.append(texts.of(2 * edge + 1, path.predicates()[edge], path));
    }
  }

  /** A path of ids, whose cost is shown if its query {@code charges} any. */
  record OfIds(EncodedPath path, boolean charges, TermTextCache texts) implements ShownPath {
    @Override
    public int length() {
      return path.length();
    }

    @Override
    public boolean isBackward(int edge) {
      return EdgeIds.isBackward(path.edge(edge));
    }

    @Override
    public @Nullable BigDecimal cost() {
      return charges ? path.cost().total() : null;
    }

    @Override
    public void appendNode(Utf8Text out, int node) {
      texts.append(out, node == path.length() ? path.end() : path.node(node));
    }

    @Override
    public void appendPredicate(Utf8Text out, int edge) {
      texts.append(out, EdgeIds.predicate(path.edge(edge)));
    }
  }
}
