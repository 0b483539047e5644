package org.rdfpath.jobs.load.table;

import java.util.List;
import java.util.regex.Pattern;
import org.rdfpath.jobs.load.table.cells.EndWords;
import org.rdfpath.jobs.load.table.cells.Heading;

/**
 * Checks the guessed ends of a table's edges against its rows. The guess gives way only where
 * another reading is clear; where one is merely likely, the guess stands and draws a warning.
 */
final class EndsCheck {
  /** The keys of headers, as {@link Heading#key} gives them. */
  private static final Pattern EDGE_ID =
      Pattern.compile("(edge|link|rel|relation|relationship|arc|row)(id|no|number|index)|#");

  private static final Pattern RELATION =
      Pattern.compile("r|rel|relation|relationship|pred|property|verb|\\??p");
  private static final Pattern NO_END =
      Pattern.compile("name|label|title|description|weight|count|amount|price|score|value");

  /** So much of their values in common makes two columns likely to hold the same nodes. */
  private static final double SAME_NODES = 1.0 / 3;

  private static final int MIN_NODES = 5;
  private static final int MAX_COMPARED = 12;

  private final Sample sample;
  private final Ends guess;
  private final Column source;
  private final Column target;
  private final boolean mayNameEdges;

  /** The columns that may be ends, going by their places and headers alone. */
  private final List<Column> free;

  /** A check in which a column may come to name the edges only if the user has not named them. */
  EndsCheck(Sample sample, Ends guess, boolean unnamed) {
    this.sample = sample;
    this.guess = guess;
    this.source = sample.column(guess.source());
    this.target = sample.column(guess.target());
    this.mayNameEdges = unnamed && guess.predicate() < 0;
    this.free =
        sample.columns(
            column ->
                column.index() != guess.predicate()
                    && !column.isSkipped()
                    && !sample.isIndex(column)
                    && !sample.start().isSpare(column.index()));
  }

  /**
   * Checks ends that have usual headers. {@code from} and {@code to} may also be a span of time.
   */
  Ends ofHeaders() {
    if (source.heading().key().equals("from") && isTime(source) && isTime(target)) {
      List<Column> others = free.stream().filter(c -> mayBeAnEnd(c) && !isTime(c)).toList();
      if (others.size() >= 2 && others.get(1).index() < source.index() && source.hasDates()) {
        return between(others.get(0), others.get(1));
      } else if (others.size() >= 2) {
        return doubted("they seem to be times", others.get(0), others.get(1));
      }
    }
    return hasRelationBetween(source, target) ? triples() : guess;
  }

  private static boolean isTime(Column column) {
    return column.values().isEmpty()
        || column.hasDates()
        || column.all(cell -> cell.matches("(1[89]|20)\\d\\d"));
  }

  /** Checks ends that were taken because they come first. */
  Ends ofPositions() {
    if (free.size() < 2 || sample.rows().isEmpty()) {
      return guess;
    }
    if (free.size() == 3 && (hasRelationBetween(free.get(0), free.get(2)) || showsTriples())) {
      return triples();
    }
    List<Column> named =
        EndWords.in(sample.keptHeadings()).stream()
            .map(pair -> pair.stream().map(sample::column).toList())
            .filter(pair -> pair.stream().allMatch(EndsCheck::mayBeAnEnd))
            .findFirst()
            .orElse(List.of());
    // An id of the edge, a date or an index may stand before the ends.
    List<Column> rest =
        free.stream()
            .dropWhile(
                column -> EDGE_ID.matcher(column.heading().key()).matches() || column.hasDates())
            .toList();
    if (!named.isEmpty()) {
      boolean clear =
          named.contains(source)
              || named.contains(target)
              || rest.size() < free.size()
              || !mayBeAnEnd(source)
              || !mayBeAnEnd(target)
              || (source.heading().key().equals("id") && source.isUnique());
      return clear
          ? between(named.get(0), named.get(1))
          : doubted("other headers name ends", named.get(0), named.get(1));
    } else if (rest.size() >= 2
        && (rest.size() < free.size() || sample.isIndex(source))
        && rest.subList(0, 2).stream().allMatch(EndsCheck::mayBeAnEnd)) {
      return between(rest.get(0), rest.get(1));
    }
    return free.size() == 2 ? guess : withDoubts();
  }

