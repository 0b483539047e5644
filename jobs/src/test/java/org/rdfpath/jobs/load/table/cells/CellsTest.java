package org.rdfpath.jobs.load.table.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  private static final List<String> PARTS =
      List.of("a", "1", "é", " ", "\t", "\u3000", ",", ",", "\"", "\"b c\"", "\",\"", "\"\"");

  @ParameterizedTest
  @ValueSource(chars = {',', '\t', ' '})
  void rowsDivideAsTheirDialectSays(char separator) {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      Dialect dialect = new Dialect(separator, i % 4 > 0);
      StringBuilder row = new StringBuilder();
      random.ints(random.nextInt(8), 0, PARTS.size()).forEach(part -> row.append(PARTS.get(part)));
      String text = row.toString().replace(',', separator);
      byte[] bytes = ("<" + text + ">").getBytes(UTF_8);
      if (!dialect.endsInQuotes(bytes, 1, bytes.length - 1, false)) {
        assertThat(outcome(() -> cells(dialect, bytes)))
            .as("[%s] in %s", text, dialect)
            .isEqualTo(outcome(() -> dialect.cells(text)));
      }
    }
  }

  private static List<String> cells(Dialect dialect, byte[] bytes) {
    Cells cells = new Cells(dialect);
    cells.read(bytes, 1, bytes.length - 1);
    return IntStream.range(0, cells.size()).mapToObj(cells::text).toList();
  }

  private static Object outcome(Supplier<List<String>> cells) {
    try {
      return cells.get();
    } catch (BadTable e) {
      return e.problem();
    }
  }
}
