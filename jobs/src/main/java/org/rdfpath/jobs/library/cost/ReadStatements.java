package org.rdfpath.jobs.library.cost;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeIds;

/**
 * Finds the ends of statements, checks them and prices them, by a merge with each partition that it
 * needs. A record's end is a statement, and its start the statement's predicate.
 *
 * @param subjects the edge id of {@code rdf:subject}; likewise {@code objects}
 */
record ReadStatements(Edges edges, long subjects, long objects, NodeTest check, List<Prices> prices)
    implements Operator<EncodedPath, ChargedEdge> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<ChargedEdge> out) {
    NodeTest.Checker checker = check.open(task);
    List<Prices.Reader> readers = prices.stream().map(each -> each.open(task)).toList();
    Map<Long, Integer> indexes = new HashMap<>();
    edges.ids().forEach(id -> indexes.put(id, indexes.size()));
    return new Batch<>(EncodedPath.Type.INSTANCE, EncodedPath::end) {
      private long predicate = -1;
      private int forward;
      private int backward;

      @Override
      protected void handle(List<EncodedPath> batch, long[] statements) throws IOException {
        Charge[] charges = charges(statements, checker, readers);
        Ends from = Ends.of(statements, task.store().adjacency(subjects));
        Ends to = Ends.of(statements, task.store().adjacency(objects));
        for (int i = 0; i < statements.length; i++) {
          if (batch.get(i).start() != predicate) {
            predicate = batch.get(i).start();
            forward = indexes.getOrDefault(EdgeIds.of(predicate, false), -1);
            backward = indexes.getOrDefault(EdgeIds.of(predicate, true), -1);
          }
          for (int subject = from.first[i]; subject < from.past[i]; subject++) {
            for (int object = to.first[i]; object < to.past[i]; object++) {
              passOn(from.nodes.getLong(subject), to.nodes.getLong(object), charges[i]);
            }
          }
        }
      }

      private void passOn(long subject, long object, Charge charge) throws IOException {
        if (forward >= 0) {
          out.accept(new ChargedEdge(ChargedEdge.key(forward, subject), object, charge));
        }
        if (backward >= 0) {
          out.accept(new ChargedEdge(ChargedEdge.key(backward, object), subject, charge));
        }
      }
    };
  }

  private static Charge[] charges(
      long[] statements, NodeTest.Checker checker, List<Prices.Reader> readers) throws IOException {
    BitSet passing = checker.passing(statements);
    Charge[] charges = new Charge[statements.length];
    for (int i = 0; i < charges.length; i++) {
      charges[i] = passing.get(i) ? Charge.FREE : Charge.FAILS_CHECK;
    }
    for (Prices.Reader reader : readers) {
      Charge[] more = reader.of(statements);
      for (int i = 0; i < charges.length; i++) {
        charges[i] = charges[i].plus(more[i]);
      }
    }
    return charges;
  }

  /**
   * The subjects or objects of some statements, each one's as a range of a list. Mostly it has one.
   */
  private record Ends(int[] first, int[] past, LongArrayList nodes) {
    static Ends of(long[] statements, Adjacency adjacency) throws IOException {
      Ends ends =
          new Ends(
              new int[statements.length],
              new int[statements.length],
              new LongArrayList(statements.length));
      Batch.merge(
          statements,
          adjacency,
          (from, to, cursor) -> {
            int first = ends.nodes.size();
            do {
              ends.nodes.add(cursor.to());
            } while (cursor.nextOf(statements[from]));
            for (int i = from; i < to; i++) {
              ends.first[i] = first;
              ends.past[i] = ends.nodes.size();
            }
          });
      return ends;
    }
  }
}
