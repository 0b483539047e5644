package org.rdfpath.jobs.library.bfs.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.WHOLE;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.nodes;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Glushkov;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;

class LocalSearchStepTest {
  private static final List<Op> KNOWS = search(9, "knows");

  @Test
  void searchesFromEachStartAfresh() throws IOException {
    assertThat(texts(run(step(KNOWS, LocalSearch.Goal.EVERY_END, null), paths("Chris", "Alex"))))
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
    List<Op> twice = Ops.concat(hop("knows", "^knows"), search(1, "knows", "^knows"));
    assertThat(texts(run(step(twice, LocalSearch.Goal.EVERY_END, null), paths("Chris"))))
        .containsExactly(
            "Chris knows Alex knows Sarah",
            "Chris knows Peter knows Simon",
            "Chris knows Sarah ^knows Alex");
  }

  @Test
  void countsEachLevel() throws IOException {
    assertThat(run(step(KNOWS, LocalSearch.Goal.COUNT_ENDS, null), paths("Chris")))
        .extracting(path -> path.weight() + " of length " + path.length())
        .containsExactly("4 of length 1", "1 of length 2");
  }

  @Test
  void stopsAtTheFirstEndIfAnyWillDo() throws IOException {
    assertThat(texts(run(step(KNOWS, LocalSearch.Goal.ANY_END, null), paths("Chris", "Simon"))))
        .containsExactly("Chris knows Alex");
  }

  @Test
  void meetsInTheMiddle() throws IOException {
    LocalSearchStep step =
        step(search(9, "knows", "^knows"), LocalSearch.Goal.ONE_TARGET, nodes("Simon"));
    assertThat(texts(run(step, paths("Alex", "Peter", "Simon"))))
        .containsExactly("Alex ^knows Chris knows Peter knows Simon", "Peter knows Simon");
  }

  private static List<Op> hop(String... predicates) {
    return List.of(new Op.Follow(edges(predicates), ""));
  }

  private static List<Op> search(int maxHops, String... predicates) {
    return new Op.Search(hop(predicates), maxHops, List.of(), "").asSteps();
  }

  private static LocalSearchStep step(List<Op> steps, LocalSearch.Goal goal, IdSet targets) {
    Automaton<List<Cond>> automaton = Glushkov.of(steps, false);
    List<NodeTest> none = Collections.nCopies(automaton.transitions().size(), NodeTest.always());
    return new LocalSearchStep(automaton.withTests(none), WHOLE, goal, (IdSet.Ranges) targets);
  }
}
