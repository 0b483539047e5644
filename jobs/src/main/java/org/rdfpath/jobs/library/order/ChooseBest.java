package org.rdfpath.jobs.library.order;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.Fallback;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * The choice that the searches under a {@link Constraint} have put off. Paths compete if they have
 * the same start, and are the same from the end of their last search on. So in {@code pays(*) >
 * cashes}, each way to cash gets the best chain of payments that is in time for it.
 *
 * @param kept how many paths the searches have kept, which under a relaxed rule may be more than
 *     are {@code wanted}. If too few of them obey the rule, it gives up
 */
public record ChooseBest(Constraint constraint, Shortest wanted, Shortest kept)
    implements Operator<EncodedPath, EncodedPath> {
  /** The plan that chooses among some paths. */
  public PhysicalNode<EncodedPath> of(PhysicalNode<EncodedPath> paths) {
    MapOperator<EncodedPath, EncodedPath> competing =
        path -> constraint.isHopeless(path) ? null : path.withScope(rest(path));
    return paths
        .then("set paths apart by what follows their last search", competing)
        .shuffle("shuffle by last node and start", constraint.order())
        .then("keep " + wanted.text() + " that " + (wanted.isSeveral() ? "hold" : "holds"), this);
  }

  /** The node at which a path's last search has ended, and the hops after it. */
  private static long[] rest(EncodedPath path) {
    int from = path.trace().searched();
    long[] rest = new long[path.hops().length - 2 * from + 1];
    rest[0] = path.node(from);
    System.arraycopy(path.hops(), 2 * from, rest, 1, rest.length - 1);
    return rest;
  }

  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    return new Sink<>() {
      /** The paths of this group so far. One may come several times, with other traces. */
      private final Set<LongList> seen = new HashSet<>();

      private @Nullable EncodedPath best;
      private int chosen;

      @Override
      public void accept(EncodedPath path) throws IOException {
        if (best == null || PathOrder.BY_END_AND_START.compareGroups(path, best) != 0) {
          finish();
          best = path;
        }
        boolean competes =
            wanted.isAll()
                ? wanted.compareRank(path, best) == 0
                : chosen < wanted.count() && seen.size() < kept.count();
        if (competes
            && seen.add(LongArrayList.wrap(path.hops()))
            && (constraint.enforced() || constraint.allows(path))) {
          chosen++;
          out.accept(path.withScope(EncodedPath.NONE).withTrace(path.trace().searchedUpTo(0)));
        }
      }

      @Override
      public void finish() {
        boolean tooFew =
            wanted.isAll()
                ? chosen == 0 && best != null
                : chosen < wanted.count() && seen.size() == kept.count();
        seen.clear();
        chosen = 0;
        if (tooFew) {
          task.report(new Fallback.GaveUp());
        }
      }
    };
  }
}
