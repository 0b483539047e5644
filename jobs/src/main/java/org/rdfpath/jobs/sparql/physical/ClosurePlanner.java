package org.rdfpath.jobs.sparql.physical;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.PathMerge;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.library.join.StartNodes;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.physical.PhysicalPlanner;
import org.rdfpath.jobs.path.plan.Ops;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.PatternTerm;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;

/** Plans a property path that repeats, with the search step of RDFPath. */
record ClosurePlanner(SparqlPlanner planner) {
  PhysicalNode<EncodedSolution> plan(Table.Closure closure) {
    Scope scope = planner.scope();
    PhysicalNode<EncodedPath> pairs =
        new PhysicalPlanner(scope.store(), scope.conf(), QueryOptions.DEFAULT)
            .pairs(starts(closure), !closure.near().isVariable(), closure.steps());
    return pairs
        .serving("property path")
        .then(
            "bind " + closure.written(),
            EncodedSolution.Type.INSTANCE,
            new BindEnds(closure.near(), closure.far()),
            Growth.NONE);
  }

  private PhysicalNode<EncodedPath> starts(Table.Closure closure) {
    EncodedPath.Type type = EncodedPath.Type.INSTANCE;
    Store store = planner.scope().store();
    Table.Stored known = closure.starts();
    if (!closure.near().isVariable()) {
      return new Scan<>(
          "start at the constant", type, Source.of(List.of(EncodedPath.at(closure.near().id()))));
    } else if (known == null) {
      Edges first = closure.canBeEmpty() ? everyEdge() : Ops.allEdges(closure.steps());
      return new Scan<>("start at every node", type, StartNodes.of(first, Payload.NODES, store));
    }
    int slot = closure.near().slot();
    PhysicalNode<EncodedPath> nodes =
        planner
            .solutions(known)
            .then(
                "start at each " + planner.scope().program().name(slot),
                type,
                new NodesOf(slot).then(PathMerge.DISTINCT.inTask()),
                Growth.NONE);
    // A path of no edge leads only from a node of the graph to itself, not from any term.
    return closure.canBeEmpty()
        ? new Traversal<>(nodes, Payload.NODES, store, false, null)
            .keep(
                new NodeFilter.HasEdge(everyEdge(), NodeFilter.always(), NodeFilter.always()),
                "the nodes of the graph")
            .node()
        : nodes;
  }

  private Edges everyEdge() {
    return new Edges(
        planner.scope().predicates(iri -> true).stream()
            .flatMap(id -> Stream.of(EdgeIds.of(id, false), EdgeIds.of(id, true)))
            .toList(),
        "any edge");
  }

  /** The stored term in a slot, as a path of no edge. */
  private record NodesOf(int slot) implements MapOperator<EncodedSolution, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(EncodedSolution row) {
      return row.id(slot) >= 0 ? EncodedPath.at(row.id(slot)) : null;
    }
  }

  /** The solution of a pair of nodes, if they match the ends of the pattern. */
  private record BindEnds(PatternTerm near, PatternTerm far)
      implements MapOperator<EncodedPath, EncodedSolution> {
    @Override
    public @Nullable EncodedSolution map(EncodedPath pair) {
      return far.match(near.match(EncodedSolution.EMPTY, pair.start()), pair.end());
    }
  }
}
