package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.store.EdgeCursor;

/** A condition, ready to be checked by tasks. */
public sealed interface NodeTest extends LongPredicate, Serializable {

  /** What every node passes. */
  static NodeTest always() {
    return new All(List.of());
  }

  /** Checks batches of nodes, which must ascend if the test {@link #reads}. */
  interface Checker {
    /** The indexes of the nodes that pass. */
    BitSet passing(long[] nodes) throws IOException;
  }

  Checker open(Task task);

  /** Whether it reads files, so that nodes should come in order. Otherwise {@link #test} works. */
  default boolean reads() {
    return true;
  }

  @Override
  default boolean test(long node) {
    throw new UnsupportedOperationException("this test reads files");
  }

  /** The node is in a set that every task holds. */
  record In(IdSet ids) implements NodeTest {
    @Override
    public Checker open(Task task) {
      return new SetChecker(ids, task.bufferBytes());
    }

    @Override
    public boolean reads() {
      return false;
    }

    @Override
    public boolean test(long node) {
      return ids.contains(node);
    }
  }

  /** The node is in a set of any size, sorted on disk. */
  record Listed(Dataset<EncodedPath> sorted) implements NodeTest {
    @Override
    public Checker open(Task task) {
      DatasetCursor<EncodedPath> cursor = task.closeLater(new DatasetCursor<>(sorted, task.conf()));
      return nodes -> {
        BitSet passing = new BitSet(nodes.length);
        for (int i = 0; i < nodes.length; i++) {
          EncodedPath found = cursor.seek(EncodedPath.at(nodes[i]), PathOrder.BY_END);
          passing.set(i, found != null && found.end() == nodes[i]);
        }
        return passing;
      };
    }
  }

  /** Some edge leads from the node to one that passes a test which reads no file. */
  record HasEdge(Edges edges, NodeTest far) implements NodeTest {
    @Override
    public Checker open(Task task) {
      return nodes -> {
        BitSet passing = new BitSet(nodes.length);
        for (long edge : edges.ids()) {
          Batch.merge(
              nodes,
              task.store().adjacency(edge),
              (from, to, cursor) -> {
                if (!passing.get(from) && leadsFar(cursor)) {
                  passing.set(from, to);
                }
              });
        }
        return passing;
      };
    }

    private boolean leadsFar(EdgeCursor cursor) {
      long node = cursor.from();
      do {
        if (far.test(cursor.to())) {
          return true;
        }
      } while (cursor.nextOf(node));
      return false;
    }
  }

  /** The operand fails. */
  record Not(NodeTest operand) implements NodeTest {
    @Override
    public Checker open(Task task) {
      Checker checker = operand.open(task);
      return nodes -> {
        BitSet passing = checker.passing(nodes);
        passing.flip(0, nodes.length);
        return passing;
      };
    }

    @Override
    public boolean reads() {
      return operand.reads();
    }

    @Override
    public boolean test(long node) {
      return !operand.test(node);
    }
  }

  /** Every operand passes. */
  record All(List<NodeTest> operands) implements NodeTest {
    @Override
    public Checker open(Task task) {
      List<Checker> checkers = operands.stream().map(operand -> operand.open(task)).toList();
      return nodes -> {
        BitSet passing = new BitSet(nodes.length);
        passing.set(0, nodes.length);
        for (int i = 0; i < checkers.size() && !passing.isEmpty(); i++) {
          passing.and(checkers.get(i).passing(nodes));
        }
        return passing;
      };
    }

    @Override
    public boolean reads() {
      return operands.stream().anyMatch(NodeTest::reads);
    }

    @Override
    public boolean test(long node) {
      for (int i = 0; i < operands.size(); i++) {
        if (!operands.get(i).test(node)) {
          return false;
        }
      }
      return true;
    }
  }
}
