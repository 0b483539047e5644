package org.rdfpath.jobs.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.library.join.JoinStep;
import org.rdfpath.jobs.plan.Cond;
import org.rdfpath.jobs.plan.Op;
import org.rdfpath.jobs.plan.PlanText;

/** Runs the two simplest operations, following edges and checking nodes, on records of any type. */
record Hops(Context context) {

  /** Makes one hop, given the merge join for it. */
  interface Joiner<T> {
    Walk<T> join(Walk<T> walk, JoinStep<T> step, String name, String action) throws IOException;
  }

  /**
   * Runs operations that only follow and keep. Tests that read no file join the hop before them.
   */
  <T> Walk<T> run(Walk<T> start, List<Op> ops, Joiner<T> joiner) throws IOException {
    Walk<T> walk = start;
    int at = 0;
    while (at < ops.size() && !walk.flow().isEmpty()) {
      Op op = ops.get(at++);
      if (op instanceof Op.Keep keep) {
        walk =
            walk.keep(context.conditions().test(keep.condition()), PlanText.of(keep.condition()));
      } else if (op instanceof Op.Follow follow) {
        List<Cond> early = new ArrayList<>();
        StringBuilder action = new StringBuilder("merge join ").append(follow.edges().text());
        while (at < ops.size()
            && ops.get(at) instanceof Op.Keep keep
            && !context.conditions().test(keep.condition()).reads()) {
          early.add(keep.condition());
          action.append(" [").append(PlanText.of(keep.condition())).append(']');
          at++;
        }
        walk =
            joiner.join(
                walk,
                new JoinStep<>(walk.walker(), follow.edges(), context.conditions().all(early)),
                follow.step(),
                action.toString());
      }
    }
    return walk;
  }
}
