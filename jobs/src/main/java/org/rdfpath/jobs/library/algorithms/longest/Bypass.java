package org.rdfpath.jobs.library.algorithms.longest;

import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.EncodedPath;

/**
 * Replaces each arc into a node that has at most one successor by shortcuts past that node. If
 * {@code b} leads only to {@code c} and to the sink, then {@code a → b} becomes {@code a → c} and
 * {@code a → sink}. That changes no path's length, and keeps every cycle.
 *
 * <p>A node goes once no arc reaches it. So that the nodes of a chain do not all hand their arcs on
 * to each other, a node is bypassed only if it draws a higher lot than its successor. A third of a
 * chain then goes in each round.
 *
 * <p>It takes arcs in the order of their targets. Beside the arcs it gives a mark, an arc to {@link
 * Arc#NONE}, for each node that they reach. {@link DropUnreached} reads those.
 *
 * @param arcs the same arcs, in the order of their pairs
 */
record Bypass(Dataset<Arc> arcs, int round) implements Operator<Arc, Arc> {
  @Override
  public Sink<Arc> open(Task task, Sink<Arc> out) {
    DatasetCursor<Arc> cursor = task.closeLater(new DatasetCursor<>(arcs, task.conf()));
    return new Sink<>() {
      private final List<Arc> onwards = new ArrayList<>();
      private long node = Arc.SINK;
      private boolean bypassed;

      @Override
      public void accept(Arc arc) throws IOException {
        if (arc.to() != node) {
          node = arc.to();
          bypassed = readOnwards(node, cursor, onwards);
          for (Arc last : bypassed ? onwards : List.of(arc)) {
            if (last.to() != Arc.SINK) {
              out.accept(Arc.probe(last.to(), Arc.NONE));
            }
          }
        }
        if (!bypassed) {
          out.accept(new Arc(arc.from(), arc.to(), Arc.NONE, arc.turns(), arc.path()));
          return;
        }
        for (int turn = 0; turn < onwards.size(); turn++) {
          long[] turns =
              onwards.size() == 1 ? arc.turns() : Longs.concat(arc.turns(), new long[] {turn});
          out.accept(shortcut(arc, onwards.get(turn), turns));
        }
      }
    };
  }

  /** Says whether a node is bypassed, and if so lists its arcs in the order of ties. */
  private boolean readOnwards(long node, DatasetCursor<Arc> cursor, List<Arc> onwards)
      throws IOException {
    onwards.clear();
    int successors = 0;
    cursor.seek(Arc.probe(node, Arc.SINK), Arc.By.PAIR);
    for (Arc arc = cursor.peek(); arc != null && arc.from() == node; arc = cursor.peek()) {
      if (arc.to() != Arc.SINK && (++successors > 1 || lot(node) <= lot(arc.to()))) {
        return false;
      }
      onwards.add(arc);
      cursor.next();
    }
    onwards.sort(Arc.TIES);
    return true;
  }

  private long lot(long node) {
    return HashCommon.murmurHash3(node + HashCommon.murmurHash3((long) round));
  }

  private static Arc shortcut(Arc first, Arc second, long[] turns) {
    EncodedPath path = first.path();
    return new Arc(
        first.from(),
        second.to(),
        first.to(),
        turns,
        new EncodedPath(
            path.end(),
            path.start(),
            path.length() + second.path().length(),
            1,
            path.hops(),
            EncodedPath.NONE,
            Cost.of(path.cost().total().add(second.path().cost().total()))));
  }

  /**
   * Takes what a {@link Bypass} gave, in the order of the pairs, and keeps the arcs of the source
   * and of the marked nodes. It reports how many of them are new shortcuts.
   */
  record DropUnreached() implements Operator<Arc, Arc> {
    @Override
    public Sink<Arc> open(Task task, Sink<Arc> out) {
      return new Sink<>() {
        private long marked = Arc.SOURCE;
        private long shortcuts;

        @Override
        public void accept(Arc arc) throws IOException {
          if (arc.to() == Arc.NONE) {
            marked = arc.from();
          } else if (arc.from() == marked) {
            shortcuts += arc.via() == Arc.NONE ? 0 : 1;
            out.accept(arc);
          }
        }

        @Override
        public void finish() {
          task.report(shortcuts);
        }
      };
    }
  }
}
