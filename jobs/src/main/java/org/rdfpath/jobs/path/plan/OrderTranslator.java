package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.rdfpath.jobs.graph.Dominance;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.Orders;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.QueryPrinter;

/** Resolves the checks {@code increasing(…)} and {@code decreasing(…)} of one query. */
final class OrderTranslator {
  private final NameResolver names;
  private final Orders orders;
  private final Dominance dominance;

  OrderTranslator(Query query, NameResolver names) {
    this.names = names;
    this.orders = Orders.of(query);
    this.dominance =
        new Dominance(
            IntStream.range(0, orders.count())
                .mapToObj(orders::checksOf)
                .map(OrderTranslator::clock)
                .toList());
  }

  private static Dominance.Clock clock(List<Condition.Order> checks) {
    boolean increasing = checks.get(0).increasing();
    return new Dominance.Clock(
        increasing,
        checks.stream().allMatch(check -> check.increasing() == increasing && check.max() == null));
  }

  /** The order of a hop that has these conditions in its braces. */
  HopOrder of(List<Condition> braces) {
    List<Long> properties = new ArrayList<>();
    List<HopOrder.Check> checks = new ArrayList<>();
    StringJoiner text = new StringJoiner(" and ");
    for (Condition condition : braces) {
      if (condition instanceof Condition.Order order) {
        checks.add(
            new HopOrder.Check(
                orders.clockOf(order),
                order.increasing(),
                index(order.own(), properties),
                index(order.handedOn(), properties),
                order.min(),
                order.max()));
        text.add(QueryPrinter.print(order));
      }
    }
    return checks.isEmpty()
        ? HopOrder.NONE
        : new HopOrder(properties, checks, dominance, text.toString());
  }

  private int index(Name property, List<Long> properties) {
    Long edge = names.edge(property, false).ids().get(0);
    if (!properties.contains(edge)) {
      properties.add(edge);
    }
    return properties.indexOf(edge);
  }
}
