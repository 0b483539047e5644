package org.rdfpath.jobs.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/**
 * A logical plan on which to try one rule. No other rule runs unless the test names it, so a new
 * rule changes no other rule's test.
 */
public record RuleAssert<N extends LogicalNode<N>, E>(N plan, E estimates) {

  /** The plan after a rule that prepares it for the one under test. */
  public RuleAssert<N, E> after(Rule<N, E> earlier) {
    return new RuleAssert<>(optimized(earlier).root(), estimates);
  }

  /** Asserts the whole text of the plan. */
  public RuleAssert<N, E> is(String text) {
    assertThat(PlanText.of(plan)).isEqualTo(text);
    return this;
  }

  /** Asserts that a rule fires, and the whole text of the plan that it leaves. */
  public RuleAssert<N, E> becomes(Rule<N, E> rule, String text) {
    Optimizer.Optimized<N> optimized = optimized(rule);
    assertThat(optimized.fired()).as("the rules that fired on%n%s", PlanText.of(plan)).hasSize(1);
    return new RuleAssert<>(optimized.root(), estimates).is(text);
  }

  /** Asserts that a rule neither changes the plan nor says that it fired. */
  public void isLeftBy(Rule<N, E> rule) {
    Optimizer.Optimized<N> optimized = optimized(rule);
    assertThat(PlanText.of(optimized.root())).isEqualTo(PlanText.of(plan));
    assertThat(optimized.fired()).as("the rules that fired").isEmpty();
  }

  private Optimizer.Optimized<N> optimized(Rule<N, E> rule) {
    return new Optimizer<>(List.of(rule)).optimize(plan, estimates);
  }
}
