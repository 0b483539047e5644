package org.rdfpath.jobs.load.table;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Dialect;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.jobs.load.table.cells.SampleRow;
import org.rdfpath.jobs.load.table.typed.TypedTable;
import org.rdfpath.store.term.RdfTerm;

/** All that a task must know of a table to read rows from the middle of it. */
public final class Layout implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int ROWS_AFTER_A_CUT = 8;
  private static final int LINES_TRIED_FOR_A_CUT = 1000;

  /**
   * Takes what a row says.
   *
   * @param <T> what stands for a term until the row is whole
   */
  public interface Row<T> {
    Cells cells();

    /** The term of one of the row's cells. */
    T cell(int column, Meaning meaning);

    T of(RdfTerm term);

    /** A blank node of this row's own. */
    T newStatement();

    void triple(T subject, T predicate, T object);

    /** Whether the row is to be taken out of a store. */
    boolean isRemoved();

    /** Hears of a cell that may have been misread. */
    void doubt(Doubt doubt);
  }

  /**
   * How the text is written.
   *
   * @param skipLines how many lines come before the rows
   * @param width how many cells a row has; 0 if rows differ in that
   * @param header empty if there is none
   */
  public record Form(
      Dialect dialect,
      String encoding,
      int skipLines,
      int width,
      boolean comments,
      List<String> header)
      implements Serializable {}

  private final Form form;
  private final Columns columns;
  private final String namespace;
  private final String description;
  private final Doubt[] doubts;
  private final String[] subtypes;
  private @Nullable Layout earlier;
  private @Nullable TypedTable typed;
  private boolean furtherPart;

  Layout(
      Form form,
      Columns columns,
      String namespace,
      String description,
      List<Doubt> doubts,
      List<String> subtypes) {
    this.form = form;
    this.columns = columns;
    this.namespace = namespace;
    this.description = description;
    this.doubts = doubts.toArray(Doubt[]::new);
    this.subtypes = subtypes.toArray(String[]::new);
  }

  /** This layout, with more to say in its description and more to warn of. */
  public Layout remarking(String remark, List<Doubt> more) {
    List<Doubt> all = Stream.concat(Stream.of(doubts), more.stream()).toList();
    Layout copy = new Layout(form, columns, namespace, description + remark, all, subtypes());
    copy.earlier = earlier;
    copy.typed = typed;
    copy.furtherPart = furtherPart;
    return copy;
  }

  /** This layout, for rows to remove that release 1.1.0 would have loaded by another. */
  public Layout orEarlier(Layout other) {
    Layout copy = remarking("", List.of());
    copy.earlier = other;
    return copy;
  }

  /** This layout, for one file of a typed table. */
  public Layout forFile(TypedTable file) {
    Layout copy = remarking("", List.of());
    copy.typed = file;
    return copy;
  }

  /** This layout, for a file of a table after its first, of which all has been said already. */
  public Layout forFurtherPart(TypedTable file) {
    Layout copy = new Layout(form, columns, namespace, description, List.of(), List.of());
    copy.typed = file;
    copy.furtherPart = true;
    return copy;
  }

  public boolean isOfFurtherPart() {
    return furtherPart;
  }

  /** The file's format and columns, unless it is text. */
  public @Nullable TypedTable typed() {
    return typed;
  }

  /** What sorts of node the first rows say that they are, in a column such as {@code type}. */
  public List<String> subtypes() {
    return List.of(subtypes);
  }

  /** The column of a row's node, or those of its source and its target; none in a matrix. */
  public List<Integer> nodeColumns() {
    return columns.nodes().stream().map(Columns.Key::index).toList();
  }

  /** Whether the triples depend on a column. */
  public boolean reads(int column) {
    return columns.reads(column);
  }

  /** The headers of the properties to which the options give no type. */
  public List<String> undeclaredProperties(TableOptions options) {
    Set<Integer> declared = Sample.types(options, Heading.all(form.header())).keySet();
    return columns.properties().stream()
        .map(Columns.Property::index)
        .filter(column -> column < form.header().size() && !declared.contains(column))
        .map(form.header()::get)
        .toList();
  }

  /** The kind that the options give to the nodes in a column. */
  public Optional<String> declaredKind(int column, TableOptions options) {
    return Optional.ofNullable(Sample.types(options, Heading.all(form.header())).get(column))
        .map(ColumnType::kind)
        .filter(kind -> !kind.isEmpty());
  }

  /** Gives the triples of a row whose cells are set already, as those of a typed table are. */
  public <T> void addTriples(Row<T> row) {
    columns.addTriples(row);
  }

  public @Nullable Layout earlier() {
    return earlier;
  }

  /** Where the table's first rows speak against this layout. */
  public List<Doubt> doubts() {
    return List.of(doubts);
  }

  /** Whether a row means the same wherever it stands, so that tasks can share the table. */
  public boolean canBeCut() {
    return !(columns instanceof Matrix matrix) || matrix.named();
  }

  public Form form() {
    return form;
  }

  public boolean isOfEdges() {
    return !(columns instanceof NodeColumns);
  }

  /** Whether its edges may have properties. */
  public boolean givesStatements() {
    return columns instanceof EdgeColumns edges
        ? !edges.properties().isEmpty()
        : columns instanceof Matrix || columns instanceof DictionaryEdges;
  }

  /** What comes before the labels of nodes and predicates. */
  public String namespace() {
    return namespace;
  }

  /** How the table is read, in one line. */
  public String description() {
    return description;
  }

  static boolean beginsAsComment(String text) {
    return !text.isEmpty() && beginsAsComment(text.charAt(0));
  }

  private static boolean beginsAsComment(int first) {
    return first == '#' || first == '%';
  }

  /**
   * Gives the triples of a row in UTF-8: none for a comment or an empty row, or for the header
   * again, as where files were joined.
   */
  public <T> void read(byte[] text, int from, int to, Row<T> row) {
    boolean comment =
        form.comments()
            && to > from
            && beginsAsComment(text[from])
            && IntStream.range(from, to).noneMatch(i -> text[i] == '\n');
    Cells cells = row.cells();
    try {
      columns.divide(text, from, to, cells);
    } catch (BadTable e) {
      if (comment) {
        return;
      }
      throw e;
    }
    if (cells.areAllEmpty()
        || cells.are(form.header())
        || (comment && cells.size() != form.width())) {
      return;
    }
    cells.count();
    if (form.width() > 0 && cells.size() != form.width()) {
      throw new BadTable(
          "the row has "
              + cells.size()
              + (cells.size() == 1 ? " cell" : " cells")
              + ", and the table has "
              + form.width()
              + " columns between "
              + form.dialect().title()
              + " (--separator and --skip-lines override the guesses"
              + (columns instanceof EdgeColumns && form.header().isEmpty()
                  ? "; if a row lists a node's neighbours, give --shape adjacency)"
                  : ")"));
    }
    columns.addTriples(row);
  }

  /**
   * Whether each line of a row of several would be a whole row if quotes were ordinary characters.
   * Then a stray quote has likely swallowed the rows up to the next one. In prose, by contrast, a
   * comma has a space after it.
   */
  public boolean seemsSeveralRows(String row) {
    Dialect plain = new Dialect(form.dialect().separator(), false);
    return form.width() > 1
        && !row.contains(form.dialect().separator() + " ")
        && row.lines().allMatch(line -> line.isBlank() || plain.cells(line).size() == form.width());
  }

  /**
   * Of some lines from the middle of the table, the first that seems to begin a row; else 0. Only
   * the reading of all that comes before can show that it does.
   */
  public int likelyRowStart(List<byte[]> lines) {
    for (int i = 0; i <= Math.min(lines.size(), LINES_TRIED_FOR_A_CUT); i++) {
      if (SampleRow.of(lines, i, ROWS_AFTER_A_CUT, form.dialect(), StandardCharsets.ISO_8859_1)
          .stream()
          .allMatch(
              row ->
                  (row.width() == form.width() || form.width() == 0)
                      && row.text().chars().filter(c -> c == '"').count() % 2 == 0)) {
        return i;
      }
    }
    return 0;
  }
}
