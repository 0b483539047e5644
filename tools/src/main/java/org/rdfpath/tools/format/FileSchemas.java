package org.rdfpath.tools.format;

import org.apache.avro.Schema;
import org.rdfpath.jobs.library.decode.Shape;

/** The schemas of result files, which have a field only if the option that fills it was given. */
final class FileSchemas {
  private static final String ONLY_WITH = "onlyWith";

  private FileSchemas() {}

  /**
   * A shape's schema, without the fields for names unless {@code names}. They are the last of their
   * records, so the same objects can be written under either schema.
   */
  static Schema of(Shape shape, boolean names) {
    return names ? shape.schema() : withoutNames(shape.schema());
  }

  private static Schema withoutNames(Schema schema) {
    return switch (schema.getType()) {
      case RECORD ->
          Schema.createRecord(
              schema.getName(),
              schema.getDoc(),
              schema.getNamespace(),
              false,
              schema.getFields().stream()
                  .filter(field -> !"names".equals(field.getProp(ONLY_WITH)))
                  .map(field -> new Schema.Field(field, withoutNames(field.schema())))
                  .toList());
      case ARRAY -> Schema.createArray(withoutNames(schema.getElementType()));
      case MAP -> {
        Schema map = Schema.createMap(withoutNames(schema.getValueType()));
        map.addAllProps(schema);
        yield map;
      }
      case UNION ->
          Schema.createUnion(schema.getTypes().stream().map(FileSchemas::withoutNames).toList());
      default -> schema;
    };
  }
}
