package org.rdfpath.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.term.RdfTerm;

/** Stores whose checksums are right, and whose content is not what the format promises. */
class UnsoundStoreTest {
  @TempDir Path folder;

  /** Nodes 1 to 10, with four edges each. */
  private final SmallStore small =
      new SmallStore(LongStream.range(4, 44).mapToObj(i -> new long[] {i / 4, 20 + i}).toList());

  private void assertVerifyFinds(String... words) throws IOException {
    try (Store store = small.open(folder)) {
      assertThat(String.join("\n", store.verify())).contains(words);
    }
  }

  private void assertReaderRefuses(String... words) {
    assertThatThrownBy(
            () -> {
              try (Store store = small.open(folder)) {
                EdgeCursor edge = store.adjacency(EdgeIds.of(0, false)).cursor();
                for (boolean more = edge.seekEdge(0); more; more = edge.next()) {
                  store.dictionary().term(edge.to());
                }
              }
            })
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aSoundStorePasses() throws IOException {
    small.fileRows = 7;
    try (Store store = small.open(folder)) {
      assertThat(store.verify()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"99, 10, 20", "4, 3, 4", "4, 8, 30", "1, 10, 20", "6, 5, 9"})
  void keysOutOfOrder(int pageRows, int row, int other) throws IOException {
    small.tuning = builder -> builder.withPageRowCountLimit(pageRows);
    Collections.swap(small.forward, row, other);
    assertReaderRefuses("by-subject");
    assertVerifyFinds("by-subject");
  }

  @ParameterizedTest
  @CsvSource({"99, row 6 is out of order", "6, 6.parquet: row 0 is out of order"})
  void edgesOfANodeOutOfOrder(int fileRows, String problem) throws IOException {
    small.fileRows = fileRows;
    Collections.swap(small.forward, 5, 6);
    assertVerifyFinds(problem);
  }

  @Test
  void aTripleTwice() throws IOException {
    small.forward.add(0, small.forward.get(0));
    small.backward.add(0, small.backward.get(0));
    assertVerifyFinds("by-subject", "by-object", "twice");
  }

  @Test
  void copiesThatDifferThoughTheirIdsAreTheSame() throws IOException {
    small.backward.get(0)[1] = 2;
    small.backward.get(4)[1] = 1;
    assertVerifyFinds("by-object/predicate=0: its triples are not those of triples/by-subject");
  }

  @Test
  void anIdThatNoTermHas() throws IOException {
    small.forward.set(3, new long[] {1, 1000});
    assertVerifyFinds("row 3 has the id 1000");
    assertReaderRefuses("the id 1000, which no term has");
  }

  @Test
  void termsOutOfOrderOrTwice() throws IOException {
    small.terms = new ArrayList<>(small.terms);
    Collections.swap(small.terms, 500, 501);
    assertVerifyFinds("dictionary/0.parquet: the term with id 501 is out of order");
    small.terms.set(501, small.terms.get(500));
    assertVerifyFinds("id 501", "twice");
  }

  @Test
  void aNumberThatTheManifestDoesNotCount() throws IOException {
    small.terms = new ArrayList<>(small.terms);
    small.terms.set(0, RdfTerm.literal("1", "", ""));
    assertVerifyFinds("count of numbers is wrong at id 0");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"keys\": 10,', '\"keys\": 9,', 'it has 10 different keys, not 9'",
    "e/n1000, e/n1001, its id is not that of <http://e/n1001>"
  })
  void aManifestThatOnlyAWholeReadingContradicts(String was, String is, String problem)
      throws IOException {
    small.manifestText = text -> text.replace(was, is);
    assertVerifyFinds(problem);
  }

  @ParameterizedTest
  @CsvSource({
    "'\"rows\": 40', '\"rows\": 39', 'it has 40 rows, not 39'",
    "'\"lastKey\": 10', '\"lastKey\": 9', 'its last key is 10, not 9'",
    "'\"firstKey\": 1,', '\"firstKey\": 2,', not those listed",
    "'\"firstKey\": 1,', '\"firstKey\": 0,', not those listed",
    "'\"lastKey\": 63', '\"lastKey\": 1000', out of range",
    "'\"firstKey\": 0', '\"firstKey\": 1', without a gap",
    "'\"id\": 0', '\"id\": 1000', out of range",
    "'\"numbers\": 0', '\"numbers\": 1001', 1001 numbers",
    "byObject, byNothing, not the JSON"
  })
  void aWrongManifest(String was, String is, String problem) {
    small.manifestText = text -> text.replace(was, is);
    assertReaderRefuses(problem);
  }

  @Test
  void filesOutOfOrderOrACopyShort() {
    small.fileRows = 20;
    Collections.rotate(small.forward, 20);
    assertReaderRefuses("manifest.json", "out of order");
    Collections.rotate(small.forward, 20);
    small.backward.remove(0);
    assertReaderRefuses("manifest.json", "lacks triples");
  }

  @Test
  void parquetThatTheReaderDoesNotRead() throws IOException {
    for (SmallStore.Tuning tuning :
        List.<SmallStore.Tuning>of(
            builder -> builder.withWriterVersion(ParquetProperties.WriterVersion.PARQUET_1_0),
            builder -> builder.withCompressionCodec(CompressionCodecName.UNCOMPRESSED),
            builder -> builder.withDictionaryEncoding(true),
            builder -> builder.withPageWriteChecksumEnabled(false),
            builder -> builder.withStatisticsEnabled(false))) {
      small.tuning = tuning;
      assertReaderRefuses(".parquet");
      assertVerifyFinds(".parquet");
    }
  }
}
