package org.rdfpath.jobs.search;

import java.util.List;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.bfs.bitwise.BitLevels;
import org.rdfpath.jobs.library.bfs.bitwise.BitSearch;
import org.rdfpath.jobs.library.bfs.bitwise.ReachedFromAnother;
import org.rdfpath.jobs.library.bfs.bitwise.ReachedNode;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Store;

/**
 * Searches from many starts at once, with a record for each node and a bit in it for each start.
 * That suits {@code * :: knows(*).count()}, where a record for each pair of nodes would be far too
 * many.
 *
 * <p>The bits tell how many paths there are for each end, each start or each length, but not for
 * each end and start: so it can answer {@code .count(by end)}, and cannot list the pairs.
 */
record BitwiseStrategy(PatternPlanner planner, Search search) implements Strategy {
  /** For so many starts it follows an edge in the time that a local search takes for one. */
  private static final double STARTS_PER_EDGE = 16;

  @Override
  public boolean applies() {
    Payload wanted = search.wanted().payload();
    Op.Search last = search.last().orElse(null);
    if (last == null || wanted.hops() || !planner.allows(Technique.SEARCH_BITWISE)) {
      return false;
    }
    boolean byEnd = !wanted.start() && !wanted.length();
    // For each length the bits also tell the lowest start, which is all that a diameter asks.
    boolean byStartOrLength =
        !search.wanted().ends()
            && last.last().isEmpty()
            && (wanted.start() != wanted.length() || wanted.detail() == Payload.Detail.PRESENCE);
    return (byEnd || byStartOrLength)
        && search.starts().areBareNodes()
        && !search.starts().isOne()
        && search.payload().start()
        && search.shortest().isOne()
        && search.shortest().followsLevels()
        && search.cap() == 0
        && Ops.arePlain(Ops.concat(search.before(), last.body()));
  }

  /** Whether it is only asked which nodes are reached, for which one round serves all starts. */
  private boolean needsOneRound() {
    return search.wanted().payload().equals(Payload.NODES)
        && search.before().isEmpty()
        && !search.shortest().mayReturn();
  }

  @Override
  public double expectedWork(SearchSize size) {
    double everyEdge = RECORD_WORK + (needsOneRound() ? 0 : size.starts() / STARTS_PER_EDGE);
    return Math.min(RECORD_WORK / 2 * size.starts() * size.work(), everyEdge * size.edges())
        + size.stagesWork();
  }

  @Override
  public Traversal<EncodedPath> plan(SearchSize size) {
    planner.use(Technique.SEARCH_BITWISE);
    Store store = planner.store();
    Op.Search last = search.last().orElseThrow();
    Payload wanted = search.wanted().payload();
    Edges edges = Ops.allEdges(last.body());
    PhysicalNode<EncodedPath> starts = planner.checkedStarts(search, search.payload()).node();
    long roundSize = BitSearch.roundSize(edges.nodes(store), planner.conf());
    double frontier = needsOneRound() ? starts.rows() : Math.min(starts.rows(), (double) roundSize);
    BitLevels levels =
        new BitLevels(
            hops(search.before(), frontier),
            hops(last.body(), frontier),
            last.maxHops(),
            search.shortest().mayReturn());
    String path = OpText.of(Ops.concat(search.before(), last.endingAt(List.of()).asSteps()));
    double ends = (double) edges.reversed().nodes(store);
    PhysicalNode<EncodedPath> found =
        needsOneRound()
            ? new ReachedFromAnother(starts, path, levels, ends)
            : new BitSearch(
                starts,
                path,
                last.step(),
                levels,
                (int) Ops.fixedLength(search.before()).orElseThrow(),
                (int) Ops.fixedLength(last.body()).orElseThrow(),
                roundSize,
                wanted,
                ends);
    return planner
        .steps(wanted, search.shortest(), 0)
        .plan(new Traversal<>(found, wanted, store, false, edges), Ops.keeps(last.last()));
  }

  /** The plan that takes the bits of a frontier along some steps, and gives each node once. */
  private PhysicalNode<ReachedNode> hops(List<Op> steps, double rows) {
    ReachedNode.Type type = ReachedNode.Type.INSTANCE;
    Traversal<ReachedNode> frontier =
        Traversal.startingAt(
            new BoundInput<>(BitLevels.FRONTIER, type, rows), type, planner.store());
    return new HopPlanner(planner).plan(frontier, steps, Traversal::follow).inNodeOrder().node();
  }
}
