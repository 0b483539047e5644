package org.rdfpath.jobs.load.table;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.Reification;

/**
 * An edge that a row gives, in a table of any shape.
 *
 * @param properties gives the triples of its statement, by RDF's reification; null if it has none
 */
record Edge<T>(T from, T name, T to, @Nullable Consumer<T> properties) {
  /** Gives the edge's triples, and perhaps those of its reverse. */
  void addTo(Layout.Row<T> row, boolean andBack) {
    add(from, to, row);
    if (andBack) {
      add(to, from, row);
    }
  }

  private void add(T start, T end, Layout.Row<T> row) {
    // Whether the edge of a removed statement goes too depends on its other statements.
    if (properties == null || !row.isRemoved()) {
      row.triple(start, name, end);
    }
    if (properties != null) {
      T statement = row.newStatement();
      row.triple(statement, row.of(Reification.SUBJECT), start);
      row.triple(statement, row.of(Reification.PREDICATE), name);
      row.triple(statement, row.of(Reification.OBJECT), end);
      properties.accept(statement);
    }
  }
}
