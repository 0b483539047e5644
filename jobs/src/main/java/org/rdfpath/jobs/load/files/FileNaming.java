package org.rdfpath.jobs.load.files;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.rdfpath.jobs.load.table.ColumnType;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.naming.NodeKinds;
import org.rdfpath.jobs.load.table.naming.TablePath;

/**
 * Turns {@code @file} in the options of tables into what the user would otherwise give for each
 * table: the name of its edges, the kinds of its nodes, and which columns hold nodes of other
 * tables.
 */
final class FileNaming {
  /** Works out a table's layout anew. */
  interface Guess {
    Layout layout(TableOptions.Role role, TableOptions options) throws IOException;
  }

  private final TableOptions options;
  private final NodeKinds kinds = new NodeKinds();
  private int tablesOfNodes;

  FileNaming(TableOptions options) {
    this.options = options;
  }

  /** A table's role, as far as its own name gives it. */
  TableOptions.Role role(TableOptions.Role given, TablePath path) {
    String name = given.edgeName().equals(TableOptions.FILE) ? path.name() : given.edgeName();
    List<String> own =
        given.kinds().stream()
            .map(kind -> kind.equals(TableOptions.FILE) ? path.kind() : kind)
            .toList();
    return given.named(name, own, hasKindOfFile(given));
  }

  private static boolean hasKindOfFile(TableOptions.Role given) {
    return !given.edges() && given.kinds().contains(TableOptions.FILE);
  }

  /** Notes a table, which others may refer to. */
  void add(TableOptions.Role given, TablePath path, Layout layout) {
    tablesOfNodes += given.edges() ? 0 : 1;
    if (hasKindOfFile(given)) {
      kinds.add(path.kind(), layout.subtypes());
    }
  }

  /** A table's layout once all tables are noted, from the one that it has by itself. */
  Layout withKinds(TableOptions.Role given, TablePath path, Layout alone, Guess guess)
      throws IOException {
    boolean unnamedEnds =
        given.edges()
            && options.edgeKinds().isEmpty()
            && options.nodeKinds().contains(TableOptions.FILE);
    if (!unnamedEnds && !given.kinds().contains(TableOptions.FILE)) {
      boolean mayClash =
          options.goesByFiles()
              && options.nodeKinds().isEmpty()
              && !given.edges()
              && tablesOfNodes > 1;
      return mayClash
          ? alone.remarking(
              "; an id in two tables is one node, unless you give --node-kind @file", List.of())
          : alone;
    }
    List<Doubt> doubts = new ArrayList<>();
    StringJoiner links = new StringJoiner(", ", "; ", "").setEmptyValue("");
    TableOptions.Role role = role(given, path);
    if (given.edges()) {
      List<String> ends =
          List.of(
              kindOfEnd(0, given, path, alone, doubts), kindOfEnd(1, given, path, alone, doubts));
      role = role.named(role.edgeName(), ends, false);
      links.add(
          "the ends are "
              + ends.stream()
                  .map(kind -> kind.isEmpty() ? "of no kind" : kind)
                  .collect(joining(" and ")));
    }
    Map<String, ColumnType> types = new LinkedHashMap<>();
    for (String header : alone.undeclaredProperties(options)) {
      Optional<String> kind = kinds.ofColumn(header);
      if (kind.isPresent()) {
        types.put(header, ColumnType.ofNodes(kind.get()));
        links.add(header + " holds " + kind.get());
      } else if (NodeKinds.isId(header)) {
        doubts.add(
            Doubt.ofLayout(
                header
                    + " is read as a value, since it is named after no table of nodes in this load; give --column-type '"
                    + header
                    + "=node(KIND)', or another type"));
      }
    }
    return guess.layout(role, options.withTypes(types)).remarking(links.toString(), doubts);
  }

  /**
   * By the end's header, or else by the first or last word of a name such as {@code
   * user_rated_movie}.
   */
  private String kindOfEnd(
      int end, TableOptions.Role given, TablePath path, Layout layout, List<Doubt> doubts) {
    String told = given.kinds().get(end);
    if (!options.edgeKinds().isEmpty() && !told.equals(TableOptions.FILE)) {
      return told;
    }
    List<Integer> columns = layout.nodeColumns();
    List<String> header = layout.form().header();
    String title = columns.isEmpty() || header.isEmpty() ? "" : header.get(columns.get(end));
    Optional<String> declared =
        columns.isEmpty() ? Optional.empty() : layout.declaredKind(columns.get(end), options);
    List<String> words = List.of(path.kind().split("_", -1));
    String word = words.size() < 2 ? "" : words.get(end == 0 ? 0 : words.size() - 1);
    Optional<String> known =
        declared
            .or(() -> kinds.ofColumn(title))
            .or(() -> kinds.named(title))
            .or(() -> kinds.named(word));
    String kind = known.orElse(words.size() < 3 ? "" : word);
    if (known.isEmpty() && (kind.isEmpty() || !kinds.isEmpty())) {
      doubts.add(
          Doubt.ofLayout(
              "the "
                  + (end == 0 ? "source" : "target")
                  + " is named after no table of nodes in this load, and is read as of "
                  + (kind.isEmpty() ? "no kind" : "the kind " + kind)
                  + "; give --edge-kinds, or --column-type '"
                  + (title.isEmpty() ? "C" : title)
                  + "=node(KIND)'"));
    }
    return kind;
  }
}
