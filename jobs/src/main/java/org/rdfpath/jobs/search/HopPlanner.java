package org.rdfpath.jobs.search;

import java.util.List;
import org.rdfpath.jobs.library.join.Hop;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;

/** Plans the two simplest steps, following edges and checking nodes, for records of any type. */
record HopPlanner(PatternPlanner planner) {
  /** Plans one hop, as part of the query's {@code step}. */
  interface Joiner<T> {
    Traversal<T> join(Traversal<T> records, Hop hop, String step);
  }

  /** ConditionPlanner that read no file become part of the join before them. */
  <T> Traversal<T> plan(Traversal<T> start, List<Op> ops, Joiner<T> joiner) {
    ConditionPlanner conditions = planner.conditions();
    Traversal<T> records = start;
    int at = 0;
    while (at < ops.size()) {
      int from = at++;
      if (ops.get(from) instanceof Op.Keep keep) {
        records = records.keep(conditions.filter(keep.condition()), OpText.of(List.of(keep)));
      } else if (ops.get(from) instanceof Op.FollowWhere where) {
        records = planner.charges().follow(records, where, true);
      } else if (ops.get(from) instanceof Op.Follow follow) {
        while (at < ops.size()
            && ops.get(at) instanceof Op.Keep keep
            && !conditions.filter(keep.condition()).reads()) {
          at++;
        }
        NodeFilter far = conditions.all(Ops.conditions(ops.subList(from + 1, at)));
        records =
            joiner.join(
                records,
                new Hop(follow.edges(), far, OpText.of(ops.subList(from, at))),
                follow.step());
      }
    }
    return records;
  }
}
