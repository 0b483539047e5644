package org.rdfpath.jobs.library.cost;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
 * @param inSearch whether a negative charge is an error, which a sum must then not hide
 * @param subjects the edge id of {@code rdf:subject}; likewise {@code predicates} and {@code
 *     objects}
 * @param notice the counter of {@link SharedStatement#NOTICE}
 */
record ReadStatements(
    Edges edges,
    long subjects,
    long predicates,
    long objects,
    NodeTest check,
    List<LeastNumbers> prices,
    boolean inSearch,
    int notice)
    implements Operator<EncodedPath, ChargedEdge> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<ChargedEdge> out) {
    NodeTest.Checker checker = check.open(task);
    List<LeastNumbers.Reader> readers = prices.stream().map(each -> each.open(task)).toList();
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
          if (from.count(i) == 1 && to.count(i) == 1) {
            passOn(from.nodes.getLong(from.first[i]), to.nodes.getLong(to.first[i]), charges[i]);
          } else {
            passOnSeveral(statements[i], from.of(i), to.of(i), charges[i]);
          }
        }
      }

      private void passOnSeveral(long statement, LongList from, LongList to, Charge charge)
          throws IOException {
        LongList named = Ends.of(new long[] {statement}, task.store().adjacency(predicates)).of(0);
        if (Stream.of(from, named, to).filter(terms -> terms.size() > 1).count() < 2) {
          // Its triples differ in one place only, so every combination is one of them.
          for (long subject : from.toLongArray()) {
            for (long object : to.toLongArray()) {
              passOn(subject, object, charge);
            }
          }
          return;
        }
        SharedStatement shared = new SharedStatement(task.store(), from, named, to.toLongArray());
        for (SharedStatement.Edge edge : shared.fitting(predicate)) {
          task.tick();
          if (shared.needs(edge)) {
            passOn(edge.subject(), edge.object(), charge);
          } else {
            task.count(notice, 1);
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

  private Charge[] charges(
      long[] statements, NodeTest.Checker checker, List<LeastNumbers.Reader> readers)
      throws IOException {
    BitSet passing = checker.passing(statements);
    Charge[] charges = new Charge[statements.length];
    for (int i = 0; i < charges.length; i++) {
      charges[i] = passing.get(i) ? Charge.FREE : Charge.FAILS_CHECK;
    }
    for (LeastNumbers.Reader reader : readers) {
      Charge[] more = reader.of(statements);
      for (int i = 0; i < charges.length; i++) {
        charges[i] = inSearch ? charges[i].plusOrNegative(more[i]) : charges[i].plus(more[i]);
      }
    }
    return charges;
  }

  /**
   * The subjects or objects of some statements, each one's as a range of a list. Mostly it has one.
   */
  private record Ends(int[] first, int[] past, LongArrayList nodes) {
    int count(int statement) {
      return past[statement] - first[statement];
    }

    LongList of(int statement) {
      return nodes.subList(first[statement], past[statement]);
    }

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
