package org.rdfpath.jobs.library.bfs.bestfirst;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.Friends;
import org.rdfpath.jobs.library.Roads;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.parser.Repeat;
import org.rdfpath.store.IdRange;

class BestFirstSearchTest {
  private static final int ANY_HOPS = Repeat.Search.UNBOUNDED;

  @Test
  void addsExactlyAndPrefersFewerEdges() throws IOException {
    assertThat(search("a", "abcde", 1, ANY_HOPS, Cycles.ALL))
        .containsExactly("ab 0.1", "ac 0.3", "acd 1.3");
    assertThat(search("a", "c", Integer.MAX_VALUE, ANY_HOPS, Cycles.ALL))
        .containsExactly("ac 0.3", "abc 0.3");
  }

  @Test
  void aBoundOnHopsKeepsADearerPathThatIsShorter() throws IOException {
    assertThat(search("b", "d", 1, ANY_HOPS, Cycles.ALL)).containsExactly("bcd 1.2");
    assertThat(search("b", "d", 1, 1, Cycles.ALL)).containsExactly("bd 2");
  }

  @Test
  void ranksThePathsThatTheRuleOnCyclesAllows() throws IOException {
    assertThat(search("a", "c", 4, ANY_HOPS, Cycles.ALL))
        .containsExactly("ac 0.3", "abc 0.3", "acdbc 1.5", "abcdbc 1.5");
    assertThat(search("a", "c", 4, ANY_HOPS, Cycles.TRAIL))
        .containsExactly("ac 0.3", "abc 0.3", "acdbc 1.5", "abdbc 2.3");
    assertThat(search("a", "c", 4, ANY_HOPS, Cycles.NONE)).containsExactly("ac 0.3", "abc 0.3");
  }

  private static List<String> search(
      String starts, String ends, int count, int maxHops, Cycles cycles) throws IOException {
    BestFirstSearch.AtNodePlan free =
        new BestFirstSearch.AtNodePlan(NodeFilter.always(), List.of());
    Edges roads = Roads.edges("road");
    IdSet last =
        IdSet.of(
            ends.chars()
                .mapToObj(place -> Roads.id(Character.toString(place)))
                .map(id -> new IdRange(id, id + 1))
                .toList());
    return Roads.texts(
        Operators.run(
            new BestFirstSearch(
                Roads.starts(starts),
                "",
                new Legs<>(
                    List.of(),
                    List.of(
                        new BestFirstSearch.LegPlan(
                            free, roads, Roads.byKm(roads, NodeFilter.always()), free))),
                new NodeFilter.In(last),
                new BestFirstSearch.Terms(
                    maxHops, Friends.WHOLE, new Shortest(count, true), cycles, false),
                null,
                Growth.NONE,
                1),
            Roads.store()));
  }
}
