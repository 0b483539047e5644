package org.rdfpath.jobs.library.rings;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.order.HopGraph;
import org.rdfpath.jobs.library.order.HopTable;
import org.rdfpath.jobs.library.order.ValueScale;
import org.rdfpath.store.EdgeIds;

/**
 * The ring that a {@link RingFinder} is putting together in one pass, and what orders and costs
 * make of it.
 *
 * <p>A ring in order of time, read from any node but its start, goes back in time once: at the
 * start. Call a place where no statement of one hop may follow any of the hop before a
 * <em>break</em>. A beginning with two breaks is dropped, and a ring with one can start only there.
 */
final class RingHops {
  final List<RingFinder.Leg> legs;
  final int length;
  final HopTable[] tables;
  final boolean[][] passing;

  /** The node that each hop leaves, and the first row of its edge. */
  final int[] nodes;

  final int[] rows;

  private final RingFinder.Terms terms;
  private final HopGraph graph;
  private final long starts;
  private final boolean hasValues;

  /** For each hop, those of its checks that compare with the hop just before it. */
  private final List<List<Link>> links = new ArrayList<>();

  private record Link(ValueScale.Window window, int[] clocks, int[] values) {}

  RingHops(RingFinder.Pass pass, RingFinder.Terms terms, HopGraph graph, List<boolean[]> filters) {
    this.legs = pass.legs();
    this.length = legs.size();
    this.terms = terms;
    this.graph = graph;
    this.starts = pass.starts();
    this.tables = legs.stream().map(leg -> graph.table(leg.table())).toArray(HopTable[]::new);
    this.passing = legs.stream().map(leg -> filters.get(leg.filter())).toArray(boolean[][]::new);
    this.nodes = new int[length];
    this.rows = new int[length];
    this.hasValues =
        Arrays.stream(tables)
            .anyMatch(table -> table.ranks().length > 0 || table.source().isCharged());
    for (int hop = 0; hop < length; hop++) {
      HopTable before = tables[(hop + length - 1) % length];
      links.add(new ArrayList<>());
      for (HopOrder.Check check : tables[hop].source().order().checks()) {
        for (HopOrder.Check earlier : before.source().order().checks()) {
          if (earlier.clock() == check.clock()) {
            links
                .get(hop)
                .add(
                    new Link(
                        graph.scale().window(check),
                        before.ranks()[earlier.handedOn()],
                        tables[hop].ranks()[check.own()]));
          }
        }
      }
    }
  }

  /** The bit of a hop if there is a break before it, and else 0. */
  long breakBefore(int hop) {
    List<Link> own = links.get(hop);
    for (int i = 0; i < own.size(); i++) {
      if (!mayFollow((hop + length - 1) % length, hop, own.get(i))) {
        return 1L << hop;
      }
    }
    return 0;
  }

  private boolean mayFollow(int before, int hop, Link link) {
    for (int earlier = rows[before]; isOfHop(earlier, before); earlier++) {
      for (int row = rows[hop]; isOfHop(row, hop); row++) {
        if (link.window.place(link.clocks[earlier], link.values[row]) == 0) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOfHop(int row, int hop) {
    return row < tables[hop].first()[nodes[hop] + 1] && tables[hop].sameEdge(rows[hop], row);
  }

  /** Whether some start is left with these breaks. */
  boolean mayBreakAt(long breaks) {
    return (breaks & ~starts) == 0 && Long.bitCount(breaks) <= 1;
  }

  /**
   * The ring, once it is closed, from the first start in the dictionary's order that it holds from.
   */
  @Nullable EncodedPath path(long breaks) {
    if (length == 2 && tables[0].edge(rows[0]) == EdgeIds.reversed(tables[1].edge(rows[1]))) {
      return null;
    }
    EncodedPath found = null;
    for (long untried = breaks != 0 ? breaks : starts; untried != 0 && found == null; ) {
      int least = Long.numberOfTrailingZeros(untried);
      for (int hop = least + 1; hop < length; hop++) {
        least =
            (untried >> hop & 1) == 1 && graph.id(nodes[hop]) < graph.id(nodes[least])
                ? hop
                : least;
      }
      untried &= ~(1L << least);
      found = hasValues ? bestChoice(least) : plain(least);
    }
    return found;
  }

  private EncodedPath plain(int start) {
    long[] hops = new long[2 * length];
    for (int i = 0; i < length; i++) {
      int hop = (start + i) % length;
      hops[2 * i] = tables[hop].edge(rows[hop]);
      hops[2 * i + 1] = graph.id(nodes[(hop + 1) % length]);
    }
    return new EncodedPath(
        graph.id(nodes[start]), graph.id(nodes[start]), length, 1, hops, EncodedPath.NONE);
  }

  /** Goes round once, and keeps each choice of statements so far that no other dominates. */
  private @Nullable EncodedPath bestChoice(int start) {
    Payload whole = Payload.wholePaths(Cycles.ALL);
    List<EncodedPath> choices = List.of(whole.origin(graph.id(nodes[start])));
    for (int i = 0; i < length && !choices.isEmpty(); i++) {
      int hop = (start + i) % length;
      HopTable table = tables[hop];
      HopOrder order = table.source().order();
      List<EncodedPath> longer = new ArrayList<>();
      for (int row = rows[hop]; isOfHop(row, hop); row++) {
        BigDecimal[] values = graph.values(table, row);
        for (EncodedPath choice : choices) {
          if (order.admits(choice.trace(), values)) {
            EncodedPath next =
                requireNonNull(whole.extend(choice, table.edge(row), graph.id(table.to()[row])));
            next = whole.charge(next, table.charge(row), terms.listsCharges());
            longer.add(order.isNone() ? next : order.after(next, table.statements()[row], values));
          }
        }
      }
      terms.dominance().prune(longer);
      choices = longer;
    }
    return choices.isEmpty() ? null : choices.get(0);
  }
}
