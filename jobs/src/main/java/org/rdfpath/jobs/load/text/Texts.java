package org.rdfpath.jobs.load.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.rdfpath.store.error.BadInputException;

/**
 * Reads texts, such as queries, by the same rules on encodings as data: UTF-8, or what a byte-order
 * mark declares. Anything else is refused under the text's {@code name}.
 */
public final class Texts {
  private Texts() {}

  public static String decode(byte[] bytes, String name) {
    return lines(new ByteArrayInputStream(bytes), name).collect(Collectors.joining());
  }

  /** The lines of a stream, each with its line break, read as they are asked for. */
  public static Stream<String> lines(InputStream in, String name) {
    LineReader lines = read(() -> InputStreams.lines(in), name);
    return Stream.generate(
            () ->
                read(
                    () -> lines.next() ? Optional.of(lines.text(true)) : Optional.<String>empty(),
                    name))
        .takeWhile(Optional::isPresent)
        .map(Optional::get);
  }

  private static <T> T read(IOSupplier<T> reading, String name) {
    try {
      return reading.get();
    } catch (InputError error) {
      throw new BadInputException(
          name + (error.line() > 0 ? ", line " + error.line() : "") + ": " + error.problem());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
