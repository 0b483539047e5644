package org.rdfpath.store.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesWriterForLong;
import org.apache.parquet.column.values.deltastrings.DeltaByteArrayWriter;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeltaReaderTest {
  private final Random random = new Random(7);

  @Test
  void readsWhatParquetWritesAtEveryBitWidth() throws IOException {
    for (int width = 1; width <= Long.SIZE; width++) {
      int shift = Long.SIZE - width;
      for (int count : new int[] {1, 2, 33, 129, 1000}) {
        long[] values = random.longs(count).map(value -> value >> shift).toArray();
        assertThat(new DeltaReader(encoded(values)).longs(count)).isEqualTo(values);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "9000, 1", "9000, 40", "9000, 9000", "700, 4611686018427387904"})
  void readsSortedKeysAsRuns(int count, long bound) throws IOException {
    long[] values = random.longs(count, 0, bound).sorted().toArray();
    KeyPage page = new DeltaReader(encoded(values)).keys(count);
    assertThat(page.keys()).isEqualTo(Arrays.stream(values).distinct().toArray());
    assertThat(page.starts()).hasSize(page.keys().length + 1).endsWith(count);
    assertThat(IntStream.range(0, count).mapToLong(row -> page.keys()[page.runOf(row)]).toArray())
        .isEqualTo(values);
  }

  @Test
  void refusesKeysThatFall() throws IOException {
    DeltaReader reader = new DeltaReader(encoded(1, 5, 4, 9));
    assertThatThrownBy(() -> reader.keys(4)).hasMessageContaining("out of order");
  }

  private static byte[] encoded(long... values) throws IOException {
    ValuesWriter writer =
        new DeltaBinaryPackingValuesWriterForLong(64, 1 << 20, new HeapByteBufferAllocator());
    Arrays.stream(values).forEach(writer::writeLong);
    return writer.getBytes().toByteArray();
  }

  @Test
  void readsTheStringsThatParquetWrites() throws IOException {
    List<String> texts =
        random
            .ints(500, 0, 300)
            .sorted()
            .mapToObj(n -> "é".repeat(n % 3) + (n < 9 ? "" : n))
            .toList();
    ValuesWriter writer = new DeltaByteArrayWriter(64, 1 << 20, new HeapByteBufferAllocator());
    texts.forEach(text -> writer.writeBytes(Binary.fromString(text)));
    TextPage page = new DeltaReader(writer.getBytes().toByteArray()).texts(texts.size());
    assertThat(IntStream.range(0, texts.size()).mapToObj(page::get))
        .containsExactlyElementsOf(texts);
    for (int row = 0; row < texts.size(); row++) {
      TextPage unread = new DeltaReader(writer.getBytes().toByteArray()).texts(texts.size());
      assertThat(unread.get(row)).isEqualTo(texts.get(row));
    }
  }

  @ParameterizedTest
  @CsvSource({"a a a, a", "é, é", "ab ab a,", "a ab ab,", "ab a ab,", "a a b,"})
  void knowsAPageThatRepeatsOneString(String words, String only) throws IOException {
    List<String> texts = List.of(words.split(" ", -1));
    ValuesWriter writer = new DeltaByteArrayWriter(64, 1 << 20, new HeapByteBufferAllocator());
    texts.forEach(text -> writer.writeBytes(Binary.fromString(text)));
    assertThat(new DeltaReader(writer.getBytes().toByteArray()).onlyText(texts.size()))
        .isEqualTo(only);
    assertThat(new DeltaReader(writer.getBytes().toByteArray()).firstText(texts.size()))
        .isEqualTo(texts.get(0));
  }
}
