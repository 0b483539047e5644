package org.rdfpath.jobs.plan;

import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Result;

/**
 * Runs a search from many starts as a bit-parallel one: a record for each node with a bit for each
 * start, not a record for each pair. It applies to {@code * :: knows(*).count()}.
 *
 * <p>The bits give the number of paths for each end, each start or each length, but for no two of
 * those together. So after the search, only the ends can be tested or followed.
 */
final class SearchBitwise implements Rule {

  @Override
  public Optional<Plan> apply(Plan plan, Estimates estimates) {
    List<Op> ops = plan.ops().subList(Ops.firstKeeps(plan.ops()), plan.ops().size());
    boolean manyStarts = plan.starts() == null || plan.starts().size() > 1;
    if (!manyStarts
        || plan.payload().hops()
        || Ops.afterLastSearch(ops) != 1
        || !(ops.get(0) instanceof Op.Searches searches)) {
      return Optional.empty();
    }
    Op.Search search = searches.run().get(0);
    boolean countsEveryShortest =
        plan.options().shortest() == Shortest.ALL
            && plan.payload().detail() == Payload.Detail.COUNTS;
    if (searches.run().size() > 1
        || !Ops.arePlain(search.body())
        || countsEveryShortest
        || plan.limit() != Result.NO_LIMIT) {
      return Optional.empty();
    }
    boolean endsOnly = !plan.needed().start() && !plan.needed().length();
    boolean ignoresEnds =
        !(plan.result() instanceof Result.Summary summary)
            || summary.function() == AggregateFunction.COUNT;
    return endsOnly || (ignoresEnds && ops.size() == 1 && search.last().isEmpty())
        ? Optional.of(plan)
        : Optional.empty();
  }
}
