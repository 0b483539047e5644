package org.rdfpath.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.parquet.Column;

/** A cursor does what a place in a sorted list does, wherever pages and files end. */
class EdgeCursorTest {
  private static final List<long[]> FEW =
      List.of(
          new long[] {2, 5},
          new long[] {4, 1},
          new long[] {4, 3},
          new long[] {4, 4},
          new long[] {4, 7},
          new long[] {4, 9},
          new long[] {5, 5},
          new long[] {8, 2},
          new long[] {8, 6});

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 99", "2, 3", "2, 99", "3, 4", "4, 99", "99, 2", "99, 99"})
  void aFewRows(int pageRows, int fileRows) throws IOException {
    SmallStore small = new SmallStore(FEW);
    small.fileRows = fileRows;
    small.tuning = builder -> builder.withPageRowCountLimit(pageRows);
    try (Store store = small.open(folder)) {
      check(store.adjacency(EdgeIds.of(0, false)), small.forward, 11);
      check(store.adjacency(EdgeIds.of(0, true)), small.backward, 11);
    }
  }

  @ParameterizedTest
  @CsvSource({"64, 1000, 9999", "90, 400, 9999", "150, 300, 700"})
  void columnsWhosePagesBreakAtDifferentRows(int pageBytes, int pageRows, int groupRows)
      throws IOException {
    Random random = new Random(pageBytes);
    List<long[]> edges = new ArrayList<>();
    for (long from = 1; from < 60; from++) {
      int oneIn = 1 + random.nextInt(3);
      for (long to = 1; to < 60; to++) {
        if (from % 9 != 0 && random.nextInt(oneIn) == 0) {
          edges.add(new long[] {from, to});
        }
      }
    }
    SmallStore small = new SmallStore(edges);
    small.tuning =
        builder ->
            builder
                .withPageSize(pageBytes)
                .withPageRowCountLimit(pageRows)
                .withRowGroupRowCountLimit(groupRows);
    try (Store store = small.open(folder)) {
      Adjacency forward = store.adjacency(EdgeIds.of(0, false));
      assertThat(starts(forward.pages(0).from())).isNotEqualTo(starts(forward.pages(0).to()));
      check(forward, small.forward, 61);
      check(store.adjacency(EdgeIds.of(0, true)), small.backward, 61);
      assertThat(store.verify()).isEmpty();
    }
  }

  /**
   * Release 1.0.0 wrote this store with {@code -Drdfpath.page.rows=2m}. Of 15,000 subjects and 100
   * objects, subject s has an edge to object o unless 7 divides s + o.
   */
  @Test
  void unevenPagesOfReleaseOne() throws Exception {
    Path written = Path.of(getClass().getResource("/uneven-pages").toURI());
    try (Store store = Store.open(FileSystems.path(written.toString()), SmallStore.CONF)) {
      Adjacency forward = store.adjacency(EdgeIds.of(100, false));
      assertThat(starts(forward.pages(0).from())).isNotEqualTo(starts(forward.pages(0).to()));
      EdgeCursor cursor = forward.cursor();
      for (int subject = 0; subject < 15_000; subject++) {
        long s = subject;
        LongStream.Builder objects = LongStream.builder();
        for (boolean more = cursor.seek(101 + s); more; more = cursor.nextOf(101 + s)) {
          objects.add(cursor.to());
        }
        assertThat(objects.build().toArray())
            .isEqualTo(LongStream.range(0, 100).filter(o -> (s + o) % 7 != 0).toArray());
      }
      assertThat(store.verify()).isEmpty();
    }
  }

  private static long[] starts(Column<?> column) {
    return LongStream.range(0, column.pageCount()).map(i -> column.firstRow((int) i)).toArray();
  }

  private static void check(Adjacency adjacency, List<long[]> edges, int nodes) {
    EdgeCursor cursor = adjacency.cursor();
    List<long[]> scanned = new ArrayList<>();
    for (boolean more = cursor.seek(0); more; more = cursor.next()) {
      scanned.add(new long[] {cursor.from(), cursor.to()});
    }
    assertThat(scanned).containsExactlyElementsOf(edges);
    assertThat(cursor.seekEdge(edges.size())).isFalse();

    Random random = new Random(1);
    for (int move = 0; move < 400; move++) {
      long node = random.nextInt(nodes);
      int at = (int) edges.stream().filter(edge -> edge[0] < node).count();
      assertThat(cursor.seek(node)).isEqualTo(at < edges.size());
      if (at < edges.size()) {
        checkPlace(cursor, edges, at, nodes);
      }
      at = random.nextInt(edges.size());
      assertThat(cursor.seekEdge(at)).isTrue();
      checkPlace(cursor, edges, at, nodes);
      int run = cursor.edgesOfNodeInPage();
      assertThat(edges.get(at + run - 1)[0]).isEqualTo(cursor.from());
      assertThat(cursor.skipNodeInPage()).isEqualTo(at + run < edges.size());
      if (at + run < edges.size()) {
        checkPlace(cursor, edges, at + run, nodes);
      }
    }
  }

  private static void checkPlace(EdgeCursor cursor, List<long[]> edges, int at, int nodes) {
    long node = edges.get(at)[0];
    assertThat(LongStream.range(0, nodes).filter(cursor::nodeReaches).toArray())
        .isEqualTo(
            edges.stream()
                .skip(at)
                .takeWhile(edge -> edge[0] == node)
                .mapToLong(edge -> edge[1])
                .toArray());
    assertThat(new long[] {cursor.from(), cursor.to()}).isEqualTo(edges.get(at));
    assertThat(cursor.edgeNumber()).isEqualTo(at);
  }
}
