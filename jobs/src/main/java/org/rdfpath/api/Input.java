package org.rdfpath.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.table.ColumnType;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.rdf.Iris;

/**
 * The files that a {@link StoreEditor} reads, and how. A location is a file, a folder or a glob, as
 * for {@code rdfpath load}. An instance never changes; each {@code with} method gives another.
 *
 * <pre>{@code
 * Input.NONE.withNodes("airports.parquet").withEdges("routes.csv", "route").withGraph("monday")
 * }</pre>
 */
public final class Input {
  /** No file yet, and the command line's defaults. */
  public static final Input NONE = new Input();

  private record Edges(String table, String predicate, List<String> kinds) {}

  private record Nodes(String table, String kind) {}

  private final List<String> rdf = new ArrayList<>();
  private final List<Edges> edges = new ArrayList<>();
  private final List<Nodes> nodes = new ArrayList<>();
  private final Map<String, ColumnType> types = new LinkedHashMap<>();
  private @Nullable String source;
  private @Nullable String target;
  private @Nullable String id;
  private @Nullable String base;
  private @Nullable String graph;
  private boolean undirected;
  private boolean skipsErrors;

  private Input() {}

  private Input with(Consumer<Input> change) {
    Input copy = new Input();
    copy.rdf.addAll(rdf);
    copy.edges.addAll(edges);
    copy.nodes.addAll(nodes);
    copy.types.putAll(types);
    copy.source = source;
    copy.target = target;
    copy.id = id;
    copy.base = base;
    copy.graph = graph;
    copy.undirected = undirected;
    copy.skipsErrors = skipsErrors;
    change.accept(copy);
    return copy;
  }

  /** This input and some RDF. */
  public Input withRdf(String... locations) {
    return with(copy -> copy.rdf.addAll(List.of(locations)));
  }

  /** This input and a table of edges, as by {@code --edges TABLE --edge-name PREDICATE}. */
  public Input withEdges(String table, String predicate) {
    return withEdges(table, predicate, "", "");
  }

  /** Likewise, with the kinds of the edges' ends, as by {@code --edge-kinds}. */
  public Input withEdges(String table, String predicate, String sourceKind, String targetKind) {
    require(!predicate.isBlank(), "the predicate of a table's edges cannot be empty");
    return with(
        copy ->
            copy.edges.add(
                new Edges(requireNonNull(table), predicate, List.of(sourceKind, targetKind))));
  }

  /** This input and a table of nodes, as by {@code --nodes}. */
  public Input withNodes(String table) {
    return withNodes(table, "");
  }

  /** Likewise, with the nodes' kind, as by {@code --node-kind}. */
  public Input withNodes(String table, String kind) {
    return with(copy -> copy.nodes.add(new Nodes(requireNonNull(table), requireNonNull(kind))));
  }

  /**
   * This input with the columns of an edge's ends, as by {@code --source-column} and {@code
   * --target-column}.
   */
  public Input withEndColumns(String sourceColumn, String targetColumn) {
    return with(
        copy -> {
          copy.source = requireNonNull(sourceColumn);
          copy.target = requireNonNull(targetColumn);
        });
  }

  /** This input with the column of a node, as by {@code --id-column}. */
  public Input withIdColumn(String column) {
    return with(copy -> copy.id = requireNonNull(column));
  }

  /**
   * This input with a column's type, as by {@code --column-type}. The type {@code ignore} leaves it
   * out.
   *
   * @throws IllegalArgumentException if there is no such type
   */
  public Input withColumnType(String column, String type) {
    Optional<ColumnType> known = ColumnType.parse(type);
    require(
        known.isPresent(),
        "there is no column type '"
            + type
            + "'; the types are "
            + String.join(", ", ColumnType.NAMES));
    return with(copy -> copy.types.put(column.strip(), known.orElseThrow()));
  }

  /** This input with the reverse of each edge of a table, as by {@code --undirected}. */
  public Input withUndirectedEdges() {
    return with(copy -> copy.undirected = true);
  }

  /**
   * This input with a base for relative IRIs and the nodes of tables, as by {@code --base}.
   *
   * @throws IllegalArgumentException if it is no absolute IRI
   */
  public Input withBase(String iri) {
    require(Iris.isAbsolute(iri), "a base must be an absolute IRI, not " + iri);
    return with(copy -> copy.base = iri);
  }

  /** This input with a graph for the triples and rows that name none, as by {@code --graph}. */
  public Input withGraph(String labelOrIri) {
    return with(copy -> copy.graph = requireNonNull(labelOrIri));
  }

  /** This input with its bad lines left out, as by {@code --on-error skip}. */
  public Input withErrorsSkipped() {
    return with(copy -> copy.skipsErrors = true);
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }

  List<String> rdf() {
    return List.copyOf(rdf);
  }

  @Nullable String graph() {
    return graph;
  }

  ReadOptions reading() {
    TableOptions tables =
        new TableOptions(
            edges.stream().map(Edges::table).toList(),
            nodes.stream().map(Nodes::table).toList(),
            edges.stream().map(Edges::predicate).toList(),
            edges.stream().map(Edges::kinds).toList(),
            nodes.stream().map(Nodes::kind).toList(),
            undirected,
            TableOptions.NONE.text(),
            new TableOptions.Chosen(null, source, target, null, id, types));
    require(
        !rdf.isEmpty() || !tables.isEmpty(),
        "the input has no file; add one by withRdf, withEdges or withNodes");
    return new ReadOptions(null, base, false, skipsErrors, tables, Map.of(), false);
  }
}
