package org.rdfpath.jobs.path.plan;

import java.util.List;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.parser.QueryText;

/**
 * Cuts a query that ends in {@code longest()} into the steps before, in and after its search.
 *
 * @param offset where the call stands in the text, for errors
 */
record LongestTranslator(QueryText text, int offset) {
  /** The plan for {@code start :: steps.longest()}. */
  ResultNode.LongestPath plan(PathNode start, List<Op> steps, Shortest shortest) {
    int at = Ops.afterLastSearch(steps) - 1;
    if (at < 0) {
      throw text.error(offset, "longest() follows a search, as in * :: depends(*).longest()");
    }
    if (!(steps.get(at) instanceof Op.Searches searches)
        || searches.run().size() > 1
        || Ops.everyOp(steps).filter(Op.Searches.class::isInstance).count() > 1) {
      throw text.error(
          offset,
          "longest() takes one search, outside any group; for two kinds of edges, write (a | b)(*)");
    }
    Op.Search search = searches.lastSearch();
    List<Op> ending = Ops.concat(Ops.keeps(search.last()), steps.subList(at + 1, steps.size()));
    if (Ops.afterLastUseOfStart(Ops.concat(search.body(), ending)) > 0) {
      throw text.error(offset, "longest() cannot test start() in or after its search");
    }
    List<Op> beginning =
        Ops.concat(steps.subList(0, at), search.optional() ? List.of() : search.body());
    return new ResultNode.LongestPath(
        PathNodes.distinctAfter(start, beginning, shortest),
        search.body(),
        search.maxHops() - (search.optional() ? 0 : 1),
        ending);
  }
}
