package org.rdfpath.jobs.library.decode;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.schemas.DecodedPath;
import org.rdfpath.schemas.TableCell;
import org.rdfpath.schemas.Term;
import org.rdfpath.store.term.RdfTerm;

/** What one column of {@code select(…)} has in one row. */
public sealed interface Cell extends Serializable {
  /** Which of the three records a column's cells are. */
  enum Kind {
    VALUE,
    LIST,
    PATH
  }

  /** One term, or none. */
  record Value(@Nullable RdfTerm term) implements Cell {}

  /** A list. One along a path has a null for each node or edge without a value. */
  record Values(List<@Nullable RdfTerm> items) implements Cell {}

  /** The path itself. Its display names are those of the whole row. */
  record OfPath(Row.OfPath path) implements Cell {}

  default Stream<RdfTerm> terms() {
    if (this instanceof Value value) {
      return Stream.ofNullable(value.term());
    }
    return this instanceof Values values
        ? values.items().stream().flatMap(Stream::ofNullable)
        : ((OfPath) this).path().everyTerm();
  }

  /** The record of this cell of a row. */
  default TableCell toAvro(String column, Row row) {
    TableCell record = new TableCell();
    record.setColumn(column);
    if (this instanceof Value value) {
      RdfTerm term = value.term();
      record.setTerm(term == null ? null : Shape.record(term, row));
    } else if (this instanceof Values values) {
      List<@Nullable Term> items = new ArrayList<>();
      for (RdfTerm item : values.items()) {
        items.add(item == null ? null : Shape.record(item, row));
      }
      record.setList(items);
    } else {
      Row path = ((OfPath) this).path().with(row.names());
      record.setPath((DecodedPath) new Shape.Paths(false, false).toAvro(path));
    }
    return record;
  }

  /** The cell of a record. Its display names join some others. */
  static Cell fromAvro(TableCell record, Map<RdfTerm, String> names) {
    if (record.getPath() != null) {
      Row path = new Shape.Paths(false, false).fromAvro(record.getPath());
      names.putAll(path.names());
      return new OfPath((Row.OfPath) path.with(Map.of()));
    } else if (record.getList() != null) {
      List<@Nullable RdfTerm> items = new ArrayList<>();
      for (Term item : record.getList()) {
        items.add(item == null ? null : Shape.term(item, names));
      }
      return new Values(items);
    }
    return new Value(record.getTerm() == null ? null : Shape.term(record.getTerm(), names));
  }
}
