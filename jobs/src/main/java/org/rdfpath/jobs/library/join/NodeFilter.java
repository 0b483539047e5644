package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;
import org.roaringbitmap.RoaringBitmap;

/**
 * A condition in a physical plan. It becomes a {@link NodeTest} once the sets of nodes that it
 * needs have been worked out.
 */
public sealed interface NodeFilter {
  /** What every node passes. */
  static NodeFilter always() {
    return new All(List.of());
  }

  NodeTest prepare(Executor executor) throws IOException;

  /** Whether checking it is known to read files, so that the nodes should come in order. */
  default boolean reads() {
    return false;
  }

  /** The plans of the sets that it needs. */
  default List<PlanNode.Branch> sets() {
    return List.of();
  }

  static NodeFilter all(List<NodeFilter> operands) {
    return operands.size() == 1 ? operands.get(0) : new All(List.copyOf(operands));
  }

  static NodeFilter any(List<NodeFilter> operands) {
    return new Not(new All(operands.stream().<NodeFilter>map(Not::new).toList()));
  }

  /**
   * The most records whose nodes tasks get as a bitmap: any number if the store has few terms, and
   * none if its ids do not fit.
   */
  static long bitmapRows(Store store, Configuration conf) {
    long terms = store.dictionary().all().size();
    long rows = Setting.BITMAP_ROWS.in(conf, 8_000_000);
    return terms > Integer.MAX_VALUE ? -1 : terms <= rows ? Long.MAX_VALUE : rows;
  }

  /** The node is in a set that the plan holds. */
  record In(IdSet ids) implements NodeFilter {
    @Override
    public NodeTest prepare(Executor executor) {
      return new NodeTest.In(ids);
    }
  }

  /** The node is in a set that a loop binds anew for each pass. */
  record Bound(Variable<IdSet> ids) implements NodeFilter {
    @Override
    public NodeTest prepare(Executor executor) {
      return new NodeTest.In(executor.get(ids));
    }
  }

  /**
   * The node is the last of some record of a plan. Tasks get up to {@code bitmapRows} such nodes as
   * a bitmap, and more as a sorted file that they merge with.
   *
   * @param lasting whether the set is the same throughout the query, so that its plan runs once
   */
  record Computed(PhysicalNode<EncodedPath> nodes, long bitmapRows, boolean lasting)
      implements NodeFilter {
    @Override
    public NodeTest prepare(Executor executor) throws IOException {
      return lasting ? executor.once(this, this::compute) : compute(executor);
    }

    @Override
    public List<PlanNode.Branch> sets() {
      return List.of(
          new PlanNode.Branch(
              "a set of nodes, as a bitmap"
                  + (bitmapRows == Long.MAX_VALUE ? "" : " or else a sorted file"),
              nodes));
    }

    private NodeTest compute(Executor executor) throws IOException {
      Engine engine = executor.engine();
      Dataset<EncodedPath> found = executor.flow(nodes).materialize();
      if (found.rows() > bitmapRows) {
        return new NodeTest.Listed(
            Flow.consuming(engine, found)
                .shuffle("sort the nodes", PathOrder.BY_END)
                .materialize());
      }
      RoaringBitmap ids = new RoaringBitmap();
      found.forEach(engine.conf(), node -> ids.add((int) node.end()));
      engine.release(found);
      return new NodeTest.In(new IdSet.Bitmap(ids));
    }
  }

  /**
   * Some edge leads from the node to one that passes {@code far}.
   *
   * @param backwards the same nodes as a set, in case {@code far} turns out too large for a bitmap
   */
  record HasEdge(Edges edges, NodeFilter far, NodeFilter backwards) implements NodeFilter {
    @Override
    public NodeTest prepare(Executor executor) throws IOException {
      NodeTest test = far.prepare(executor);
      return test.reads() ? backwards.prepare(executor) : new NodeTest.HasEdge(edges, test);
    }

    @Override
    public boolean reads() {
      return true;
    }

    @Override
    public List<PlanNode.Branch> sets() {
      return far.sets();
    }
  }

  /** The operand fails. */
  record Not(NodeFilter operand) implements NodeFilter {
    @Override
    public NodeTest prepare(Executor executor) throws IOException {
      return new NodeTest.Not(operand.prepare(executor));
    }

    @Override
    public boolean reads() {
      return operand.reads();
    }

    @Override
    public List<PlanNode.Branch> sets() {
      return operand.sets();
    }
  }

  /** Every operand passes. */
  record All(List<NodeFilter> operands) implements NodeFilter {
    @Override
    public NodeTest prepare(Executor executor) throws IOException {
      List<NodeTest> tests = new ArrayList<>();
      for (NodeFilter operand : operands) {
        tests.add(operand.prepare(executor));
      }
      return new NodeTest.All(tests);
    }

    @Override
    public boolean reads() {
      return operands.stream().anyMatch(NodeFilter::reads);
    }

    @Override
    public List<PlanNode.Branch> sets() {
      return operands.stream().flatMap(operand -> operand.sets().stream()).toList();
    }
  }
}
