package org.rdfpath.tools.format.files;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.function.Predicate;
import org.apache.avro.Schema;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.Grouping;

/** The schemas of result files, which have a field only if the option that fills it was given. */
public final class FileSchemas {
  private static final String ONLY_WITH = "onlyWith";

  private FileSchemas() {}

  /**
   * A shape's schema, without the fields for names, costs, pairs or values that its rows lack. They
   * are the last of their records, so the same objects can be written under either schema.
   */
  public static Schema of(Shape shape, boolean names) {
    Map<String, Boolean> filled =
        Map.of(
            "names",
            names,
            "costs",
            shape.costs(),
            "pairs",
            shape instanceof Shape.Summaries groups
                // Fields are written by position, so a value needs the field before it too.
                && (groups.grouping() == Grouping.START_AND_END || groups.isOfNodes()),
            "graphs",
            false,
            "values",
            shape instanceof Shape.Summaries values && values.isOfNodes());
    Predicate<Schema.Field> lacked =
        field -> !filled.getOrDefault(requireNonNullElse(field.getProp(ONLY_WITH), ""), true);
    return without(lacked, shape.schema());
  }

  private static Schema without(Predicate<Schema.Field> lacked, Schema schema) {
    return switch (schema.getType()) {
      case RECORD ->
          Schema.createRecord(
              schema.getName(),
              schema.getDoc(),
              schema.getNamespace(),
              false,
              schema.getFields().stream()
                  .filter(lacked.negate())
                  .map(field -> new Schema.Field(field, without(lacked, field.schema())))
                  .toList());
      case ARRAY -> Schema.createArray(without(lacked, schema.getElementType()));
      case MAP -> {
        Schema map = Schema.createMap(without(lacked, schema.getValueType()));
        map.addAllProps(schema);
        yield map;
      }
      case UNION ->
          Schema.createUnion(
              schema.getTypes().stream().map(type -> without(lacked, type)).toList());
      default -> schema;
    };
  }
}
