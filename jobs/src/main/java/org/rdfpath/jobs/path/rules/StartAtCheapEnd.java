package org.rdfpath.jobs.path.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.PathUnion;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Charging;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.Rewrites;
import org.rdfpath.jobs.pattern.WalkEstimator;

/**
 * Finds the paths up to a selective condition backwards, from the nodes that meet it, and goes on
 * forwards from there. As written, this query would search from every node:
 *
 * <pre>{@code
 * start at every node           =>  find knows(*3) [equals(x)] backwards, by:
 * search knows(*3) [equals(x)]        start at [equals(x)]
 * traverse age                        search ^knows(*3)
 *                                   traverse age
 * }</pre>
 *
 * <p>{@link PathNode.Backwards} says why the paths are the same. Each condition of the query is
 * tried as the turning point, and the one that is expected to save most is taken.
 */
final class StartAtCheapEnd implements PathRule {
  /** Each place that is tried costs an estimate of the steps before it. */
  private static final int MAX_STEPS = 64;

  /** A run of n searches needs 2^(n-1) plans. */
  private static final int MAX_RUN = 4;

  /** The most alternatives of a group that are planned apart. */
  private static final int MAX_BRANCHES = 8;

  /** A way to the paths that are at some place of a query, and the work that it saves. */
  private record Choice(PathNode paths, int taken, double saving) {}

