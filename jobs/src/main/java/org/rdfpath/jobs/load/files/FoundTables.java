package org.rdfpath.jobs.load.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.load.table.TypedGuess;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.naming.TablePath;
import org.rdfpath.jobs.load.table.typed.Field;
import org.rdfpath.jobs.load.table.typed.TypedRows;
import org.rdfpath.jobs.load.table.typed.TypedTable;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.store.error.BadInputException;

/**
 * The tables of a load, which get their layouts only when all have been found. The typed files of
 * one folder are the parts of one table, and must be read alike; and under {@code @file}, a column
 * may refer to the nodes of any other table.
 */
final class FoundTables {
  /**
   * A file of a table.
   *
   * @param index its place among all files of the load
   * @param typed its own schema; null if it is text
   */
  private record Part(int index, FoundFile file, @Nullable TypedTable typed) {}

  /** The files that share a layout. A file of text always has its own. */
  private record Table(TableOptions.Role role, TablePath path, List<Part> parts) {}

  private final ReadOptions options;
  private final Configuration conf;
  private final Map<List<Object>, Table> tables = new LinkedHashMap<>();

  FoundTables(ReadOptions options, Configuration conf) {
    this.options = options;
    this.conf = conf;
  }

  /**
   * Adds a file, unless it lies among tables of both roles and has the other.
   *
   * @param named whether the user named this very file
   */
  boolean add(
      int index, FoundFile file, ContentSniffer content, TableOptions.Role role, boolean named)
      throws IOException {
    TypedRows.Format format = content.tableFormat(file.origin().name());
    TypedTable typed = format == null ? null : TypedFiles.schema(file, format, conf);
    if (!named && !TableFiles.has(role, file, typed, options, conf)) {
      return false;
    }
    TablePath path = TablePath.of(file.origin().iri());
    List<Object> key =
        typed == null || named
            ? List.of(index)
            : List.of(role, path.folder(), options.tables().goesByFiles() ? path.name() : "");
    tables
        .computeIfAbsent(key, unseen -> new Table(role, path, new ArrayList<>()))
        .parts()
        .add(new Part(index, file, typed));
    return true;
  }

  /** Gives the files of tables their layouts, once the load has no other files to find. */
  void layOut(List<InputFile> files) throws IOException {
    IdentityHashMap<Table, Layout> layouts = new IdentityHashMap<>();
    FileNaming naming = new FileNaming(options.tables());
    for (Table table : tables.values()) {
      Layout layout = layout(table, naming.role(table.role(), table.path()), options.tables());
      layouts.put(table, layout);
      naming.add(table.role(), table.path(), layout);
    }
    requireNamedColumns(layouts.values());
    for (Table table : tables.values()) {
      Layout layout =
          naming.withKinds(
              table.role(),
              table.path(),
              requireNonNull(layouts.get(table)),
              (role, told) -> layout(table, role, told));
      for (int i = 0; i < table.parts().size(); i++) {
        Part part = table.parts().get(i);
        files.set(part.index(), files.get(part.index()).withLayout(ofPart(layout, table, i)));
      }
    }
  }

  /** The user hears of a table once, with its first file. */
  private static Layout ofPart(Layout layout, Table table, int index) {
    TypedTable own = table.parts().get(index).typed();
    if (own == null) {
      return layout;
    }
    TypedTable file = own.within(requireNonNull(layout.typed()).fields());
    int more = table.parts().size() - 1;
    return index > 0
        ? layout.forFurtherPart(file)
        : layout
            .forFile(file)
            .remarking(more == 0 ? "" : "; likewise " + more + " more in its folder", List.of());
  }

  private Layout layout(Table table, TableOptions.Role role, TableOptions told) throws IOException {
    Part first = table.parts().get(0);
    try {
      return first.typed() == null
          ? TableFiles.layout(first.file(), role, options.withTables(told), conf)
          : typedLayout(table, role, told);
    } catch (BadTable e) {
      throw first.file().origin().refusal(InputError.ofFile(e.problem()));
    } catch (InputError error) {
      throw first.file().origin().refusal(error);
    }
  }

  private Layout typedLayout(Table table, TableOptions.Role role, TableOptions told)
      throws IOException {
    List<Field> fields = commonFields(table);
    TypedTable sampled = null;
    List<List<String>> rows = List.of();
    for (Iterator<Part> parts = table.parts().iterator(); rows.isEmpty() && parts.hasNext(); ) {
      Part part = parts.next();
      sampled = requireNonNull(part.typed()).within(fields);
      rows = TypedFiles.firstRows(part.file(), sampled, told, conf);
    }
    return TypedGuess.layout(requireNonNull(sampled), rows, role, told, options.base());
  }

  private List<Field> commonFields(Table table) {
    Part first = table.parts().get(0);
    List<Field> fields = requireNonNull(first.typed()).fields();
    for (Part part : table.parts()) {
      try {
        fields = requireNonNull(part.typed()).mergedWith(fields);
      } catch (BadTable e) {
        throw new BadInputException(
            part.file().origin().display()
                + " has another schema than "
                + first.file().origin().display()
                + ": "
                + e.problem()
                + ". The files of a folder are one table; if each is a table of its own, give "
                + (table.role().edges() ? "--edge-name " : "--node-kind ")
                + TableOptions.FILE
                + ", or name each by itself");
      }
    }
    return fields;
  }

  /** A schema leaves no doubt about a table's columns, so an option must name one that exists. */
  private void requireNamedColumns(Collection<Layout> layouts) {
    if (layouts.isEmpty() || layouts.stream().anyMatch(layout -> layout.typed() == null)) {
      return;
    }
    List<List<String>> headers = layouts.stream().map(layout -> layout.form().header()).toList();
    Optional<String> missing = TypedGuess.missingColumn(options.tables(), headers);
    if (missing.isPresent()) {
      Origin first = tables.values().iterator().next().parts().get(0).file().origin();
      throw new BadInputException(
          (tables.size() == 1 ? first.display() + ": " : "") + missing.get());
    }
  }
}
