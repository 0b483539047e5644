package org.rdfpath.jobs.load.table;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Heading;

/**
 * The columns that make an edge.
 *
 * @param predicate -1 if no column names the edges
 */
record Ends(int source, int target, int predicate) {
  /** By the options, the usual headers or the positions; and then checked against the rows. */
  static Ends of(Sample sample, TableOptions options) {
    List<Heading> headings = sample.headings();
    TableOptions.Chosen chosen = options.columns();
    Apoc apoc = Apoc.in(sample);
    int predicate =
        Columns.chosen(
            chosen.predicate(),
            "--predicate-column",
            headings,
            apoc != null ? apoc.start() + 2 : Heading.predicate(sample.keptHeadings()));
    List<Integer> usual =
        apoc != null
            ? List.of(apoc.start(), apoc.start() + 1)
            : Heading.ends(sample.keptHeadings());
    int source =
        Columns.chosen(
            chosen.source(), "--source-column", headings, usual.isEmpty() ? -1 : usual.get(0));
    int target =
        Columns.chosen(
            chosen.target(), "--target-column", headings, usual.isEmpty() ? -1 : usual.get(1));
    source = source >= 0 ? source : firstFree(sample, predicate, target);
    target = target >= 0 ? target : firstFree(sample, predicate, source);
    if (source < 0 || target < 0 || source == target) {
      throw new BadTable(
          "a table of edges needs a column for each end, and this one has "
              + sample.start().width()
              + "; give --separator, or --source-column and --target-column, or --shape adjacency if a row lists a node's neighbours");
    }
    Ends guess = new Ends(source, target, predicate);
    if (!sample.checks() || apoc != null || chosen.source() != null || chosen.target() != null) {
      return guess;
    }
    EndsCheck check = new EndsCheck(sample, guess, options.edgeNames().isEmpty());
    return usual.isEmpty() ? check.ofPositions() : check.ofHeaders();
  }

  private static int firstFree(Sample sample, int predicate, int otherEnd) {
    TableStart start = sample.start();
    // A data frame's index comes first, and is the only column without a header.
    List<String> header = start.header();
    boolean indexed = header.size() > 2 && header.get(0).isEmpty() && !header.get(1).isEmpty();
    return IntStream.range(indexed ? 1 : 0, start.width())
        .filter(i -> i != predicate && i != otherEnd && !sample.column(i).isSkipped())
        .boxed()
        .min(Comparator.comparing(start::isSpare))
        .orElse(-1);
  }
}
