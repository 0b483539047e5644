package org.rdfpath.jobs.display;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.store.Store;

class NameIndexTest {
  /** More names than are all compared with a misspelling, and one that too many nodes share. */
  private static final Store STORE =
      SampleStores.load(
          IntStream.range(0, 22_000)
              .mapToObj(i -> ":n" + i + " :name \"" + (i < 1_500 ? "Same" : "Town " + i) + "\" .\n")
              .collect(joining()));

  private static final NameIndex INDEX = new NameIndex(STORE, NameOptions.DEFAULT);

  @Test
  void findsOneAmongMany() {
    assertThat(INDEX.nodes("tOWN 21999")).containsExactly(SampleStores.id(STORE, "n21999"));
  }

  @Test
  void stopsAtItsLimit() {
    assertThat(INDEX.nodes("Same")).hasSize(NameIndex.MAX_FOUND);
  }

  @Test
  void offersWhatSortsNearby() {
    assertThat(INDEX.nearestOfNodes("town 15000x", 1)).containsExactly("Town 15000");
  }
}
