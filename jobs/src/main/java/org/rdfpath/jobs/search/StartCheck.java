package org.rdfpath.jobs.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Keeps the paths that meet a condition with {@code start()} in it, such as {@code [not ^knows =
 * equals(start())]}. Such a condition is about a pair of nodes, so no set of nodes can stand for
 * it. Each task decides it for each path, by seeking in the store.
 *
 * @param parts the largest parts of the condition that do not mention the start
 * @param filters for each of those, the ordinary filter that decides it
 */
record StartCheck(
    PhysicalNode<EncodedPath> input,
    Cond condition,
    List<Cond> parts,
    List<NodeFilter> filters,
    double rows)
    implements PhysicalNode.SameType<EncodedPath> {

  static Traversal<EncodedPath> of(
      Traversal<EncodedPath> paths, Cond condition, PatternPlanner planner) {
    List<Cond> parts = Conds.partsWithoutStart(condition).toList();
    List<NodeFilter> filters = parts.stream().map(planner.conditions()::filter).toList();
    long edges = Ops.allEdges(Conds.stepsWithStart(condition).toList()).count(planner.store());
    // Seeks in any order are fast only while the pages stay in memory.
    boolean inAnyOrder =
        AdjacencyList.fit(edges, new Sizing(planner.conf()))
            && filters.stream().noneMatch(NodeFilter::reads);
    Traversal<EncodedPath> input = inAnyOrder ? paths : paths.inNodeOrder();
    return input.with(
        new StartCheck(
            input.node(),
            condition,
            parts,
            filters,
            input.node().rows() * Traversal.UNKNOWN_SHARE));
  }

  @Override
  public String text() {
    return "keep [" + OpText.of(condition) + "], for each path";
  }

  @Override
  public List<Branch> branches() {
    return NodeFilter.all(filters).sets();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> paths, Executor executor) throws IOException {
    List<NodeTest> tests = new ArrayList<>();
    for (NodeFilter filter : filters) {
      tests.add(filter.prepare(executor));
    }
    return paths.apply(
        text(), new Step(condition, parts, tests), paths.rows() * Traversal.UNKNOWN_SHARE);
  }

  private record Step(Cond condition, List<Cond> parts, List<NodeTest> tests)
      implements Operator<EncodedPath, EncodedPath> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
      StartConditions compiler = new StartConditions(parts, tests, task);
      LongPredicate holds = compiler.of(condition);
      return path -> {
        compiler.startAt(path.start());
        if (holds.test(path.end())) {
          out.accept(path);
        }
      };
    }
  }
}
