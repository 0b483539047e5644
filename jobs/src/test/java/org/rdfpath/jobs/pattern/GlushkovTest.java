package org.rdfpath.jobs.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.parser.Repeat;

class GlushkovTest {
  private static final Op A = new Op.Follow(new Edges(List.of(0L), "a"), "");
  private static final Op B = new Op.Follow(new Edges(List.of(2L), "b"), "");
  private static final Cond X = new Cond.Among(IdSet.of(List.of()), "x");

  @Test
  void aSearchFollowsItselfAndAvoidsTheStart() {
    Automaton<List<Cond>> automaton =
        Glushkov.of(
            Ops.concat(List.of(A), new Op.Search(List.of(B), 5, List.of(X), "").asSteps()), false);
    assertThat(transitions(automaton))
        .containsExactlyInAnyOrder("START a", "a b", "b b !", "b END [x] !");
    assertThat(automaton.maxLength()).isEqualTo(6);
  }

  @Test
  void anOptionalPartMayBeSkipped() {
    Op optional = new Op.Either(List.of(List.of(), List.of(A)));
    assertThat(transitions(Glushkov.of(List.of(optional, B), true)))
        .containsExactlyInAnyOrder("START a", "START b", "a b", "b END");
  }

  @Test
  void cannotCountHopsOfDifferentLengths() {
    List<Op> uneven = List.of(new Op.Either(List.of(List.of(A), List.of(B, B))));
    assertThat(Glushkov.canBuild(new Op.Search(uneven, 3, List.of(), "").asSteps())).isFalse();
    assertThat(
            Glushkov.canBuild(
                new Op.Search(uneven, Repeat.Search.UNBOUNDED, List.of(), "").asSteps()))
        .isTrue();
  }

  private static List<String> transitions(Automaton<List<Cond>> automaton) {
    List<String> names = new ArrayList<>(List.of("START", "END"));
    automaton.edges().stream().skip(2).forEach(edges -> names.add(edges.text()));
    return automaton.transitions().stream()
        .map(
            each ->
                names.get(each.from())
                    + " "
                    + names.get(each.to())
                    + (each.test().isEmpty() ? "" : " " + OpText.of(Ops.keeps(each.test())))
                    + (each.avoidsStart() ? " !" : ""))
        .toList();
  }
}
