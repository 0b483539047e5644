package org.rdfpath.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.parquet.PageCache;
import org.rdfpath.store.term.RdfTerm;

class DictionaryTest {
  private static final int PAGE_ROWS = 50;

  /** The search keeps the keys of short terms only. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2000})
  void searchesFindEveryTermAndReadEachPageAtMostTwice(int padding, @TempDir Path folder)
      throws IOException {
    SmallStore small = new SmallStore(List.<long[]>of(new long[] {1, 2}));
    small.terms =
        IntStream.range(0, 1000)
            .mapToObj(
                id -> RdfTerm.iri(SmallStore.term(id).value() + "x".repeat(id == 0 ? 0 : padding)))
            .toList();
    small.tuning = builder -> builder.withPageRowCountLimit(PAGE_ROWS);
    PageCache cache = new PageCache(Long.MAX_VALUE);
    try (Store written = small.open(folder);
        Store store = Store.open(written.generation(), SmallStore.CONF, cache)) {
      for (int id = 0; id < small.terms.size(); id++) {
        assertThat(store.dictionary().id(small.terms.get(id))).hasValue(id);
        assertThat(store.dictionary().id(RdfTerm.iri(small.terms.get(id).value() + "!"))).isEmpty();
      }
    }
    // A page of kinds, and one of values twice.
    assertThat(cache.pagesRead()).isLessThanOrEqualTo(3L * small.terms.size() / PAGE_ROWS);
  }
}
