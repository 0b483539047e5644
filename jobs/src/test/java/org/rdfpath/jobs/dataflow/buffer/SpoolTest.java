package org.rdfpath.jobs.dataflow.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.dataflow.Counts;
import org.rdfpath.jobs.graph.EncodedPath;

class SpoolTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 150, 1 << 20})
  void replaysItsRecordsInOrderHoweverFewFitInMemory(long capacityBytes) throws IOException {
    try (Spool<EncodedPath> spool = new Spool<>(Counts.TYPE, capacityBytes)) {
      add(spool, 4, 2, 9);
      assertThat(keys(spool)).containsExactly(4L, 2L, 9L);
      add(spool, 1);
      assertThat(keys(spool)).containsExactly(4L, 2L, 9L, 1L);
      spool.clear();
      assertThat(keys(spool)).isEmpty();
      add(spool, 5, 6, 7);
      assertThat(keys(spool)).containsExactly(5L, 6L, 7L);
    }
  }

  private static void add(Spool<EncodedPath> spool, long... keys) throws IOException {
    for (EncodedPath record : Counts.of(keys)) {
      spool.add(record);
    }
  }

  private static List<Long> keys(Spool<EncodedPath> spool) throws IOException {
    List<Long> keys = new ArrayList<>();
    spool.forEach(record -> keys.add(record.end()));
    return keys;
  }
}
