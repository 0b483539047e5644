package org.rdfpath.jobs.load.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.TableOptions.Shape;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Dialect;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Encodings;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.LaterRows;
import org.rdfpath.jobs.load.table.cells.SampleRow;

/**
 * Works out a table's {@link Layout} from its first lines and the user's options: first the
 * separator, then where the rows begin, and then what the columns mean. Only the client guesses, so
 * all tasks read a table alike.
 */
public final class LayoutGuess {
  private static final int SAMPLE_ROWS = 200;
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([\\t -~])\"?");
  private static final String SAYS_MATRIX = "%+MatrixMarket +matrix +coordinate.*";

  private final List<byte[]> lines;
  private final TableOptions options;
  private final TableOptions.Role role;
  private final Charset charset;
  private final boolean checks;
  private final List<String> comments = new ArrayList<>();
  private @Nullable Character separator;
  private int first;

  /**
   * A guess from a table's first lines.
   *
   * @param marked whether a byte-order mark made them UTF-8
   * @param checks whether to check the guess against the rows, which release 1.1.0 did not
   */
  public LayoutGuess(
      List<byte[]> lines,
      boolean marked,
      TableOptions.Role role,
      TableOptions options,
      boolean checks) {
    this.checks = checks;
    this.lines = lines;
    this.options = options;
    this.role = role;
    String encoding = options.text().encoding();
    this.charset =
        marked ? UTF_8 : encoding != null ? Charset.forName(encoding) : Encodings.guess(lines);
    this.separator = options.text().separator();
    this.first = Objects.requireNonNullElse(options.text().skipLines(), 0);
    skipLeadingComments();
  }

  private void skipLeadingComments() {
    for (; first < lines.size(); first++) {
      String line = new String(lines.get(first), charset);
      Matcher hint = EXCEL_HINT.matcher(line);
      if (first == 0 && hint.matches()) {
        separator = Objects.requireNonNullElse(separator, hint.group(1).charAt(0));
      } else if (options.text().comments() && Layout.beginsAsComment(line)) {
        comments.add(line);
      } else if (!line.isBlank()) {
        // After its comments, a Matrix Market file has a line of sizes that looks like a row.
        String banner = (checks ? "(?i)" : "") + SAYS_MATRIX;
        first += comments.stream().anyMatch(comment -> comment.matches(banner)) ? 1 : 0;
        return;
      }
    }
  }

  /**
   * The layout, with names under a base or the default one.
   *
   * @param later gives the next few lines after the first ones, or none at the end
   */
  public Layout layout(@Nullable String base, Supplier<List<byte[]>> later) {
    Names names = Names.under(base);
    Layout ofLines = checks && role.edges() ? withoutColumns(names) : null;
    if (ofLines != null) {
      return ofLines;
    }
    Dialect dialect = chosenDialect();
    List<SampleRow> rows = rows(dialect, SAMPLE_ROWS);
    TableStart start = start(dialect, rows);
    if (start.width() == 0) {
      throw new BadTable(
          "the quotes of its first rows do not pair up; give --no-quotes if they are ordinary"
              + " characters, or --separator");
    }
    List<SampleRow> more =
        checks ? rows(dialect, Math.max(SAMPLE_ROWS, Sample.rowsOfWidth(start.width()))) : rows;
    Sample sample =
        new Sample(
            start,
            more.stream().filter(row -> row.line() >= start.skipLines()).toList(),
            checks,
            options,
            List.of());
    Meanings meanings =
        new Meanings(
            sample,
            names,
            Values.of(options.text().decimal(), dialect, sample),
            options.text().dateFormat(),
            new LaterRows(
                lines,
                more.isEmpty() ? lines.size() : more.get(more.size() - 1).end(),
                later,
                dialect,
                charset));
    Columns columns = columns(sample, role, options, meanings);
    Remarks remarks = new Remarks(sample, columns, comments, role, options);
    remarks.addDoubts(SampleRow.of(lines, first, SAMPLE_ROWS, dialect, charset));
    return new Layout(
        form(dialect, start.skipLines(), start.width(), start.header()),
        columns,
        names.namespace(),
        rows.isEmpty()
            ? "a table without rows"
            : columns.describe() + "; " + describe(dialect, start, meanings) + remarks.text(),
        rows.isEmpty() ? List.of() : sample.doubts(),
        sample.subtypes());
  }

  /** What the columns of a table mean, once its header is known. */
  static Columns columns(
      Sample sample, TableOptions.Role role, TableOptions options, Meanings meanings) {
    if (!role.edges()) {
      return NodeColumns.of(sample, role, options, meanings);
    }
    Shape shape = options.columns().shape();
    boolean matrix =
        shape != null
            ? shape == Shape.MATRIX
            : !options.columns().namesEnds() && Matrix.isClear(sample);
    return sample.checks() && matrix
        ? Matrix.of(sample, role, options, meanings)
        : EdgeColumns.of(sample, role, options, meanings);
  }

  /** The layout of edges whose lines do not divide into even columns; null for any others. */
  private @Nullable Layout withoutColumns(Names names) {
    Shape shape = options.columns().shape();
    List<String> texts =
        rows(new Dialect('\t', false), SAMPLE_ROWS).stream().map(SampleRow::text).toList();
    // NetworkX heads its lists of neighbours with the time.
    boolean listed = shape == null && comments.size() == 3 && comments.get(1).startsWith("# GMT ");
    if (listed && texts.stream().anyMatch(DictionaryEdges::isRow)) {
      throw new BadTable(
          "this is a multiline adjacency list of NetworkX's, which is not read; write the graph with write_edgelist");
    }
    Character beforeDictionary = DictionaryEdges.separatorOf(texts);
    if (shape == Shape.ADJACENCY || (listed && !options.columns().namesEnds())) {
      char between =
          SEPARATORS.stream()
              .filter(mark -> texts.stream().anyMatch(text -> text.indexOf(mark) >= 0))
              .findFirst()
              .orElse(Dialect.SPACES);
      Dialect dialect = dialect(Objects.requireNonNullElse(separator, between));
      return layoutOf(Neighbours.of(role, options, names), dialect, 0, names);
    } else if (beforeDictionary != null) {
      Columns columns = DictionaryEdges.of(beforeDictionary, role, options, names);
      return layoutOf(columns, new Dialect(beforeDictionary, false), 3, names);
    }
    return null;
  }

  private Layout layoutOf(Columns columns, Dialect dialect, int width, Names names) {
    boolean header = Boolean.TRUE.equals(options.text().header());
    return new Layout(
        form(dialect, header ? first + 1 : first, width, List.of()),
        columns,
        names.namespace(),
        columns.describe() + "; " + dialect.title(),
        options.columns().types().isEmpty() || options.edges().size() + options.nodes().size() > 1
            ? List.of()
            : List.of(Doubt.ofLayout("the table has no columns that --column-type could declare")),
        List.of());
  }

  private Layout.Form form(Dialect dialect, int skipLines, int width, List<String> header) {
    return new Layout.Form(
        dialect, charset.name(), skipLines, width, options.text().comments(), header);
  }

  /** Whether the table has rows of edges, or else of nodes, where the user has not said which. */
  public boolean seemsToHave(boolean edges) {
    Dialect dialect = chosenDialect();
    TableStart start = start(dialect, rows(dialect));
    Apoc apoc = Apoc.in(start.header());
    return apoc != null
        ? edges || apoc.id() >= 0
        : edges != (start.width() == 1 || start.hasOnlyAnId());
  }

  private Dialect chosenDialect() {
    return separator != null ? dialect(separator) : likeliestDialect();
  }

  private TableStart start(Dialect dialect, List<SampleRow> rows) {
    if (role.header() != null) {
      return new TableStart(dialect.cells(role.header()), first, 0, rows);
    }
    if (rows.isEmpty()) {
      return new TableStart(List.of("source", "target"), first, 0, rows);
    }
    TableStart guess = TableStart.of(rows, lastComment(dialect), role.edges(), options);
    return (checks ? HeaderCheck.of(guess, rows, options) : guess)
        .named(rows, role.edges(), options);
  }

  private String describe(Dialect dialect, TableStart start, Meanings meanings) {
    return dialect.title()
        + (charset.equals(UTF_8) ? "" : ", " + charset.name())
        + meanings.describe()
        + (start.header().isEmpty()
            ? options.text().header() == null ? ", no header (else give --header)" : ", no header"
            : role.header() != null
                ? ", the header of the file before the comma"
                : start.header().equals(options.text().names())
                    ? ", the header of --columns"
                    : ", header in line " + start.skipLines())
        + (start.titles() > 0 ? " under a title" : "");
  }

  private List<List<String>> lastComment(Dialect dialect) {
    if (comments.isEmpty()) {
      return List.of();
    }
    String text = comments.get(comments.size() - 1).substring(1);
    return Stream.of(dialect.separator(), Dialect.SPACES)
        .map(with -> new Dialect(with, false).cells(text))
        .toList();
  }

  private Dialect dialect(char with) {
    return new Dialect(with, options.text().quotes());
  }

  private List<SampleRow> rows(Dialect dialect) {
    return rows(dialect, SAMPLE_ROWS);
  }

  private List<SampleRow> rows(Dialect dialect, int limit) {
    List<SampleRow> rows = SampleRow.of(lines, first, limit, dialect, charset);
    return rows.stream()
        .filter(row -> !options.text().comments() || !Layout.beginsAsComment(row.text()))
        .toList();
  }

  private List<SampleRow> withHeader(Dialect dialect) {
    String header = role.header();
    return header == null
        ? rows(dialect)
        : SampleRow.of(List.of(header.getBytes(UTF_8)), 0, 1, dialect, UTF_8);
  }

  /** The separator that shows a usual header, or else gives the most rows one width. */
  private Dialect likeliestDialect() {
    Dialect best = null;
    double bestScore = 0;
    for (char candidate : SEPARATORS) {
      double score = score(withHeader(dialect(candidate)), candidate == '\t');
      if (score > bestScore) {
        best = dialect(candidate);
        bestScore = score;
      }
    }
    List<SampleRow> spaced = rows(dialect(Dialect.SPACES));
    // KONECT mixes tabs and spaces between its numbers.
    if (best != null
        && best.separator() == '\t'
        && SampleRow.usualWidth(spaced) > SampleRow.usualWidth(rows(best))
        && spaced.stream().flatMap(row -> row.cells().stream()).allMatch(Values::looksNumeric)) {
      best = null;
    }
    if (best != null) {
      return best;
    }
    // A list of names with spaces in them is a table of one column.
    boolean numbered =
        spaced.stream()
            .skip(1)
            .allMatch(row -> row.width() > 1 && Values.looksNumeric(row.cells().get(0)));
    // R's write.table has spaces between quoted cells.
    boolean quoted = SampleRow.usualWidth(rows(dialect(','))) == 0;
    return dialect(
        role.edges() || numbered || quoted || score(spaced, false) > 2 ? Dialect.SPACES : ',');
  }

  /** The share of rows that agree, with 2 more for a usual header; 0 if too few agree. */
  private double score(List<SampleRow> rows, boolean winsTies) {
    boolean usual =
        rows.stream()
            .limit(TableStart.MAX_TITLES)
            .map(row -> Heading.all(row.cells()))
            .anyMatch(
                header ->
                    role.edges()
                        ? !Heading.ends(header).isEmpty()
                        : header.size() > 1 && Heading.id(header) >= 0);
    int width = SampleRow.usualWidth(rows.stream().filter(row -> row.width() > 1).toList());
    double share =
        (double) rows.stream().filter(row -> row.width() == width).count()
            / Math.max(1, rows.size());
    if (!usual && (width == 0 || share < 0.5)) {
      return 0;
    }
    return (usual ? 2 : 0) + share + 1e-6 * (winsTies ? 1000 : Math.min(width, 999));
  }
}
