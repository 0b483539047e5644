package org.rdfpath.jobs.library.bfs.bitwise;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * The nodes that a search reaches from any start other than themselves; some come more than once.
 *
 * <p>It needs only 128 bits for each node, however many starts there are. A start sends the bits of
 * its id and their complement. The id of any other start differs in some bit, so a node has been
 * reached from another exactly if it has got a bit that it did not send.
 */
public record ReachedFromAnother(
    PhysicalNode<EncodedPath> input, String path, BitLevels levels, double rows)
    implements PhysicalNode.SameType<EncodedPath> {
  @Override
  public String text() {
    return "search " + path + " from all of these at once, for the nodes that another reaches";
  }

  @Override
  public List<Branch> branches() {
    return levels.branches();
  }

  @Override
  public Flow<EncodedPath> apply(Flow<EncodedPath> starts, Executor executor) throws IOException {
    Flow<ReachedNode> seeds =
        starts.apply("", ReachedNode.Type.INSTANCE, new OwnBits(), starts.rows());
    Flow<ReachedNode> reached = levels.run(seeds, new long[0], executor, (hop, found) -> {});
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
