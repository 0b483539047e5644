package org.rdfpath.jobs.library.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.Roads;
import org.rdfpath.store.error.BadInputException;

class ChargeNodesTest {
  @Test
  void chargesTheLeastNumberAndDropsNodesWithoutOne() throws IOException {
    assertThat(Roads.texts(charged("abc", "wait"))).containsExactly("b 3");
  }

  @Test
  void refusesANegativeNumberOnlyWhereAPathMeetsIt() throws IOException {
    assertThat(charged("abc", "height")).isEmpty();
    assertThatThrownBy(() -> charged("d", "height"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(
            "the node <http://example.org/d> has the negative cost -1 by cost(height)");
  }

  @Test
  void aSumInASearchDoesNotHideANegativeCharge() {
    Charge negative = Charge.of(BigDecimal.valueOf(-1));
    assertThat(Charge.of(BigDecimal.TEN).plusOrNegative(negative)).isEqualTo(negative);
    assertThat(negative.plusOrNegative(Charge.of(BigDecimal.TEN))).isEqualTo(negative);
    assertThat(negative.plusOrNegative(Charge.FAILS_CHECK)).isEqualTo(Charge.FAILS_CHECK);
    assertThat(negative.plus(Charge.of(BigDecimal.TEN)).amount()).isEqualByComparingTo("9");
  }

  private static List<EncodedPath> charged(String nodes, String predicate) throws IOException {
    return Operators.run(
        new ChargeNodes(
            Roads.starts(nodes),
            new LeastNumbersPlan.OfEdge(Roads.edges(predicate)),
            true,
            false,
            1),
        Roads.store());
  }
}
