package org.rdfpath.jobs.load.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.store.term.RdfTerm;

/**
 * The list of edges that NetworkX writes: two ends, and then the edge's properties as a dictionary
 * of Python's, as in {@code 1 2 {'weight': 3}}. The dictionary is one cell, whatever it holds.
 */
record DictionaryEdges(
    Key source, Key target, Names names, RdfTerm edgeName, boolean undirected, char separator)
    implements Columns {
  private static final Pattern ROW = Pattern.compile("[^{]+?([ ,;|\\t])\\{(?:'.*)?}\\s*");

  /** The separator, if all of some rows are of this kind; else null. */
  static @Nullable Character separatorOf(List<String> rows) {
    if (rows.isEmpty() || !rows.stream().allMatch(DictionaryEdges::isRow)) {
      return null;
    }
    Matcher first = ROW.matcher(rows.get(0));
    return first.matches() ? first.group(1).charAt(0) : null;
  }

  static boolean isRow(String text) {
    return text.indexOf('{') > 0 && ROW.matcher(text).matches();
  }

  static DictionaryEdges of(
      char separator, TableOptions.Role role, TableOptions options, Names names) {
    TableOptions.Chosen chosen = options.columns();
    List<Heading> ends = Heading.all(List.of("", ""));
    int from =
        Columns.chosen(
            chosen.source(), "--source-column", ends, "1".equals(chosen.target()) ? 1 : 0);
    int to = Columns.chosen(chosen.target(), "--target-column", ends, 1 - from);
    if (from == to || chosen.predicate() != null) {
      throw new BadTable(
          "a list of NetworkX's has a column for each end, and none for a predicate");
    }
    return new DictionaryEdges(
        new Key(from, List.of(), "column " + (from + 1), names.within(role.kinds().get(0))),
        new Key(to, List.of(), "column " + (to + 1), names.within(role.kinds().get(1))),
        names,
        names.iri(role.edgeName()),
        options.undirected(),
        separator);
  }

  @Override
  public void divide(byte[] text, int from, int to, Cells cells) {
    int brace = from + 1;
    while (brace < to && !(text[brace] == '{' && text[brace - 1] == separator)) {
      brace++;
    }
    if (brace < to) {
      cells.readWithLast(text, from, brace, to);
    } else {
      cells.read(text, from, to);
    }
  }

  @Override
  public <T> void addTriples(Layout.Row<T> row) {
    List<Map.Entry<String, RdfTerm>> entries = PythonDictionary.entries(row.cells().text(2));
    new Edge<>(
            source.term(row, "source"),
            row.of(edgeName),
            target.term(row, "target"),
            entries.isEmpty()
                ? null
                : statement ->
                    entries.forEach(
                        entry ->
                            row.triple(
                                statement,
                                row.of(names.iri(entry.getKey())),
                                row.of(entry.getValue()))))
        .addTo(row, undirected && !source.iri(row.cells()).equals(target.iri(row.cells())));
  }

  @Override
  public String describe() {
    return "edges from "
        + source.title()
        + " to "
        + target.title()
        + (undirected ? " and back" : "")
        + ", named "
        + edgeName.label()
        + ", with the properties in NetworkX's dictionaries";
  }
}
