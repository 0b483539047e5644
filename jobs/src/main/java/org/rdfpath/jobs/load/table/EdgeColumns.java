package org.rdfpath.jobs.load.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.store.term.RdfTerm;

/**
 * The columns of a table with an edge in each row. A row with properties is also a statement.
 *
 * @param direction Gephi's column that says which rows are undirected; -1 if there is none
 * @param apoc the table's columns for nodes, if it has rows of those too
 */
record EdgeColumns(
    Key source,
    Key target,
    @Nullable Key predicate,
    RdfTerm edgeName,
    boolean undirected,
    int direction,
    @Nullable Apoc apoc,
    List<Property> properties)
    implements Columns {

  static EdgeColumns of(
      Sample sample, TableOptions.Role role, TableOptions options, Meanings meanings) {
    Names names = meanings.names();
    Apoc apoc = Apoc.in(sample);
    Ends ends = Ends.of(sample, options);
    List<Column> peers = List.of(sample.column(ends.source()), sample.column(ends.target()));
    Key source = Key.ofNodes(peers.get(0), peers, sample, names, role.kinds().get(0));
    Key target = Key.ofNodes(peers.get(1), peers, sample, names, role.kinds().get(1));
    List<Integer> taken = new ArrayList<>(List.of(ends.predicate()));
    taken.addAll(source.indexes());
    taken.addAll(target.indexes());
    if (sample.columns().size() > 2) {
      taken.add(apoc == null ? Heading.id(sample.headings()) : -1);
      taken.add(sample.start().hasIndex() ? 0 : -1);
    }
    int type = Heading.find(sample.headings(), "type");
    boolean gephi =
        type >= 0
            && sample.start().body().stream()
                .anyMatch(
                    row ->
                        row.width() > type && row.cells().get(type).matches("(?i)(un)?directed"));
    return new EdgeColumns(
        source,
        target,
        ends.predicate() < 0 ? null : Key.of(sample.column(ends.predicate()), names),
        names.iri(role.edgeName()),
        options.undirected(),
        gephi ? type : -1,
        apoc,
        Property.all(
            sample,
            column ->
                !taken.contains(column.index())
                    && !(sample.checks() && sample.isIndex(column))
                    && (apoc == null || column.index() > apoc.start()),
            sample.start().header().isEmpty() ? "weight" : "column3",
            meanings));
  }

  @Override
  public <T> void addTriples(Layout.Row<T> row) {
    Cells cells = row.cells();
    if (apoc != null && apoc.isNode(cells)) {
      return;
    }
    T from = source.term(row, "source");
    T to = target.term(row, "target");
    T name =
        predicate == null || cells.isBlank(predicate.index())
            ? row.of(edgeName)
            : predicate.term(row, "predicate");
    boolean andBack =
        (undirected || (direction >= 0 && cells.text(direction).equalsIgnoreCase("undirected")))
            && !source.iri(cells).equals(target.iri(cells));
    new Edge<>(from, name, to, isStatement(cells) ? node -> addProperties(node, row) : null)
        .addTo(row, andBack);
  }

  @Override
  public List<Key> nodes() {
    return List.of(source, target);
  }

  @Override
  public boolean reads(int column) {
    return apoc != null
        || column == direction
        || Stream.concat(nodes().stream(), Stream.ofNullable(predicate))
            .anyMatch(key -> key.indexes().contains(column))
        || properties.stream().anyMatch(property -> property.index() == column);
  }

  private <T> void addProperties(T statement, Layout.Row<T> row) {
    for (Property property : properties) {
      property.addTriples(statement, row);
    }
  }

  private boolean isStatement(Cells cells) {
    for (Property property : properties) {
      if (!property.spare() || !cells.isEmpty(property.index())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String describe() {
    return "edges from "
        + source.title()
        + " to "
        + target.title()
        + (undirected ? " and back" : direction >= 0 ? " (and back where Undirected)" : "")
        + (predicate == null ? ", named " + edgeName.label() : ", named by " + predicate.title())
        + Property.describe(properties);
  }
}
