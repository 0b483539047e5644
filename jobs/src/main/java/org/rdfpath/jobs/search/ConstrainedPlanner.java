package org.rdfpath.jobs.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.library.bfs.Tentative;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.library.order.ChooseBest;
import org.rdfpath.jobs.library.order.Constraint;
import org.rdfpath.jobs.library.rings.EachRingOnce;
import org.rdfpath.jobs.library.rings.KeepReturning;
import org.rdfpath.jobs.pattern.Charging;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Union;

/**
 * Plans {@link Constrained} steps. Where the edges fit in a task and the steps have a fitting
 * shape, each task finds its paths alone. Otherwise, and if such a task gives up, stages do, which
 * any steps and any size allow.
 */
public final class ConstrainedPlanner {
  /** If the best paths of the relaxed problem break the rule, so many times as many are tried. */
  private static final int SPARE = 8;

  private final PatternPlanner planner;
  private final Constrained asked;
  private final Constraint constraint;

  public ConstrainedPlanner(PatternPlanner planner, Constrained asked) {
    this.planner = planner;
    this.asked = asked;
    this.constraint = asked.constraint();
  }

  public Traversal<EncodedPath> plan() {
    PhysicalNode<EncodedPath> found =
        new InTaskPlanner(planner, asked, constraint)
            .plan(this::byStages)
            .orElseGet(() -> byStages(asked.wanted()));
    return planner
        .steps(asked.wanted(), asked.shortest(), asked.cap())
        .capped(new Traversal<>(found, asked.wanted(), planner.store(), false, Edges.NONE));
  }

  /** The paths, of which a payload is held. Rings are each given once. */
  private PhysicalNode<EncodedPath> byStages(Payload payload) {
    int lead = asked.beforeDeferring();
    List<Op> rest = asked.steps().subList(lead, asked.steps().size());
    Optional<List<List<Op>>> shapes =
        asked.rings() ? RingShapes.of(asked.steps()) : Optional.empty();
    PhysicalNode<EncodedPath> paths;
    if (shapes.isPresent() && !shapes.get().isEmpty()) {
      paths = Union.of(shapes.get().stream().map(this::meeting).toList());
    } else {
      Traversal<EncodedPath> before = lead(asked.steps().subList(0, lead));
      paths = rest.isEmpty() ? closed(before).node() : searching(before, rest);
    }
    if (asked.rings()) {
      paths = new EachRingOnce(constraint.dominance()).of(paths);
    } else if (rest.isEmpty() || !(rest.get(rest.size() - 1) instanceof Op.Searches)) {
      // One path can come about by several choices of statements, and with its search's end at
      // several places.
      paths = new ChooseBest(constraint, Shortest.ANY, Shortest.ANY).of(paths);
    }
    return payload.hops()
        ? paths
        : paths.then("keep only " + payload.text(), new PathOperators.Project(payload));
  }

  private Traversal<EncodedPath> lead(List<Op> steps) {
    Payload whole = constraint.payload();
    int searched = Search.upToRun(steps);
    Traversal<EncodedPath> start =
        searched == 0
            ? planner.origins(asked.starts(), asked.steps(), whole)
            : planner.along(
                asked.starts(),
                steps.subList(0, searched),
                whole,
                Search.Wanted.all(whole),
                asked.shortest());
    StepPlanner plain = planner.steps(whole, asked.shortest(), 0);
    return (asked.rings() ? plain.under(constraint) : plain)
        .plan(start, steps.subList(searched, steps.size()));
  }

