package org.rdfpath.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Builds the {@link Column}s of {@code select(…)} for the grammar, and names them. */
record Columns(QueryText query) {
  /** A column as it is written: with the name that follows {@code as}, if there is one. */
  record Written(Column column, @Nullable Name as) {}

  /** The grammar reads a column as a path, whose first step names the source. */
  Column of(List<Step> written) {
    Step first = written.get(0);
    int offset = offsetOf(first);
    String word =
        first.move() instanceof Move.Edge edge
                && !edge.backward()
                && edge.name().form() == Name.Form.WORD
            ? edge.name().text()
            : "";
    Column.Source source =
        Spelling.constant(Column.Source.class, word)
            .orElseThrow(
                () ->
                    query.error(
                        offset,
                        "a column begins with "
                            + Spelling.oneOf(Spelling.all(Column.Source.class))
                            + (first.move() instanceof Move.AnyEdge
                                ? ""
                                : "; for a value of the last node, write end > "
                                    + QueryPrinter.print(first))));
    if (!QueryPrinter.print(first).equals(word)) {
      throw query.error(
          offset, word + " takes no condition or repeat here; put conditions before select(…)");
    } else if (written.size() > 1 && !source.hasTerms()) {
      throw query.error(offset, "no step leads on from " + word + "; begin at start or end");
    }
    List<Step> path = written.subList(1, written.size());
    return new Column(source, path, false, null, lastWord(path, Spelling.of(source)), offset);
  }

  private static int offsetOf(Step step) {
    return step.move() instanceof Move.Edge edge
        ? edge.name().offset()
        : step.move() instanceof Move.Group group
            ? offsetOf(group.alternatives().get(0).get(0))
            : ((Move.AnyEdge) step.move()).offset();
  }

  /** A function of a column. An aggregate of {@code end > age} is that of all the ages. */
  Column apply(Token function, Column column) {
    AggregateFunction known =
        Spelling.constant(AggregateFunction.class, function.text())
            .orElseThrow(
                () ->
                    query.error(
                        function.offset(),
                        "there is no function '"
                            + function.text()
                            + "' of a column; expected "
                            + Spelling.oneOf(Spelling.all(AggregateFunction.class))));
    boolean alongPath = column.source().isAlongPath();
    if (column.aggregate() != null || (column.path().isEmpty() && !alongPath)) {
      throw query.error(
          function.offset(),
          function.text()
              + "(…) takes a list, such as edges > amount or end > email; select(…) has a row for"
              + " each path, and for groups write a result function such as count(by end)");
    } else if (known == AggregateFunction.ALL && (alongPath || column.all())) {
      throw query.error(function.offset(), "this is a list already; leave all(…) out");
    }
    return new Column(
        column.source(),
        column.path(),
        !alongPath,
        known == AggregateFunction.ALL ? null : known,
        column.name(),
        column.offset());
  }

  /**
   * The columns under their final names. Two that end in the same word also get their first words,
   * as {@code start_name} and {@code end_name} do.
   */
  List<Column> named(List<Written> written) {
    List<Column> columns = new ArrayList<>();
    for (Written each : written) {
      Column column = each.column();
      Name as = each.as();
      boolean clashes =
          written.stream().filter(other -> plainName(other).equals(column.name())).count() > 1;
      String first =
          column.aggregate() != null
              ? Spelling.of(column.aggregate())
              : column.all() ? "all" : Spelling.of(column.source());
      String name =
          as != null
              ? as.text()
              : clashes && !first.equals(column.name())
                  ? first + "_" + column.name()
                  : column.name();
      int place = as != null ? as.offset() : column.offset();
      if (name.isEmpty()) {
        throw query.error(place, "a column's name cannot be empty");
      } else if (columns.stream().anyMatch(earlier -> earlier.name().equals(name))) {
        throw query.error(
            place, "two columns are called " + name + "; give one another name with 'as'");
      }
      columns.add(column.named(name));
    }
    return columns;
  }

  private static String plainName(Written written) {
    Name as = written.as();
    return as != null ? as.text() : written.column().name();
  }

  /** The label of the last edge that some steps name. */
  static String lastWord(List<Step> path, String otherwise) {
    String word = otherwise;
    for (Step step : path) {
      if (step.move() instanceof Move.Edge edge) {
        Name name = edge.name();

        boolean isIri = name.form() == Name.Form.IRI || name.form() == Name.Form.PREFIXED;
        word =
            isIri
                ? name.text().replaceFirst("[#/:]+$", "").replaceFirst("(?s).*[#/:]", "")
                : name.text();
      } else if (step.move() instanceof Move.Group group) {
        word = lastWord(group.alternatives().get(group.alternatives().size() - 1), word);
      }
    }
    return word;
  }

  /** Reads the {@code by age} of {@code top(10, by age)}, and gives that column's index. */
  int indexOf(Call call, List<Column> columns) {
    List<String> names = columns.stream().map(Column::name).toList();
    List<Name> words = call.arguments().size() == 2 ? call.arguments().get(1) : List.of();
    if (words.size() != 2 || !words.get(0).text().toLowerCase(Locale.ROOT).equals("by")) {
      throw query.error(
          words.isEmpty() ? call.function().offset() : words.get(0).offset(),
          "expected a number and a column, as in "
              + call.name()
              + "(10, by "
              + names.get(names.size() - 1)
              + ")");
    } else if (!names.contains(words.get(1).text())) {
      throw query.error(
          words.get(1).offset(),
          "there is no column '" + words.get(1).text() + "'; expected " + Spelling.oneOf(names));
    }
    int index = names.indexOf(words.get(1).text());
    if (columns.get(index).isList() || columns.get(index).source() == Column.Source.PATH) {
      throw query.error(
          words.get(1).offset(),
          "rows are ranked by a single value, and "
              + names.get(index)
              + " has several; add a column such as length or sum(edges > amount)");
    }
    return index;
  }
}
