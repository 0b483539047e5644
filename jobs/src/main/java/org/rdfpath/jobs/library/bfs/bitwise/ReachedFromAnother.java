package org.rdfpath.jobs.library.bfs.bitwise;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * The nodes that a search reaches from any start other than themselves; some more than once. It is
 * one bit-parallel search however many starts there are: a start's bits are those of its id and
 * their complement, so the bits of any other start include one that the node's own lack.
 *
 * @param level takes the {@link BitSearch#FRONTIER}, and gives each node reached once and in order
 */
public record ReachedFromAnother(
    PhysicalNode<EncodedPath> input,
    String path,
    PhysicalNode<ReachedNode> level,
    int maxHops,
    double rows)
    implements PhysicalNode.Unary<EncodedPath, EncodedPath> {
  @Override
  public String text() {
    return "search " + path + " from all of these at once, for the nodes that another reaches";
  }

  @Override
  public RecordType<EncodedPath> type() {
    return EncodedPath.Type.INSTANCE;
  }

  @Override
  public List<Branch> branches() {
    return List.of(new Branch("each level, before the bits that are not new are dropped", level));
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> starts, Executor executor) throws IOException {
    Flow<ReachedNode> seeds =
        starts.apply("", ReachedNode.Type.INSTANCE, new OwnBits(), starts.rows());
    Flow<ReachedNode> reached =
        new BitLevels(level, maxHops, new long[0]).run(seeds, executor, (hop, found) -> {});
    return reached.apply("", type(), new WithOtherBits(), reached.rows());
  }

  /** A start with its own bits. */
  record OwnBits() implements MapOperator<EncodedPath, ReachedNode> {
    @Override
    public ReachedNode map(EncodedPath start) {
      return new ReachedNode(start.end(), new long[] {start.end(), ~start.end()});
    }
  }

  /** The node, if it has a bit that is not its own. */
  record WithOtherBits() implements MapOperator<ReachedNode, EncodedPath> {
    @Override
    public @Nullable EncodedPath map(ReachedNode reached) {
      long id = reached.node();
      return ((reached.sources()[0] & ~id) | (reached.sources()[1] & id)) != 0
          ? EncodedPath.at(id)
          : null;
    }
  }
}
