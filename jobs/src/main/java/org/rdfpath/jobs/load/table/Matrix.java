package org.rdfpath.jobs.load.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.store.term.RdfTerm;

/**
 * An adjacency matrix: each number but zero is an edge, from its row's node to its column's, and is
 * that edge's {@code weight}.
 *
 * @param targets the node of each column of numbers
 * @param sources the node of each row in turn, if the header alone names them
 * @param named whether each row names its node in its first cell; else a row is known by its place
 */
record Matrix(
    List<RdfTerm> targets,
    List<RdfTerm> sources,
    Names sourceNames,
    RdfTerm edgeName,
    RdfTerm weight,
    Values values,
    boolean undirected,
    boolean named)
    implements Columns {

  /** An edge list has up to four columns of numbers, as in KONECT. */
  private static final int WIDER_THAN_A_LIST = 5;

  /** The sample may lack rows of a matrix that is so wide. */
  private static final int PARTLY_SAMPLED = 200;

  private static final Set<String> ONE = Set.of("x", "X", "true", "True", "TRUE");
  private static final Set<String> NONE = Set.of("0", "-", "–", "false", "False", "FALSE");
  private static final Pattern ZERO = Pattern.compile("-?0*[.,]?0+([eE][-+]?\\d+)?");

  static Matrix of(Sample sample, TableOptions.Role role, TableOptions options, Meanings meanings) {
    Names names = meanings.names();
    List<String> header = sample.start().header();
    boolean named = namesItsRows(sample);
    List<String> labels =
        header.isEmpty()
            ? IntStream.range(0, sample.columns().size() - (named ? 1 : 0))
                .mapToObj(Integer::toString)
                .toList()
            : header.subList(named ? 1 : 0, header.size());
    if (named
        && sample.column(0).hasOnlyDigits()
        && labels.stream().allMatch(label -> label.matches("[VX]\\d+"))) {
      // R lets no column's name begin with a digit, and so calls the column of node 1 V1 or X1.
      labels = labels.stream().map(label -> label.substring(1)).toList();
    } else if (labels.contains("")) {
      throw new BadTable("a column of the matrix has no name in the header");
    }
    Names sourceNames = names.within(role.kinds().get(0));
    return new Matrix(
        labels.stream().map(names.within(role.kinds().get(1))::iri).toList(),
        named || header.isEmpty() ? List.of() : labels.stream().map(sourceNames::iri).toList(),
        sourceNames,
        names.iri(role.edgeName()),
        names.iri("weight"),
        meanings.values(),
        options.undirected(),
        named);
  }

  private static boolean namesItsRows(Sample sample) {
    List<String> header = sample.start().header();
    return (!header.isEmpty() && header.get(0).isEmpty())
        || sample.column(0).any(cell -> !Values.looksNumeric(cell))
        || (!header.isEmpty()
            && new HashSet<>(header).containsAll(sample.column(0).values())
            && !Values.looksNumeric(header.get(0)));
  }

  /**
   * Whether a table is clearly a matrix: its rows are named as its columns are, or it is a square
   * of numbers that no list of edges would be.
   */
  static boolean isClear(Sample sample) {
    List<String> header = sample.start().header();
    List<List<String>> rows = sample.rows();
    int width = sample.columns().size();
    if (width < 3 || rows.isEmpty() || !Heading.ends(sample.headings()).isEmpty()) {
      return false;
    } else if (namesItsRows(sample)) {
      return !header.isEmpty()
          && sample.column(0).isUnique()
          && new HashSet<>(header.subList(1, width)).containsAll(sample.column(0).values())
          && hasWeightsAfterTheFirst(sample);
    } else if (rows.size() > width
        || (rows.size() < width && width < PARTLY_SAMPLED)
        || !hasWeightsAfterTheFirst(sample)) {
      return false;
    }
    boolean noLoops = IntStream.range(0, rows.size()).allMatch(i -> isZero(rows.get(i).get(i)));
    return width >= WIDER_THAN_A_LIST
        ? noLoops || (header.isEmpty() && isMostlyZero(sample))
        : noLoops && isMostlyZero(sample);
  }

  /** Whether a table may be a matrix, such as one between people and events. */
  static boolean isLikely(Sample sample) {
    List<String> header = sample.start().header();
    int width = sample.columns().size();
    if (width < 3 || !hasWeightsAfterTheFirst(sample)) {
      return false;
    } else if (!namesItsRows(sample)) {
      return width >= WIDER_THAN_A_LIST && (sample.rows().size() == width || isMostlyZero(sample));
    }
    return header.size() > 3
        && sample.column(0).isUnique()
        && (!sample.isIndex(sample.column(0)) || isMostlyZero(sample));
  }

  /** Whether at least half of the cells are zero. */
  private static boolean isMostlyZero(Sample sample) {
    long zeros = sample.rows().stream().flatMap(List::stream).filter(Matrix::isZero).count();
    return 2 * zeros >= (long) sample.columns().size() * sample.rows().size();
  }

  private static boolean hasWeightsAfterTheFirst(Sample sample) {
    return sample.columns().stream()
        .skip(1)
        .allMatch(
            column ->
                !column.any(
                    cell -> !Values.looksNumeric(cell) && !isZero(cell) && !ONE.contains(cell)));
  }

  private static boolean isZero(String cell) {
    return NONE.contains(cell) || ZERO.matcher(cell).matches() || Column.isMissing(cell);
  }

  @Override
  public <T> void addTriples(Layout.Row<T> row) {
    Cells cells = row.cells();
    int first = named ? 1 : 0;
    RdfTerm from = source(row);
    for (int column = first; column < cells.size(); column++) {
      String cell = cells.text(column);
      if (isZero(cell)) {
        continue;
      }
      RdfTerm value = values.term(ONE.contains(cell) ? "1" : cell, row::doubt);
      if (value.number() == null) {
        throw new BadTable(
            "the matrix has "
                + cell
                + " in column "
                + (column + 1)
                + ", which is no number; give --decimal, or --shape list if the table is no matrix");
      }
      RdfTerm to = targets.get(column - first);
      new Edge<>(
              row.of(from),
              row.of(edgeName),
              row.of(to),
              statement -> row.triple(statement, row.of(weight), row.of(value)))
          .addTo(row, undirected && !from.equals(to));
    }
  }

  private RdfTerm source(Layout.Row<?> row) {
    if (named && row.cells().isBlank(0)) {
      throw new BadTable("the row's name (column 1) is empty");
    } else if (named) {
      return sourceNames.iri(row.cells().text(0));
    } else if (sources.isEmpty()) {
      return sourceNames.iri(Long.toString(row.cells().ordinal()));
    } else if (row.cells().ordinal() >= sources.size()) {
      throw new BadTable("the matrix has more rows than its header has names");
    }
    return sources.get((int) row.cells().ordinal());
  }

  @Override
  public String describe() {
    return "a matrix of "
        + targets.size()
        + " columns: edges from rows to columns"
        + (undirected ? " and back" : "")
        + (named || !sources.isEmpty() ? "" : ", numbered from 0")
        + ", named "
        + edgeName.label()
        + ", with weight";
  }
}
