package org.rdfpath.jobs.query;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.PathOrder;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.QueryOptions;
import org.rdfpath.store.Store;

/** Which nodes some operations lead to from which, as SPARQL's property paths ask it. */
public final class Reachability {
  /**
   * A search never ends at its start, and here it may. So starts travel as ids that no node has.
   */
  private static final long DISGUISE = 1L << 44;

  private static final Payload PAIRS =
      new Payload(Payload.Detail.PRESENCE, true, false, Cycles.ALL);

  private Reachability() {}

  /** Each pair of a start and an end once, given the starts as last nodes in any order. */
  public static Flow<EncodedPath> pairs(Flow<EncodedPath> starts, List<Op> ops, Store store)
      throws IOException {
    Flow<EncodedPath> disguised =
        starts.apply(
            "",
            (task, out) ->
                start ->
                    out.accept(EncodedPath.summary(start.end(), start.end() + DISGUISE, 0, 1)));
    Walk<EncodedPath> reached =
        new PathEvaluator(new Context(starts.runner(), store, QueryOptions.DEFAULT), PAIRS)
            .run(new Walk<>(disguised, PAIRS, store, starts.rows() <= 1, null), ops);
    return reached
        .shuffled("shuffle by pair", PathOrder.BY_END_AND_START)
        .flow()
        .apply(
            "",
            (task, out) ->
                pair -> out.accept(EncodedPath.summary(pair.end(), pair.start() - DISGUISE, 0, 1)));
  }
}
