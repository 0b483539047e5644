package org.rdfpath.tools.cli;

import java.util.Iterator;
import java.util.List;
import org.rdfpath.parser.Spelling;
import org.rdfpath.tools.format.Format;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of {@code query --format}, to read and to complete. */
final class FormatNames implements ITypeConverter<Format>, Iterable<String> {
  private static final List<String> NAMES = Format.named().stream().map(Spelling::of).toList();

  @Override
  public Format convert(String name) {
    return Spelling.constant(Format.class, name)
        .filter(Format.named()::contains)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "expected " + Spelling.oneOf(NAMES) + " but was '" + name + "'"));
  }

  @Override
  public Iterator<String> iterator() {
    return NAMES.iterator();
  }
}
