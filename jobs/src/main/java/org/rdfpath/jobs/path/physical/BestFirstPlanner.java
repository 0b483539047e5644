package org.rdfpath.jobs.path.physical;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.bestfirst.BestFirstSearch;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.BestFirst;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.jobs.plan.Growth;

/** Plans a {@link BestFirst}. */
record BestFirstPlanner(PathPlanner planner) {
  Traversal<EncodedPath> plan(BestFirst node, Traversal<EncodedPath> starts) {
    Op.Search search = node.search();
    Payload payload = PathNodes.payload(node);
    Edges edges = Ops.allEdges(search.body());
    Shortest shortest = planner.options().shortest();
    WalkEstimator costs = new WalkEstimator(planner.store());
    double ends =
        search.last().stream()
            .mapToDouble(condition -> costs.nodes(condition).rows())
            .reduce((double) edges.reversed().nodes(planner.store()), Math::min);
    double paths = ends * (shortest.isSeveral() ? shortest.count() : 1);
    BestFirstSearch found =
        new BestFirstSearch(
            starts.node().serving(search.step()),
            OpText.of(search),
            legs(search.body(), payload.isBackward()),
            search.maxHops(),
            planner.conditions().all(search.last()),
            payload,
            shortest,
            node.cycles(),
            planner.options().listsCharges(),
            Growth.times(Math.max(paths, (double) edges.count(planner.store()))),
            Growth.times(paths).of(starts.node().rows()));
    return starts.with(found, false).arrivingBy(edges);
  }

  /** A node between two edges goes with the one that reaches it, as the path reads forwards. */
  private List<BestFirstSearch.LegPlan> legs(List<Op> body, boolean backward) {
    int[] moves = IntStream.range(0, body.size()).filter(i -> !Ops.staysPut(body.get(i))).toArray();
    List<BestFirstSearch.LegPlan> legs = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < moves.length; i++) {
      int to = i + 1 == moves.length ? body.size() : backward ? moves[i] + 1 : moves[i + 1];
      Op move = body.get(moves[i]);
      legs.add(
          new BestFirstSearch.LegPlan(
              halt(body.subList(from, moves[i])),
              requireNonNull(Ops.edgesOf(move)),
              move instanceof Op.FollowWhere where
                  ? planner.conditions().charges().table(where)
                  : null,
              halt(body.subList(moves[i] + 1, to))));
      from = to;
    }
    return legs;
  }

  private BestFirstSearch.HaltPlan halt(List<Op> ops) {
    int keeps = Ops.firstKeeps(ops);
    return new BestFirstSearch.HaltPlan(
        planner.conditions().all(Ops.conditions(ops.subList(0, keeps))),
        ops.stream()
            .skip(keeps)
            .map(op -> planner.conditions().charges().price(((Op.Charge) op).path()))
            .toList());
  }
}