  /**
   * The rings of one shape. In their second half, only the paths go on that can get back in time.
   */
  private PhysicalNode<EncodedPath> meeting(List<Op> shape) {
    int[] hops =
        IntStream.range(0, shape.size()).filter(i -> !Ops.staysPut(shape.get(i))).toArray();
    StepPlanner steps = planner.steps(constraint.payload(), asked.shortest(), 0).under(constraint);
    Traversal<EncodedPath> paths = planner.origins(asked.starts(), shape, constraint.payload());
    int done = 0;
    for (int toGo = hops.length / 2; toGo > 0; toGo--) {
      int next = hops[hops.length - toGo];
      List<Op> back =
          shape.stream()
              .skip(next)
              .map(Ops::edgesOf)
              .filter(Objects::nonNull)
              .<Op>map(edges -> new Op.Follow(edges, "the ways back"))
              .toList();
      PhysicalNode<EncodedPath> ways =
          planner
              .along(
                  asked.starts(),
                  Ops.concat(shape.subList(0, Ops.firstKeeps(shape)), Ops.reversed(back)),
                  Payload.PAIRS,
                  Search.Wanted.all(Payload.PAIRS),
                  Shortest.ANY)
              .shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START)
              .node();
      paths =
          steps
              .plan(paths, shape.subList(done, next))
              .shuffled("shuffle by last node and start", PathOrder.BY_END_AND_START);
      paths = paths.with(new KeepReturning(paths.node(), ways, toGo));
      done = next;
    }
    return closed(steps.plan(paths, shape.subList(done, shape.size()))).node();
  }

  private Traversal<EncodedPath> closed(Traversal<EncodedPath> paths) {
    MapOperator<EncodedPath, EncodedPath> closed =
        path -> path.length() > 0 && path.end() == path.start() ? path : null;
    return asked.rings() ? paths.then("keep those that end at their start", closed) : paths;
  }

  /** The best paths of steps that have searches: under the relaxed rule first, if that may do. */
  private PhysicalNode<EncodedPath> searching(Traversal<EncodedPath> before, List<Op> rest) {
    Shortest wanted = asked.shortest();
    if (!constraint.limitsRevisits() || (wanted.isAll() && wanted.byCost())) {
      return best(before, rest, constraint, wanted);
    }
    Traversal<EncodedPath> incoming = before.with(Read.of(Fallback.INCOMING, before.node()));
    List<Shortest> attempts = new ArrayList<>();
    if (!wanted.isSeveral()) {
      attempts.add(wanted);
    }
    if (!wanted.isAll()) {
      attempts.add(new Shortest(SPARE * wanted.count(), wanted.byCost()));
    }
    PhysicalNode<EncodedPath> plan = best(incoming, rest, constraint, wanted);
    for (int i = attempts.size() - 1; i >= 0; i--) {
      Tentative relaxed =
          new Tentative(best(incoming, rest, constraint.relaxed(), attempts.get(i)));
      plan = new Fallback(i == 0 ? before.node() : incoming.node(), relaxed, "it gives up", plan);
    }
    return plan;
  }

  private PhysicalNode<EncodedPath> best(
      Traversal<EncodedPath> before, List<Op> rest, Constraint held, Shortest kept) {
    StepPlanner steps = planner.steps(held.payload(), kept, 0).under(held);
    Search search = asked.asSearch();
    Op.Search last = search.last().orElse(null);
    Traversal<EncodedPath> found =
        last == null
            ? steps.plan(before, rest)
            : new DeferringPlanner(steps, held)
                .plan(
                    steps.plan(before, rest.subList(0, rest.size() - 1)),
                    last,
                    stop(search, last, kept));
    return new ChooseBest(held, asked.shortest(), kept).of(closed(found).node());
  }

  /** A search that ends the steps need go no further than its best paths to named targets. */
  private Stop stop(Search search, Op.Search last, Shortest kept) {
    IdSet.Ranges starts = asked.starts().ids();
    IdSet.Ranges targets =
        !asked.rings() ? search.targets().orElse(null) : asked.starts().isOne() ? starts : null;
    return starts != null
            && targets != null
            && (double) starts.size() * (double) targets.size() <= LevelStrategy.MAX_PAIRS
            && !Charging.mayBeNegative(last.body(), planner.store())
            && planner.use(Technique.STOP_AT_TARGET)
        ? new Stop.BelowTargets(starts, targets, asked.rings() ? kept.returning() : kept)
        : new Stop.Never();
  }
}
