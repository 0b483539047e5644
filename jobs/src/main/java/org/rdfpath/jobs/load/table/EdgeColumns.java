package org.rdfpath.jobs.load.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.store.term.RdfTerm;

/**
 * The columns of a table of edges. A row with properties is a statement, by RDF's reification.
 *
 * @param direction Gephi's column that says which rows are undirected; -1 if there is none
 */
record EdgeColumns(
    Key source,
    Key target,
    @Nullable Key predicate,
    RdfTerm edgeName,
    boolean undirected,
    int direction,
    List<Property> properties)
    implements Columns {

  static EdgeColumns of(
      TableStart start, TableOptions.Role role, TableOptions options, Names names, Values values) {
    List<Heading> headings = new ArrayList<>(Heading.all(start.header()));
    while (headings.size() < start.width()) {
      headings.add(Heading.of(""));
    }
    TableOptions.Chosen chosen = options.columns();
    int predicate =
        Columns.chosen(
            chosen.predicate(), "--predicate-column", headings, Heading.predicate(headings));
    List<Integer> usual = Heading.ends(headings);
    List<Integer> taken = new ArrayList<>(List.of(predicate));
    if (headings.size() > 2) {
      taken.add(Heading.id(headings));
      taken.add(start.hasIndex() ? 0 : -1);
    }
    int source =
        Columns.chosen(
            chosen.source(), "--source-column", headings, usual.isEmpty() ? -1 : usual.get(0));
    int target =
        Columns.chosen(
            chosen.target(), "--target-column", headings, usual.isEmpty() ? -1 : usual.get(1));
    source = source >= 0 ? source : firstFree(start, predicate, target);
    target = target >= 0 ? target : firstFree(start, predicate, source);
    if (source < 0 || target < 0 || source == target) {
      throw new BadTable(
          "a table of edges needs a column for each end, and this one has "
              + headings.size()
              + "; give --separator, or --source-column and --target-column");
    }
    taken.addAll(List.of(source, target));
    if (start.header().isEmpty() && headings.size() > 2 && !taken.contains(2)) {
      headings.set(2, Heading.of("weight"));
    }
    int type = Heading.find(headings, "type");
    boolean gephi =
        type >= 0
            && start.body().stream()
                .anyMatch(
                    row ->
                        row.width() > type && row.cells().get(type).matches("(?i)(un)?directed"));
    return new EdgeColumns(
        Key.of(source, headings, names, role.kinds().get(0)),
        Key.of(target, headings, names, role.kinds().get(1)),
        predicate < 0 ? null : Key.of(predicate, headings, names, ""),
        names.iri(role.edgeName()),
        options.undirected(),
        gephi ? type : -1,
        Property.others(start, headings, taken, names, values));
  }

  private static int firstFree(TableStart start, int predicate, int otherEnd) {
    // A data frame's index comes first, and is the only column without a header.
    List<String> header = start.header();
    boolean indexed = header.size() > 2 && header.get(0).isEmpty() && !header.get(1).isEmpty();
    return IntStream.range(indexed ? 1 : 0, start.width())
        .filter(i -> i != predicate && i != otherEnd)
        .boxed()
        .min(Comparator.comparing(start::isSpare))
        .orElse(-1);
  }

  @Override
  public <T> void addTriples(Layout.Row<T> row) {
    Cells cells = row.cells();
    T from = source.term(row, "source");
    T to = target.term(row, "target");
    T name =
        predicate == null || cells.isBlank(predicate.index())
            ? row.of(edgeName)
            : predicate.term(row, "predicate");
    addEdge(from, name, to, row);
    if ((undirected || (direction >= 0 && cells.text(direction).equalsIgnoreCase("undirected")))
        && !source.iri(cells).equals(target.iri(cells))) {
      addEdge(to, name, from, row);
    }
  }

  private <T> void addEdge(T from, T name, T to, Layout.Row<T> row) {
    boolean hasStatement = isStatement(row.cells());
    // Whether the edge of a removed statement goes too depends on its other statements.
    if (!hasStatement || !row.isRemoved()) {
      row.triple(from, name, to);
    }
    if (hasStatement) {
      T statement = row.newStatement();
      row.triple(statement, row.of(Reification.SUBJECT), from);
      row.triple(statement, row.of(Reification.PREDICATE), name);
      row.triple(statement, row.of(Reification.OBJECT), to);
      for (Property property : properties) {
        property.addTriples(statement, row);
      }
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
