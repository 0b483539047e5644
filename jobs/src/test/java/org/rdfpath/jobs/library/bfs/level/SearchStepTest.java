package org.rdfpath.jobs.library.bfs.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.stored;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.Fallback;

class SearchStepTest {
  private static final String DIRECT = "Chris knows Sarah";
  private static final String BY_ALEX = "Chris knows Alex knows Sarah";
  private static final String BY_PETER = "Chris knows Peter knows Sarah";

  @Test
  void keepsTheFirstPathOfEachStartAndEnd() throws IOException {
    assertThat(level(Shortest.ANY, List.of(), "Alex knows Sarah", BY_ALEX, BY_PETER))
        .containsExactly("Alex knows Sarah", BY_ALEX);
  }

  @Test
  void keepsEveryShortestPathIfAsked() throws IOException {
    assertThat(level(Shortest.ALL, List.of(), BY_ALEX, BY_PETER))
        .containsExactly(BY_ALEX, BY_PETER);
    assertThat(level(Shortest.ALL, List.of(), DIRECT, BY_ALEX)).containsExactly(DIRECT);
  }

  @Test
  void dropsAPathBackToItsStart() throws IOException {
    assertThat(level(Shortest.ANY, List.of(), "Chris knows Alex ^knows Chris")).isEmpty();
  }

  @Test
  void aLevelMustImproveOnEveryEarlierOne() throws IOException {
    assertThat(level(Shortest.ANY, List.of(stored(DIRECT), stored("Chris knows Alex")), BY_ALEX))
        .isEmpty();
    assertThat(level(Shortest.ANY, List.of(stored(BY_ALEX)), BY_PETER)).isEmpty();
    assertThat(level(Shortest.ANY, List.of(stored(BY_PETER)), BY_ALEX)).containsExactly(BY_ALEX);
    assertThat(level(Shortest.ALL, List.of(stored(BY_ALEX)), BY_PETER)).containsExactly(BY_PETER);
  }

  @Test
  void aChoiceYieldsToAShorterPathOfAnEarlierSearch() throws IOException {
    SearchStep choice =
        new SearchStep(SearchStep.Role.CHOICE, Shortest.ANY, List.of(stored(DIRECT)), Cycles.ALL);
    assertThat(texts(run(choice, paths(BY_ALEX, "Peter knows Simon"))))
        .containsExactly(DIRECT, "Peter knows Simon");
  }

  @Test
  void reportsAWinnerThatBreaksTheRuleOnCyclesAndStops() throws IOException {
    SearchStep checking =
        new SearchStep(SearchStep.Role.LEVEL, Shortest.ANY, List.of(), Cycles.NONE);
    try (TestTask task = new TestTask(SampleStores.friends())) {
      assertThat(
              run(
                  checking,
                  paths("Chris knows Alex ^knows Chris knows Sarah", "Peter knows Simon"),
                  task))
          .isEmpty();
      assertThat(task.notes()).containsExactly(new Fallback.GaveUp());
    }
  }

  private static List<String> level(
      Shortest shortest, List<Dataset<EncodedPath>> older, String... candidates)
      throws IOException {
    return texts(
        run(new SearchStep(SearchStep.Role.LEVEL, shortest, older, Cycles.ALL), paths(candidates)));
  }
}
