package org.rdfpath.jobs.load.table;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.store.term.RdfTerm;

/** What each column of a table means. */
sealed interface Columns extends Serializable
    permits EdgeColumns, NodeColumns, Matrix, Neighbours, DictionaryEdges {
  /** Divides the text of a row. */
  default void divide(byte[] text, int from, int to, Cells cells) {
    cells.read(text, from, to);
  }

  /** Gives the triples of a row that has the right number of cells. */
  <T> void addTriples(Layout.Row<T> row);

  /** The meanings, for the user to check. */
  String describe();

  /** The columns that hold a row's nodes: its id, or its source and then its target. */
  default List<Key> nodes() {
    return List.of();
  }

  default List<Property> properties() {
    return List.of();
  }

  /** Whether the triples depend on a column. */
  default boolean reads(int column) {
    return true;
  }

  /**
   * A column of nodes or predicates.
   *
   * @param more further columns of an id of Neo4j's, whose texts are joined to the first
   */
  record Key(int index, List<Integer> more, String title, Meaning meaning) implements Serializable {
    /** A column whose texts are names as they stand. */
    static Key of(Column column, Meaning meaning) {
      Heading heading = column.heading();
      if (column.isLeftOut()) {
        throw new BadTable(column.title() + " is needed, but " + column.whyLeftOut());
      }
      return new Key(
          column.index(),
          List.of(),
          heading.name().isEmpty() && !heading.type().isEmpty()
              ? ":" + heading.type().toUpperCase(Locale.ROOT)
              : column.title(),
          meaning);
    }

    /**
     * A column of nodes.
     *
     * @param peers all of the table's columns of nodes. With equal meanings they share one cache
     */
    static Key ofNodes(Column column, List<Column> peers, Sample sample, Names base, String kind) {
      Heading heading = column.heading();
      boolean neo4j = heading.type().endsWith("id");
      ColumnType told = column.told();
      String own = told != null && !told.kind().isEmpty() ? told.kind() : kind;
      Names names = base.within(own.isEmpty() && neo4j ? heading.group() : own);
      List<Integer> more =
          sample
              .columns(other -> sample.checks() && neo4j && other.index() > column.index())
              .stream()
              .filter(other -> other.heading().type().equals(heading.type()))
              .filter(other -> other.heading().group().equals(heading.group()))
              .map(Column::index)
              .toList();
      boolean declared =
          column.isStoredWithFractions() || (told != null && told.name().equals("integer"));
      boolean numbered =
          declared
              || (told == null
                  && !column.isStoredAsIntegers()
                  && sample.checks()
                  && peers.stream().allMatch(peer -> peer.all(NumberedNames::fits)));
      String advice =
          peers.stream()
              .map(peer -> "--column-type " + peer.option() + "=integer")
              .collect(joining(" "));
      return new Key(
          column.index(),
          more,
          of(column, names).title(),
          numbered ? new NumberedNames(names, declared, advice) : names);
    }

    List<Integer> indexes() {
      List<Integer> all = new ArrayList<>(more);
      all.add(0, index);
      return all;
    }

    private String text(Cells cells) {
      return more.isEmpty()
          ? cells.text(index)
          : indexes().stream().map(cells::text).collect(joining());
    }

    RdfTerm iri(Cells cells) {
      return meaning.term(text(cells), doubt -> {});
    }

    <T> T term(Layout.Row<T> row, String role) {
      if (more.isEmpty() ? row.cells().isBlank(index) : text(row.cells()).isBlank()) {
        throw new BadTable("the " + role + " (" + title + ") is empty");
      }
      return more.isEmpty() ? row.cell(index, meaning) : row.of(iri(row.cells()));
    }
  }

  /**
   * A column of values.
   *
   * @param spare whether it seems to be only a sheet's margin; any text in it still loads
   */
  record Property(int index, RdfTerm predicate, boolean list, Meaning meaning, boolean spare)
      implements Serializable {

    /**
     * The columns that pass a test and are not to be ignored.
     *
     * @param third the name of the third column, if it has no header
     */
    static List<Property> all(
        Sample sample, Predicate<Column> test, String third, Meanings meanings) {
      List<Property> properties = new ArrayList<>();
      for (Column column : sample.columns(test)) {
        Heading heading = column.heading();
        ColumnType told = column.told();
        int index = column.index();
        if (!column.isLeftOut() && (told != null || !heading.type().equals("ignore"))) {
          String unnamed = index == 2 ? third : "column" + (index + 1);
          properties.add(
              new Property(
                  index,
                  meanings.names().iri(heading.name().isEmpty() ? unnamed : heading.name()),
                  told != null ? told.list() : heading.list(),
                  meanings.of(column),
                  sample.start().isSpare(index)));
        }
      }
      return properties;
    }

    static String describe(List<Property> all) {
      List<Property> properties = all.stream().filter(property -> !property.spare).toList();
      int shown = 6;
      return properties.isEmpty()
          ? ""
          : properties.stream()
              .limit(shown)
              .map(property -> property.predicate().label())
              .collect(
                  joining(
                      ", ",
                      ", with ",
                      properties.size() > shown
                          ? " and " + (properties.size() - shown) + " more"
                          : ""));
    }

    <T> void addTriples(T subject, Layout.Row<T> row) {
      Cells cells = row.cells();
      if (cells.isList(index) ? cells.isNull(index) : meaning.lacksValue(cells, index)) {
        return;
      }
      if (list || cells.isList(index)) {
        for (String value : cells.items(index)) {
          if (!value.isEmpty() || meaning.takesEmptyText()) {
            row.triple(subject, row.of(predicate), row.of(meaning.term(value, row::doubt)));
          }
        }
      } else {
        row.triple(subject, row.of(predicate), row.cell(index, meaning));
      }
    }
  }

  /** The column that an option names, or else the guess. */
  static int chosen(@Nullable String name, String option, List<Heading> headings, int guess) {
    int index = name == null ? guess : Sample.indexOf(name, headings);
    if (name != null && index < 0) {
      throw new BadTable(Sample.noSuchColumn(option, name, headings));
    }
    return index;
  }
}