  /** The guess, after a warning if the values speak against it. */
  private Ends withDoubts() {
    String asGuessed = options(source, target);
    List<Column> likelier = withNodesInCommon();
    if (Matrix.isLikely(sample)) {
      warn("the table looks like a matrix; give --shape matrix if it is one, or else " + asGuessed);
    } else if (guess.predicate() < 0 && mayBeTriples()) {
      warn(
          "the rows may be triples; give --predicate-column "
              + target.option()
              + " if they are, or else "
              + asGuessed);
    } else if (!likelier.isEmpty()) {
      doubted("other columns have nodes in common", likelier.get(0), likelier.get(1));
    } else if (!mayBeAnEnd(source) || !mayBeAnEnd(target) || isNoEnd(target) || isNoEnd(source)) {
      warn(
          (!mayBeAnEnd(target) || isNoEnd(target) ? target : source).title()
              + " does not look like an end; give --source-column and --target-column, or give a"
              + " table of nodes to --nodes");
    } else if (areOneToOne()) {
      warn("one only seems to describe the other; give --source-column and --target-column");
    }
    return guess;
  }

  /** Two columns that share many values, if the guessed ends share none; else no columns. */
  private List<Column> withNodesInCommon() {
    if (isRowNumberBeforeEnds()) {
      return List.of(target, free.get(2));
    }
    List<Column> ends =
        free.stream().limit(MAX_COMPARED).filter(c -> mayBeAnEnd(c) && !isNoEnd(c)).toList();
    for (int i = 0; i < ends.size() && source.overlap(target) == 0; i++) {
      Column from = ends.get(i);
      for (Column to : ends.subList(i + 1, ends.size())) {
        // Numbers and flags meet by chance, so they count only right after an id or a time.
        boolean telling =
            (from.index() == target.index() && to.index() == free.get(2).index())
                || (!from.isNumeric() && from.distinct().size() >= MIN_NODES);
        if (telling && from.overlap(to) >= SAME_NODES) {
          return List.of(from, to);
        }
      }
    }
    return List.of();
  }

  /** Whether the rows are like {@code 0 5 7 1.5}: a number that counts up, two nodes, a weight. */
  private boolean isRowNumberBeforeEnds() {
    return free.size() > 3
        && sample.rows().size() >= MIN_NODES
        && source.index() == 0
        && TableStart.countsRows(sample.start().body())
        && free.get(2).hasOnlyDigits()
        && target.overlap(free.get(2)) >= SAME_NODES;
  }

  /** Whether the ends always come together, and many times, as an airline's code and number do. */
  private boolean areOneToOne() {
    long pairs =
        sample.rows().stream()
            .map(row -> List.of(row.get(source.index()), row.get(target.index())))
            .distinct()
            .count();
    return pairs == source.distinct().size()
        && pairs == target.distinct().size()
        && pairs * MIN_NODES <= sample.rows().size()
        && source.overlap(target) == 0;
  }

  private static boolean mayBeAnEnd(Column column) {
    return !column.values().isEmpty()
        && !column.hasDates()
        && (!column.hasFractions() || column.heading().key().endsWith("id"));
  }

  private static boolean isNoEnd(Column column) {
    return column.index() > 0 && NO_END.matcher(column.heading().key()).matches();
  }

  /** Whether the header is one of triples, such as {@code head,relation,tail}. */
  private boolean hasRelationBetween(Column first, Column last) {
    return mayNameEdges
        && free.size() == 3
        && free.get(0).index() == first.index()
        && free.get(2).index() == last.index()
        && RELATION.matcher(free.get(1).heading().key()).matches()
        && !free.get(1).isNumeric();
  }

  /** Whether the middle of three columns has words that are no nodes, between ends of one sort. */
  private boolean mayBeTriples() {
    Column last = free.get(2);
    return free.size() == 3
        && sample.start().header().isEmpty()
        && !target.any(Values::looksNumeric)
        && last.values().size() == sample.rows().size()
        && mayBeAnEnd(last)
        && (source.isNumeric() || !last.isNumeric())
        && source.overlap(target) == 0;
  }

  /** Whether, beyond that, some node is both at a start and at an end. */
  private boolean showsTriples() {
    return mayNameEdges
        && mayBeTriples()
        && target.overlap(free.get(2)) == 0
        && source.overlap(free.get(2)) > 0
        // In user,item,rating small numbers meet by chance, and the items are many.
        && (!source.isNumeric() || target.distinct().size() <= free.get(2).distinct().size());
  }

  private Ends triples() {
    return new Ends(free.get(0).index(), free.get(2).index(), free.get(1).index());
  }

  private Ends between(Column from, Column to) {
    return new Ends(from.index(), to.index(), guess.predicate());
  }

  private Ends doubted(String reason, Column from, Column to) {
    warn(reason + "; give " + options(from, to) + ", or name the ends that you mean");
    return guess;
  }

  private void warn(String objection) {
    sample.doubt(
        "the ends are read from "
            + source.title()
            + " and "
            + target.title()
            + ", but "
            + objection);
  }

  private static String options(Column from, Column to) {
    return "--source-column " + from.option() + " --target-column " + to.option();
  }
}