  @Override
  public String effect() {
    return "the paths up to a selective condition are found backwards from it";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof ResultNode result)
        || result.input() instanceof ResultNode
        || !(PathNodes.leaf(node) instanceof PathNode.Start start)) {
      return node;
    }
    List<Op> steps = PathNodes.steps(node);
    Choice best = null;
    for (int end = Ops.firstKeeps(steps) + 1; end <= Math.min(steps.size(), MAX_STEPS); end++) {
      if (endsInConditions(steps, end)) {
        List<Op> prefix = steps.subList(0, end);
        Choice choice =
            (Ops.canReverse(prefix)
                    ? backwards(start, prefix, merges(result, steps, start), estimates)
                    : byBranches(start, prefix, estimates))
                .orElse(null);
        best = choice != null && (best == null || choice.saving() > best.saving()) ? choice : best;
      }
    }
    if (best == null) {
      return node;
    }
    PathNode paths = PathNodes.after(best.paths(), steps.subList(best.taken(), steps.size()));
    return result.withInput(
        result.input() instanceof PathNode.DropRepeats repeats ? repeats.withInput(paths) : paths);
  }

  private static boolean endsInConditions(List<Op> steps, int end) {
    Op last = steps.get(end - 1);
    return last instanceof Op.Searches searches
        ? !searches.lastSearch().last().isEmpty()
        : last instanceof Op.Keep && (end == steps.size() || !(steps.get(end) instanceof Op.Keep));
  }

  /** Whether the query as written could merge the paths at each node. */
  private static boolean merges(ResultNode result, List<Op> steps, PathNode.Start start) {
    return (result instanceof ResultNode.Ends
            || (result instanceof ResultNode.Aggregate aggregate
                && !aggregate.grouping().hasStart()))
        && Ops.afterLastSearch(steps) == 0
        && start.payload().cycles() == Cycles.ALL;
  }

  /**
   * A group that has searches cannot be turned round as a whole. But if no search follows it, the
   * paths are those of each of its alternatives in its place.
   */
  private static Optional<Choice> byBranches(
      PathNode.Start start, List<Op> prefix, Estimates estimates) {
    int at = Ops.afterLastSearch(prefix) - 1;
    if (at < 0
        || !(prefix.get(at) instanceof Op.Either either)
        || either.branches().size() > MAX_BRANCHES) {
      return Optional.empty();
    }
    List<PathNode> parts = new ArrayList<>();
    double saving = 0;
    boolean turned = false;
    for (List<Op> branch : either.branches()) {
      List<Op> steps =
          Rewrites.withLastConditions(
              Ops.concat(
                  Ops.concat(prefix.subList(0, at), branch),
                  prefix.subList(at + 1, prefix.size())));
      Optional<Choice> choice =
          Ops.canReverse(steps) ? backwards(start, steps, false, estimates) : Optional.empty();
      parts.add(
          choice
              .map(
                  found ->
                      PathNodes.after(found.paths(), steps.subList(found.taken(), steps.size())))
              .orElse(PathNodes.after(start, steps)));
      saving += choice.map(Choice::saving).orElse(0.0);
      turned |= choice.isPresent();
    }
    return turned
        ? Optional.of(new Choice(PathUnion.of(prefix, parts), prefix.size(), saving))
        : Optional.empty();
  }

  private static Optional<Choice> backwards(
      PathNode.Start start, List<Op> prefix, boolean merges, Estimates estimates) {
    WalkEstimator walks = estimates.walks();
    List<Op> steps = upToLastSearch(prefix);
    int searched = Ops.afterLastSearch(steps);
    if (!hasPlainRuns(steps)
        || (estimates.options().shortest().mayLoop() && searched > 0)
        || (start.isOneNode() && Reversal.isOneSearch(steps))) {
      return Optional.empty();
    }
    double forward = walks.walk(start.nodes(), steps, merges).work();
    if (!estimates.isWorthImproving(forward)) {
      return Optional.empty();
    }
    Reversal reversal = Reversal.of(start, steps, Payload.BACKWARD_PATHS, walks);
    WalkEstimator.Walk backward = walks.walk(reversal.start().nodes(), reversal.steps(), false);
    if (!estimates.pays(forward, backward.work())) {
      return Optional.empty();
    }
    boolean exact =
        searched == 0
            || (Reversal.isOneSearch(steps)
                && (start.payload().cycles() == Cycles.ALL || Ops.hasOnlySimplePaths(steps)));
    PathNode.Backwards paths =
        new PathNode.Backwards(
            steps,
            plan(reversal),
            exact,
            shadowed(start, steps, walks),
            start.payload(),
            backward.rows());
    return Optional.of(new Choice(paths, steps.size(), forward - backward.work()));
  }

  /**
   * A search keeps one path for each of its own ends, so the steps after it only say which ends are
   * wanted.
   */
  private static List<Op> upToLastSearch(List<Op> steps) {
    int searched = Ops.afterLastSearch(steps);
    if (steps.stream().skip(searched).allMatch(Ops::staysPut)) {
      return searched == 0 ? steps : steps.subList(0, searched);
    }
    return searched == 0
        ? steps
        : Rewrites.withLastConditions(
            Ops.concat(
                steps.subList(0, searched),
                Ops.keeps(
                    List.of(
                        new Cond.Reaches(
                            Charging.without(steps.subList(searched, steps.size())))))));
  }

  /**
   * In a run of searches a path may give way to an earlier search's. That is seen to only at the
   * end.
   */
  private static boolean hasPlainRuns(List<Op> steps) {
    return IntStream.range(0, steps.size())
        .allMatch(
            i ->
                !(steps.get(i) instanceof Op.Searches searches)
                    || searches.run().size() <= (i == steps.size() - 1 ? MAX_RUN : 1));
  }

  /**
   * For steps that end in a run of searches, the starts from which it reaches a wanted end without
   * some of the later ones. From no other start can a path have given way to an earlier search's.
   */
  private static @Nullable PathNode shadowed(
      PathNode.Start start, List<Op> steps, WalkEstimator walks) {
    if (!(steps.get(steps.size() - 1) instanceof Op.Searches searches)
        || searches.run().size() == 1) {
      return null;
    }
    Payload pairs = new Payload(Payload.Detail.PRESENCE, true, true, Cycles.ALL);
    List<Op.Search> run = searches.run();
    List<PathNode> parts = new ArrayList<>();
    // Each bit stands for a search after the first, and all of them together are the run itself.
    for (int taken = 0; taken < (1 << (run.size() - 1)) - 1; taken++) {
      List<Op> shorter = new ArrayList<>(steps.subList(0, steps.size() - 1));
      for (int i = 0; i < run.size(); i++) {
        if (i == 0 || (taken >> (i - 1) & 1) == 1) {
          shorter.add(new Op.Searches(List.of(run.get(i))));
        }
      }
      shorter.addAll(Ops.keeps(searches.lastSearch().last()));
      parts.add(plan(Reversal.of(start, shorter, pairs, walks)));
    }
    return PathUnion.of(PathNodes.steps(parts.get(0)), parts);
  }

  private static PathNode plan(Reversal reversal) {
    return PathNodes.after(reversal.start(), reversal.steps());
  }
}
