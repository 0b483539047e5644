package org.rdfpath.jobs.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;

class AdjacencyListTest {
  @Test
  void areTheSameBeforeAndAfterTheEdgesAreListed() {
    Store store = SampleStores.crowd();
    AdjacencyList knows =
        new AdjacencyList(store, EdgeIds.of(SampleStores.id(store, "knows"), false), true);
    for (int person = 999; person >= 0; person--) {
      int first = 7 * person;
      int[] found = knows.of(SampleStores.id(store, "p" + person));
      assertThat(Arrays.copyOfRange(found, knows.from(), knows.to()))
          .containsExactly(
              IntStream.rangeClosed(1, 4)
                  .map(friend -> (int) SampleStores.id(store, "p" + (first + friend) % 4000))
                  .sorted()
                  .toArray());
      assertThat(knows.degree(SampleStores.id(store, "p" + person))).isEqualTo(4);
    }
    knows.of(SampleStores.id(store, "c1"));
    assertThat(knows.to()).isEqualTo(knows.from());
  }
}
