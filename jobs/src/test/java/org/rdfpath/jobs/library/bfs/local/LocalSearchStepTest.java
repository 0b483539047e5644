package org.rdfpath.jobs.library.bfs.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.WHOLE;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.nodes;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.library.join.NodeTest;

class LocalSearchStepTest {
  private static final List<LocalSearchStep.Move> KNOWS = List.of(move("knows"));

  @Test
  void searchesFromEachStartAfresh() throws IOException {
    assertThat(
            texts(
                run(
                    new LocalSearchStep(List.of(), KNOWS, 9, NodeTest.always(), WHOLE, false),
                    paths("Chris", "Alex"))))
        .containsExactly(
            "Chris knows Alex",
            "Chris knows Frank",
            "Chris knows Peter",
            "Chris knows Sarah",
            "Chris knows Peter knows Simon",
            "Alex knows Sarah");
  }

  @Test
  void keepsTheLeastOfEqualPathsAndNoneBackToTheStart() throws IOException {
    List<LocalSearchStep.Move> eitherWay = List.of(move("knows", "^knows"));
    NodeTest last = new NodeTest.In(nodes("Sarah", "Simon"));
    assertThat(
            texts(
                run(
                    new LocalSearchStep(eitherWay, eitherWay, 1, last, WHOLE, false),
                    paths("Sarah", "Chris"))))
        .containsExactly("Chris knows Alex knows Sarah", "Chris knows Peter knows Simon");
  }

  @Test
  void countsEachLevel() throws IOException {
    assertThat(
            run(
                new LocalSearchStep(List.of(), KNOWS, 9, NodeTest.always(), WHOLE, true),
                paths("Chris")))
        .extracting(path -> path.weight() + " of length " + path.length())
        .containsExactly("4 of length 1", "1 of length 2");
  }

  private static LocalSearchStep.Move move(String... predicates) {
    return new LocalSearchStep.Move(edges(predicates).toArray(), NodeTest.always());
  }
}
