package org.rdfpath.jobs.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.rdfpath.store.error.BadInputException;

class OptimizerTest {
  private static final Optimizer<Sum, String> RULES =
      new Optimizer<>(List.of(new DropZero(), new FoldConstants()));

  /** A small language: a value plus the sum under it. */
  private record Sum(int value, @Nullable Sum input) implements LogicalNode<Sum> {
    @Override
    public String text() {
      return "+" + value;
    }

    @Override
    public Sum mapChildren(UnaryOperator<Sum> replace) {
      return input == null ? this : new Sum(value, replace.apply(input));
    }
  }

  private record DropZero() implements Rule<Sum, String> {
    @Override
    public String effect() {
      return "adds no zero";
    }

    @Override
    public Sum apply(Sum node, String estimates) {
      return node.value() == 0 && node.input() != null ? node.input() : node;
    }

    @Override
    public boolean descendsInto(Sum node) {
      return node.value() >= 0;
    }
  }

  private record FoldConstants() implements Rule<Sum, String> {
    @Override
    public String effect() {
      return "adds up";
    }

    @Override
    public Sum apply(Sum node, String estimates) {
      return node.input() != null && node.input().input() == null
          ? new Sum(node.value() + node.input().value(), null)
          : node;
    }
  }

  @Test
  void aRuleSeesWhatItMadeOfTheNodesBelow() {
    assertThat(RULES.optimize(sum(1, 2, 3, 4), "").root()).isEqualTo(sum(10));
  }

  @Test
  void namesOnlyTheRulesThatFiredInTheirOrder() {
    assertThat(RULES.optimize(sum(1, 0, 2), "").fired())
        .extracting(Optimization::label)
        .containsExactly("drop-zero", "fold-constants");
    assertThat(RULES.optimize(sum(1, 0), "").fired())
        .extracting(Optimization::label)
        .containsExactly("drop-zero");
    assertThat(RULES.optimize(sum(1), "").fired()).isEmpty();
  }

  @Test
  void aRuleCanKeepOutOfPartOfAPlan() {
    assertThat(RULES.without(Set.of("fold-constants")).optimize(sum(1, 0, -1, 0), "").root())
        .isEqualTo(sum(1, 0, -1));
  }

  @Test
  void aUserNamesRulesOrAll() {
    assertThat(RULES.checked(List.of("all")))
        .containsExactlyInAnyOrder("drop-zero", "fold-constants");
    assertThatThrownBy(() -> RULES.checked(List.of("drop")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("no rule 'drop'", "drop-zero", "fold-constants");
  }

  /** A chain of nodes, the leaf first. */
  private static Sum sum(int... values) {
    Sum sum = null;
    for (int value : values) {
      sum = new Sum(value, sum);
    }
    return sum;
  }
}
