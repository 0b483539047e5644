package org.rdfpath.jobs.load.table;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.store.term.RdfTerm;

/**
 * The columns of a table of nodes.
 *
 * @param types the columns that give a node's types
 * @param commonTypes the types that the header gives every node, as in {@code :ID{label:Person}}
 * @param apoc the table's columns for edges, if it has rows of those too
 */
record NodeColumns(
    Key id,
    List<Key> types,
    List<RdfTerm> commonTypes,
    @Nullable Apoc apoc,
    List<Property> properties)
    implements Columns {
  private static final RdfTerm TYPE = RdfTerm.iri(RdfTerm.RDF + "type");

  static NodeColumns of(
      Sample sample, TableOptions.Role role, TableOptions options, Meanings meanings) {
    String kind = role.kinds().get(0);
    Names names = meanings.names();
    List<Heading> headings = sample.headings();
    Apoc apoc = Apoc.in(sample);
    int first =
        IntStream.range(0, sample.start().width())
            .filter(i -> !sample.start().isSpare(i) && !sample.column(i).isSkipped())
            .findFirst()
            .orElse(0);
    int usual = apoc != null ? apoc.id() : Heading.id(sample.keptHeadings());
    String chosen = options.columns().id();
    Column column =
        sample.column(Columns.chosen(chosen, "--id-column", headings, usual < 0 ? first : usual));
    Key id = Key.ofNodes(column, List.of(column), sample, names, kind);
    if (sample.checks() && chosen == null && id.more().isEmpty()) {
      check(column, sample);
    }
    List<Column> types = sample.columns(other -> !other.isLeftOut() && givesTypes(other, sample));
    Stream<String> labels =
        Stream.concat(
                Stream.of(role.typesItsNodes() ? kind : ""),
                id.indexes().stream().map(index -> headings.get(index).option("label")))
            .distinct();
    return new NodeColumns(
        id,
        types.stream().map(type -> Key.of(type, names)).toList(),
        labels.filter(label -> sample.checks() && !label.isEmpty()).map(names::iri).toList(),
        apoc,
        Property.all(
            sample,
            other ->
                id.indexes().contains(other.index())
                    ? sample.checks() && other.heading().isNamedId()
                    : !types.contains(other) && (apoc == null || other.index() < apoc.start()),
            "column3",
            meanings));
  }

  private static boolean givesTypes(Column column, Sample sample) {
    return sample.checks()
        ? column.heading().key().matches("[:~]label") || column.heading().name().equals("_labels")
        : column.index() == Heading.find(sample.headings(), ":label", "~label");
  }

  /**
   * Warns if the guessed id repeats, or only numbers the rows. No other column is taken in its
   * place: a node may well have several rows, and all parts of a table must be read alike.
   */
  private static void check(Column id, Sample sample) {
    Optional<Column> better =
        sample.columns(other -> other.index() != id.index() && mayBeAnId(other, sample)).stream()
            .min(Comparator.comparing(other -> !other.heading().key().endsWith("id")));
    int rows =
        new HashSet<>(sample.rows().stream().filter(row -> !row.get(id.index()).isEmpty()).toList())
            .size();
    long nodes =
        sample.rows().stream()
            .map(row -> row.get(id.index()))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .count();
    if (nodes < rows) {
      sample.doubt(
          "the guessed id repeats: the first "
              + rows
              + " rows have "
              + nodes
              + (nodes == 1 ? " value of " : " values of ")
              + id.title()
              + ", and rows with the same are one node; give --id-column "
              + better.map(Column::option).orElse("with the right column")
              + ", or --id-column "
              + id.option()
              + " if that is meant");
    } else if (sample.isIndex(id) && better.isPresent()) {
      sample.doubt(
          "the nodes are named by the first column, which only numbers the rows; give --id-column "
              + better.get().option()
              + " if edges name them by that, or else --id-column 1");
    }
  }

  private static boolean mayBeAnId(Column column, Sample sample) {
    return column.values().size() == sample.rows().size()
        && (column.heading().key().endsWith("id") || !column.isNumeric())
        && column.isUnique()
        && !column.hasDates();
  }

  @Override
  public <T> void addTriples(Layout.Row<T> row) {
    if (apoc != null && !row.cells().isEmpty(apoc.start())) {
      return;
    }
    T node = id.term(row, "node");
    for (RdfTerm type : commonTypes) {
      row.triple(node, row.of(TYPE), row.of(type));
    }
    for (Key column : types) {
      Cells cells = row.cells();
      // APOC writes :Person:Admin.
      boolean colons = column.title().equals("_labels") && !cells.isList(column.index());
      for (String type :
          colons
              ? Cells.items(cells.text(column.index()).replace(':', ';'))
              : cells.items(column.index())) {
        row.triple(node, row.of(TYPE), row.of(column.meaning().term(type, row::doubt)));
      }
    }
    for (Property property : properties) {
      property.addTriples(node, row);
    }
  }

  @Override
  public List<Key> nodes() {
    return List.of(id);
  }

  @Override
  public boolean reads(int column) {
    return apoc != null
        || id.indexes().contains(column)
        || types.stream().anyMatch(key -> key.index() == column)
        || properties.stream().anyMatch(property -> property.index() == column);
  }

  @Override
  public String describe() {
    String typed =
        Stream.concat(
                commonTypes.stream().map(type -> ", typed " + type.label()),
                types.stream().map(column -> ", typed by " + column.title()).distinct())
            .collect(joining());
    return "nodes in "
        + id.title()
        + (id.more().isEmpty() ? "" : " (" + id.indexes().size() + " columns, joined)")
        + typed
        + (typed.isEmpty() && properties.stream().allMatch(Property::spare)
            ? ", with nothing to say of them"
            : Property.describe(properties));
  }
}
