package org.rdfpath.jobs.load.table.typed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rdfpath.jobs.load.table.cells.BadTable;

/**
 * What a task must know to read one file of a typed table.
 *
 * @param fields the table's columns: those of its files, and then those of its folders
 * @param folders what the names of this file's folders give those; empty for a null
 * @param expansion about how many bytes of text a byte of this file stands for
 */
public record TypedTable(
    TypedRows.Format format, List<Field> fields, Map<String, String> folders, int expansion)
    implements Serializable {
  private static final int TYPICAL_CELL_BYTES = 7;
  private static final int EXPANSION_OF_AVRO = 3;
  private static final int MAX_EXPANSION = 10_000;

  /** A file as a table by itself. Its own columns come before any of the same name in folders. */
  public static TypedTable of(
      TypedRows.Format format, TypedRows file, long bytes, Map<String, String> folders) {
    List<Field> fields = new ArrayList<>(file.fields());
    Map<String, String> constants = new HashMap<>();
    folders.forEach(
        (name, value) -> {
          if (fields.stream().noneMatch(field -> field.name().equals(name))) {
            fields.add(Field.ofFolder(name));
            constants.put(name, value);
          }
        });
    long expansion =
        file.rows().isPresent()
            ? file.rows().getAsLong() * fields.size() * TYPICAL_CELL_BYTES / bytes
            : EXPANSION_OF_AVRO;
    return new TypedTable(
        format, fields, constants, (int) Math.max(1, Math.min(MAX_EXPANSION, expansion)));
  }

  /** This file as a part of a table with those columns. */
  public TypedTable within(List<Field> table) {
    return new TypedTable(format, table, folders, expansion);
  }

  /**
   * The columns of a table that this file joins. Their order does not matter, nor does the width of
   * an integer or the unit of a time, and a column of only nulls takes the type of the other.
   *
   * @throws BadTable if they differ otherwise
   */
  public List<Field> mergedWith(List<Field> table) {
    Map<String, Field> own = new LinkedHashMap<>();
    fields.forEach(field -> own.put(field.name(), field));
    List<Field> merged = new ArrayList<>();
    for (Field theirs : table) {
      Field ours = own.remove(theirs.name());
      if (ours == null) {
        throw new BadTable("it lacks the column " + theirs.name());
      } else if (!ours.agreesWith(theirs)) {
        throw new BadTable(
            "its column "
                + ours.name()
                + " holds "
                + ours.describe()
                + " in place of "
                + theirs.describe());
      }
      merged.add(theirs.type() == Field.Type.NULL ? ours : theirs);
    }
    if (!own.isEmpty()) {
      throw new BadTable("it has the further column " + own.keySet().iterator().next());
    }
    return merged;
  }
}
