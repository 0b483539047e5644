package org.rdfpath.jobs.library.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.store.EdgeCursor;

/**
 * The edges of one hop as a task has read them, column by column and in no order. A hop with braces
 * has a row for each statement that passes them, and any other a row for each edge. All ids are
 * below 2^31.
 */
final class HopRows {
  final HopTable.Source source;
  final IntArrayList from;
  final IntArrayList to;

  /** The place of each row's edge id among the hop's; empty if that has only one. */
  final IntArrayList edges = new IntArrayList();

  /** Empty unless the hop has an order; then also the terms of each of its properties. */
  final IntArrayList statements = new IntArrayList();

  final IntArrayList[] terms;

  /** Each row's charge, by its index among the amounts; empty unless the hop has a cost. */
  final IntArrayList charges = new IntArrayList();

  final List<Charge> amounts = new ArrayList<>();

  HopRows(HopTable.Source source, Task task) throws IOException {
    this.source = source;
    int expected = (int) source.rows();
    this.from = new IntArrayList(expected);
    this.to = new IntArrayList(expected);
    this.terms = new IntArrayList[source.order().properties().size()];
    Arrays.setAll(terms, i -> new IntArrayList(expected));
    statements.ensureCapacity(terms.length > 0 ? expected : 0);
    StatementRows braces = source.statements();
    if (braces != null) {
      braces.readAll(task, this::add);
      return;
    }
    long[] run = new long[Batch.MAX_RECORDS];
    for (int edge = 0; edge < source.edges().ids().size(); edge++) {
      EdgeCursor cursor = task.store().passing(source.edges().ids().get(edge)).cursor();
      for (boolean more = cursor.seekEdge(0); more; more = cursor.next()) {
        task.tick();
        for (int i = 0, count = cursor.copyTo(run, 0); i < count; i++) {
          add(edge, cursor.from(), run[i]);
        }
      }
    }
  }

  private void add(int edge, long subject, long object) {
    from.add((int) subject);
    to.add((int) object);
    if (source.edges().ids().size() > 1) {
      edges.add(edge);
    }
  }

  private void add(int edge, long subject, long object, long statement, Charge charge, long[] ids) {
    add(edge, subject, object);
    for (int i = 0; i < ids.length; i++) {
      terms[i].add((int) ids[i]);
    }
    if (ids.length > 0) {
      statements.add((int) statement);
    }
    if (source.isCharged()) {
      charges.add(amounts.size());
      amounts.add(charge);
    }
  }
}
