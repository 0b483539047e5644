package org.rdfpath.jobs.library.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.given;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.Friends;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.LoopBody;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.PlanText;
import org.rdfpath.jobs.plan.Scan;

/** The physical nodes of a hop, run without a planner. */
class TraversalTest {
  private final Hop knows = new Hop(edges("knows"), NodeFilter.always(), "knows");

  @Test
  void aSecondHopShufflesFirst() throws IOException {
    PhysicalNode<EncodedPath> node = from("Chris").follow(knows, "1").follow(knows, "2").node();
    assertThat(PlanText.of(node))
        .isEqualTo(
            """
            given
            merge join knows
            shuffle by last node
            merge join knows
            """);
    assertThat(texts(run(node)))
        .containsExactly("Chris knows Alex knows Sarah", "Chris knows Peter knows Simon");
  }

  @Test
  void theRepartitionJoinGivesWhatTheMergeJoinDoes() throws IOException {
    assertThat(texts(run(RepartitionJoin.of(from("Peter", "Frank", "Alex"), knows, "1").node())))
        .containsExactly("Alex knows Sarah", "Peter knows Simon");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 100})
  void aComputedSetServesAsAFileOrAsABitmap(long bitmapRows) throws IOException {
    NodeFilter set = new NodeFilter.Computed(from("Simon", "Alex").node(), bitmapRows, true);
    assertThat(texts(run(from("Chris").follow(knows, "1").keep(set, "").node())))
        .containsExactly("Chris knows Alex");
    assertThat(texts(run(from("Chris").follow(new Hop(edges("knows"), set, ""), "1").node())))
        .containsExactly("Chris knows Alex");
  }

  @Test
  void aRepetitionGivesThePathsOfEachPassInItsRange() throws IOException {
    PhysicalNode<EncodedPath> taken = new BoundInput<>(Repetition.PATHS, Friends.WHOLE.type(), 1);
    PhysicalNode<EncodedPath> pass =
        Traversal.startingAt(taken, Friends.WHOLE, SampleStores.friends())
            .follow(new Hop(edges("^knows"), NodeFilter.always(), ""), "1")
            .node();
    LoopBody<EncodedPath> body = new LoopBody<>(pass, pass);
    assertThat(texts(run(new Repetition(from("Simon").node(), body, taken, 1, 5, 1))))
        .containsExactly("Simon ^knows Peter", "Simon ^knows Peter ^knows Chris");
    assertThat(texts(run(new Repetition(from("Simon").node(), body, taken, 2, 2, 1))))
        .containsExactly("Simon ^knows Peter ^knows Chris");
  }

  @Test
  void everyNodeThatAnEdgeLeavesStartsOnce() throws IOException {
    assertThat(texts(run(everyStart())))
        .containsExactly("Alex", "Chris", "Peter", "Sarah", "Simon");
  }

  @Test
  void aSmallerSetOfStartsTakesTheirPlace() throws IOException {
    List<NodeFilter> filters =
        List.of(
            new NodeFilter.In(Friends.nodes("Alex", "Peter")),
            new NodeFilter.In(Friends.nodes("Peter")));
    assertThat(texts(run(new SmallestStart(everyStart(), filters, Friends.WHOLE))))
        .containsExactly("Peter");
  }

  private static Scan<EncodedPath> everyStart() {
    return new Scan<>(
        "",
        Friends.WHOLE.type(),
        NodeScan.starts(edges("knows", "age"), Friends.WHOLE, SampleStores.friends()));
  }

  private static Traversal<EncodedPath> from(String... nodes) {
    return Traversal.startingAt(
        given(Friends.WHOLE.type(), paths(nodes)), Friends.WHOLE, SampleStores.friends());
  }
}
