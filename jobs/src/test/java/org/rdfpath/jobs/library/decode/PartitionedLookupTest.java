package org.rdfpath.jobs.library.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.SmallCache;
import org.rdfpath.jobs.dataflow.LimitReached;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

class PartitionedLookupTest {
  private final Configuration conf = Fixtures.conf(SmallCache.ROOM);

  private static PartitionedLookup<EncodedPath, Long, RdfTerm, RdfTerm> lookup(
      Store store, Configuration conf, Sink<RdfTerm> out) {
    return new PartitionedLookup<>(
        new TermsById(store, conf),
        EncodedPath.Type.INSTANCE,
        path -> List.of(path.end()),
        (path, terms) -> terms.get(0),
        out,
        () -> {});
  }

  private static List<RdfTerm> decoded(Store store, Configuration conf, long[] ids)
      throws IOException {
    List<RdfTerm> terms = new ArrayList<>();
    try (PartitionedLookup<EncodedPath, Long, RdfTerm, RdfTerm> lookup =
        lookup(store, conf, terms::add)) {
      for (long id : ids) {
        lookup.accept(EncodedPath.at(id));
      }
      lookup.finish();
    }
    return terms;
  }

  private static List<RdfTerm> terms(Store store, long[] ids) {
    return Arrays.stream(ids).mapToObj(store.dictionary()::term).toList();
  }

  private static long[] randomIds(int count) {
    return new Random(2).longs(count, 0, SmallCache.roomy().dictionary().all().to()).toArray();
  }

  @Test
  void eachBatchOfRandomIdsReadsEachPageOnce() throws IOException {
    long[] ids = randomIds(30_000);
    try (SmallCache swept = SmallCache.open();
        SmallCache inPlace = SmallCache.open()) {
      assertThat(decoded(swept.store(), conf, ids)).isEqualTo(terms(inPlace.store(), ids));
      // A first batch of 1,001 ids, and two of at most 16,004.
      assertThat(swept.cache().pagesRead()).isLessThan(4 * swept.onePass());
      assertThat(inPlace.cache().pagesRead()).isGreaterThan(40 * swept.onePass());
    }
  }

  @Test
  void ascendingIdsAmongRandomOnesCostOneMorePass() throws IOException {
    long[] ids = randomIds(16_000);
    for (int i = 0; i < ids.length; i += 2) {
      ids[i] = i / 2;
    }
    // Ranges of about 1,100 ids are long enough for runs.
    Configuration wide = Fixtures.conf("rdfpath.decode.bytes=1200k");
    try (SmallCache small = SmallCache.open();
        LookupBatch<Long, RdfTerm> batch = new LookupBatch<>(new TermsById(small.store(), wide))) {
      for (long id : ids) {
        batch.ask(id);
      }
      batch.answer(() -> {});
      long before = small.cache().pagesRead();
      for (long id : ids) {
        assertThat(batch.take(id)).isEqualTo(SmallCache.roomy().dictionary().term(id));
      }
      assertThat(small.cache().pagesRead() - before).isBetween(1L, small.onePass());
    }
  }

  @Test
  void idsThatLieCloseTogetherDoNotWait() throws IOException {
    List<RdfTerm> terms = new ArrayList<>();
    Sink<EncodedPath> lookup =
        lookup(SmallCache.roomy(), Fixtures.conf("rdfpath.decode.bytes=512k"), terms::add);
    for (int i = 1; i <= 5000; i++) {
      lookup.accept(EncodedPath.at(i * 7 % 1000));
      assertThat(terms.size()).isEqualTo(i);
    }
  }

  @Test
  void aLimitThatStopsABatchIsNotOfferedItAgain() throws IOException {
    List<RdfTerm> terms = new ArrayList<>();
    Sink<EncodedPath> lookup =
        lookup(
            SmallCache.roomy(),
            conf,
            term -> {
              if (terms.add(term) && terms.size() == 50) {
                throw new LimitReached();
              }
            });
    long[] ids = randomIds(2000);
    assertThatThrownBy(
            () -> {
              for (long id : ids) {
                lookup.accept(EncodedPath.at(id));
              }
            })
        .isInstanceOf(LimitReached.class);
    lookup.finish();
    assertThat(terms).isEqualTo(terms(SmallCache.roomy(), Arrays.copyOf(ids, 50)));
  }

  @Test
  void termsOfEveryKindAndSizeComeBackWhole() throws IOException {
    try (Store store =
        SampleStores.load(
            "[] :p '', 'é😀'@fr, 1.50, 'a'^^:t, '%s', '%s' ."
                .formatted("m".repeat(20_000), "l".repeat(100_000)))) {
      long[] ids = new Random(3).longs(200, 0, store.dictionary().all().to()).toArray();
      assertThat(decoded(store, Fixtures.conf("rdfpath.decode.bytes=0"), ids))
          .isEqualTo(terms(store, ids));
    }
  }

  @Test
  void aReaderOutsideAStageReadsEachPageOnceToo() throws IOException {
    long[] ids = randomIds(10_000);
    try (SmallCache small = SmallCache.open();
        TermBatches batches = new TermBatches(small.store(), conf)) {
      batches.prepare(
          out -> {
            for (long id : ids) {
              out.accept(id);
            }
          },
          () -> {});
      for (long id : ids) {
        assertThat(batches.take(id)).isEqualTo(SmallCache.roomy().dictionary().term(id));
      }
      assertThat(small.cache().pagesRead()).isLessThan(small.onePass() + 10);
    }
  }
}
