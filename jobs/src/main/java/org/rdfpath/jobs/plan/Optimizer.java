package org.rdfpath.jobs.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;

/**
 * Tries some rules in order, each once on every node of a plan. A rule may be listed again.
 *
 * @param physical what the physical planner may use besides, whose names are switches like the
 *     rules'
 */
public record Optimizer<N extends LogicalNode<N>, E>(
    List<Rule<N, E>> rules, List<? extends Optimization> physical) {
  public Optimizer(List<Rule<N, E>> rules) {
    this(rules, List.of());
  }

  /** A plan after the rules, and those of them that fired. */
  public record Optimized<N>(N root, List<Optimization> fired) {
    /** The rules that fired, and then what the physical planner has used. */
    public List<Optimization> and(List<? extends Optimization> used) {
      return Stream.<Optimization>concat(fired.stream(), used.stream()).toList();
    }
  }

  public List<String> names() {
    return Stream.<Optimization>concat(rules.stream(), physical.stream())
        .map(Optimization::label)
        .distinct()
        .toList();
  }

  /** Checks the names that a user gave to {@code --disable-rule}, and expands {@code all}. */
  public Set<String> checked(Collection<String> given) {
    for (String name : given) {
      if (name.equals("all")) {
        return Set.copyOf(names());
      } else if (!names().contains(name)) {
        throw new BadInputException(
            "there is no rule '" + name + "'; expected all, " + Spelling.oneOf(names()));
      }
    }
    return Set.copyOf(given);
  }

  /** An optimizer without the rules of these names. */
  public Optimizer<N, E> without(Set<String> disabled) {
    return disabled.isEmpty()
        ? this
        : new Optimizer<>(
            rules.stream().filter(rule -> !disabled.contains(rule.label())).toList(), physical);
  }

  public Optimized<N> optimize(N plan, E estimates) {
    N root = plan;
    List<Optimization> fired = new ArrayList<>();
    for (Rule<N, E> rule : rules) {
      Pass pass = new Pass(rule, estimates);
      root = pass.apply(root);
      if (pass.fired && fired.stream().map(Optimization::label).noneMatch(rule.label()::equals)) {
        fired.add(rule);
      }
    }
    return new Optimized<>(root, List.copyOf(fired));
  }

  /** One rule on its way through a plan. */
  private final class Pass implements UnaryOperator<N> {
    private final Rule<N, E> rule;
    private final E estimates;
    private boolean fired;

    Pass(Rule<N, E> rule, E estimates) {
      this.rule = rule;
      this.estimates = estimates;
    }

    @Override
    @SuppressWarnings(
        "ReferenceEquality") // A rule that does not fire returns the node it was given.
    public N apply(N node) {
      N given = rule.goesTopDown() ? node : under(node);
      N rewritten = rule.apply(given, estimates);
      fired |= rewritten != given;
      return rule.goesTopDown() ? under(rewritten) : rewritten;
    }

    private N under(N node) {
      return rule.descendsInto(node) ? node.mapChildren(this) : node;
    }
  }
}
