package org.rdfpath.jobs.sparql.steps;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.jobs.sparql.expr.Expressions;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;

/**
 * Joins solutions that come in long runs of ascending ids in a slot with a pattern, by a merge with
 * its partitions: the pattern is neither written nor shuffled. Whatever else a solution knows of
 * the pattern's places is checked.
 *
 * @param conditions what a match must satisfy, as numbers of the query's expressions
 */
public record PatternStep(
    TableJoin.Kind kind, EncodedPattern pattern, int slot, PreparedQuery prepared, int[] conditions)
    implements Operator<EncodedSolution, EncodedSolution> {
  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    return new Merge(task, out);
  }

  private final class Merge extends Batch<EncodedSolution> {
    private final Task task;
    private final Sink<EncodedSolution> out;
    private final PatternTerm far = pattern.opposite(slot);
    private final long[] edges = pattern.edgesFrom(slot).toArray();
    private final @Nullable IdSet ends =
        far.slot() == pattern.object().slot() ? pattern.objects() : null;
    private final @Nullable Expressions expressions;

    /** The solutions at one node that any edge will match, and their places in the batch. */
    private final List<EncodedSolution> open = new ArrayList<>();

    private final IntArrayList openAt = new IntArrayList();
    private boolean[] matched = {};

    Merge(Task task, Sink<EncodedSolution> out) {
      super(EncodedSolution.Type.INSTANCE, row -> row.id(slot));
      this.task = task;
      this.out = out;
      this.expressions = conditions.length == 0 ? null : new Expressions(prepared, task);
    }

    @Override
    protected void handle(List<EncodedSolution> batch, long[] nodes) throws IOException {
      matched = new boolean[nodes.length];
      for (long edge : edges) {
        Batch.merge(
            nodes,
            task.store().adjacency(edge),
            (from, to, cursor) -> {
              open.clear();
              openAt.clear();
              for (int at = from; at < to; at++) {
                check(batch.get(at), at, EdgeIds.predicate(edge), cursor);
              }
              extend(cursor);
            });
      }
      for (int at = 0; at < nodes.length; at++) {
        if (kind.keeps(matched[at])) {
          out.accept(batch.get(at));
        }
      }
    }

    /** Settles a solution that needs no walk along the node's edges, and leaves any other open. */
    private void check(EncodedSolution given, int at, long predicate, EdgeCursor cursor)
        throws IOException {
      EncodedSolution row =
          pattern.predicateSlot() < 0 ? given : given.bind(pattern.predicateSlot(), predicate);
      if (row == null) {
        return;
      }
      long wanted = far.wanted(row);
      if (wanted != EncodedSolution.UNBOUND) {
        if (cursor.nodeReaches(wanted)) {
          found(row, at);
        }
      } else if (!kind.binds() && conditions.length == 0) {
        matched[at] = true;
      } else {
        open.add(row);
        openAt.add(at);
      }
    }

    private void extend(EdgeCursor cursor) throws IOException {
      long node = cursor.from();
      boolean undecided = !open.isEmpty();
      while (undecided) {
        task.tick();
        undecided = false;
        boolean wanted = ends == null || ends.contains(cursor.to());
        for (int i = 0; i < open.size(); i++) {
          if (kind.binds() || !matched[openAt.getInt(i)]) {
            undecided = true;
            if (wanted) {
              found(requireNonNull(open.get(i).bind(far.slot(), cursor.to())), openAt.getInt(i));
            }
          }
        }
        undecided = undecided && cursor.nextOf(node);
      }
    }

    private void found(EncodedSolution match, int at) throws IOException {
      for (int condition : conditions) {
        if (!requireNonNull(expressions).holds(condition, match)) {
          return;
        }
      }
      matched[at] = true;
      if (kind.binds()) {
        out.accept(match);
      }
    }
  }
}
