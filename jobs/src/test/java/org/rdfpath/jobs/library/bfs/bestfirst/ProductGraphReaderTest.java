package org.rdfpath.jobs.library.bfs.bestfirst;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;

class ProductGraphReaderTest {
  private static final int TERMS = 200_000;

  @Test
  void takesMemoryForItsEdgesAndNotForEachTermOfTheStore() throws IOException {
    Store store =
        SampleStores.load(
            IntStream.range(0, TERMS)
                    .mapToObj(Integer::toString)
                    .collect(joining(", ", ":a :n ", " ."))
                + ":a :road :b . :b :road :c .");
    Leg.AtNode free = new Leg.AtNode(NodeTest.always(), List.of());
    Edges roads = new Edges(List.of(EdgeIds.of(SampleStores.id(store, "road"), false)), "road");
    Legs<Leg> legs = new Legs<>(List.of(), List.of(new Leg(free, roads, null, free)));
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    try (TestTask task = new TestTask(store)) {
      // The first reading also loads classes and pages.
      assertThat(ProductGraphReader.all(legs, task).nodes()).hasSize(3);
      long before = threads.getCurrentThreadAllocatedBytes();
      ProductGraphReader.all(legs, task);
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .isLessThan(TERMS / Byte.SIZE / 2);
    }
  }
}
