package org.rdfpath.jobs.path.rules;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * Looks terms up in the task that has the rows. Without this, ids are shuffled to meet the
 * dictionary, and their terms are shuffled back to their rows.
 *
 * <pre>{@code
 * traverse knows          =>  traverse knows
 * decode by two shuffles      decode in place
 * }</pre>
 *
 * <p>That needs the terms of the query's edges to fit in a task's memory, or few rows. Otherwise a
 * task reads the dictionary one range at a time.
 */
final class DecodeInPlace implements PathRule {
  @Override
  public String effect() {
    return "terms are looked up where the rows are, if they fit in memory";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof ResultNode.Decode decode) || decode.isTotal()) {
      return node;
    }
    Store store = estimates.store();
    List<IdRange> nodes = new ArrayList<>();
    List<Op> steps = new ArrayList<>(PathNodes.steps(node));
    if (decode.input() instanceof ResultNode.Select select) {
      select.steps().forEach(steps::addAll);
    }
    for (long edge : Ops.allEdges(steps).ids()) {
      nodes.add(store.adjacency(edge).span());
      nodes.add(store.adjacency(EdgeIds.reversed(edge)).span());
    }
    return new ResultNode.Decode(
        decode.input(),
        decode.shape(),
        DecodeMethod.cheapest(store, IdSet.of(nodes), estimates.conf()));
  }
}
