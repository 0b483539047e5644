package org.rdfpath.jobs.library.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.edges;
import static org.rdfpath.jobs.library.Friends.id;
import static org.rdfpath.jobs.library.Friends.path;
import static org.rdfpath.jobs.library.Friends.paths;
import static org.rdfpath.jobs.library.Friends.texts;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.Friends;

class JoinStepTest {

  @Test
  void extendsEachPathByEachEdgeOfItsLastNode() throws IOException {
    assertThat(texts(run(step("knows"), paths("Alex", "Chris knows Alex", "Frank", "Peter"))))
        .containsExactly("Alex knows Sarah", "Chris knows Alex knows Sarah", "Peter knows Simon");
  }

  @Test
  void followsSeveralPredicatesInEitherDirection() throws IOException {
    assertThat(texts(run(step("^knows", "age"), paths("Sarah"))))
        .containsExactly("Sarah ^knows Alex", "Sarah ^knows Chris", "Sarah age 25");
  }

  @Test
  void startsOverWhereItsInputDoes() throws IOException {
    assertThat(texts(run(step("knows"), paths("Peter", "Alex"))))
        .containsExactly("Peter knows Simon", "Alex knows Sarah");
  }

  @Test
  void testsTheNodesReached() throws IOException {
    JoinStep<EncodedPath> step =
        new JoinStep<>(
            Friends.WHOLE, edges("knows"), new NodeTest.In(Friends.nodes("Frank", "Simon")));
    assertThat(texts(run(step, paths("Chris")))).containsExactly("Chris knows Frank");
  }

  @Test
  void obeysTheRuleOnCycles() throws IOException {
    JoinStep<EncodedPath> step =
        new JoinStep<>(Payload.wholePaths(Cycles.NONE), edges("^knows"), NodeTest.always());
    assertThat(texts(run(step, paths("Chris knows Sarah"))))
        .containsExactly("Chris knows Sarah ^knows Alex");
  }

  @Test
  void passesACountOnWithoutHops() throws IOException {
    JoinStep<EncodedPath> step = new JoinStep<>(Friends.COUNTS, edges("knows"), NodeTest.always());
    assertThat(texts(run(step, List.of(EncodedPath.at(id("Peter")).withWeight(5)))))
        .containsExactly("Simon x5");
  }

  @Test
  void joinsMorePathsAtOneNodeThanABatchHolds() throws IOException {
    assertThat(run(step("knows"), Collections.nCopies(5000, path("Chris")))).hasSize(4 * 5000);
  }

  private static JoinStep<EncodedPath> step(String... predicates) {
    return new JoinStep<>(Friends.WHOLE, edges(predicates), NodeTest.always());
  }
}
