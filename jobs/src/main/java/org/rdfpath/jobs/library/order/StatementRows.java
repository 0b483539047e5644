package org.rdfpath.jobs.library.order;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.library.cost.EdgePlan;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.library.cost.StatementReader;
import org.rdfpath.jobs.library.cost.Targets;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;

/**
 * Reads the statements of a hop's edges that pass its checks, each with the terms that its order
 * compares. A statement with two values for a property gives a row for each.
 *
 * @param notice the counter that stands for a statement without such a value
 */
public record StatementRows(StatementReader.Terms terms, List<Long> properties, int notice)
    implements Operator<EncodedPath, StatementRow> {
  /** The plan for it. */
  public record Plan(Edges edges, EdgePlan.Terms terms, HopOrder order, EdgeStatements source) {
    public StatementRows prepare(Executor executor) throws IOException {
      String notice =
          "some edges of "
              + edges.text()
              + " lack a "
              + (order.isNone() ? "number" : "number or time")
              + " that "
              + terms.text()
              + " needs, and are not taken";
      return new StatementRows(
          terms.prepare(edges, source, executor),
          order.properties(),
          executor.engine().notices().counterOf(notice));
    }
  }

  /** Hears of each row. The array is the reader's own, and changes with the next row. */
  public interface Visitor {
    void row(int edge, long from, long to, long statement, Charge charge, long[] ids)
        throws IOException;
  }

  @Override
  public Sink<EncodedPath> open(Task task, Sink<StatementRow> out) {
    StatementReader reader = new StatementReader(terms, task);
    Visitor visitor =
        (edge, from, to, statement, charge, ids) ->
            out.accept(
                new StatementRow(
                    edge, from, to, statement, charge, ids.clone(), StatementRow.NO_VALUES));
    return new Batch<>(EncodedPath.Type.INSTANCE, EncodedPath::end) {
      @Override
      protected void handle(List<EncodedPath> batch, long[] statements) throws IOException {
        read(statements, i -> batch.get(i).start(), reader, task, visitor);
      }
    };
  }

  /**
   * Reads the statements of all the hop's edges, in one task. Each page is needed once, and is not
   * kept.
   */
  public void readAll(Task task, Visitor visitor) throws IOException {
    Map<Long, Adjacency> passing = new HashMap<>();
    StatementReader reader =
        new StatementReader(
            terms, task, edge -> passing.computeIfAbsent(edge, task.store()::passing));
    EdgeCursor cursor = task.store().passing(EdgeIds.reversed(terms.predicates())).cursor();
    long[] batch = new long[Batch.MAX_RECORDS];
    for (long predicate : EdgeStatements.predicates(terms.edges()).ids().toArray()) {
      for (boolean more = cursor.seek(predicate) && cursor.from() == predicate;
          more;
          more = cursor.nextOf(predicate)) {
        task.tick();
        read(Arrays.copyOf(batch, cursor.copyTo(batch, 0)), i -> predicate, reader, task, visitor);
      }
    }
  }

  private void read(
      long[] statements,
      IntToLongFunction predicateOf,
      StatementReader reader,
      Task task,
      Visitor visitor)
      throws IOException {
    Targets[] values = new Targets[properties.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = reader.targets(statements, properties.get(i));
    }
    long[] ids = new long[values.length];
    reader.read(
        statements,
        predicateOf,
        (index, edge, from, to, charge) -> {
          int choices = charge.kind() == Charge.Kind.AMOUNT ? 1 : 0;
          for (Targets each : values) {
            choices = Math.multiplyExact(choices, each.count(index));
          }
          if (choices == 0 && charge.kind() != Charge.Kind.FAILS_CHECK) {
            task.count(notice, 1);
          }
          for (int choice = 0; choice < choices; choice++) {
            for (int i = 0, rest = choice; i < ids.length; rest /= values[i++].count(index)) {
              ids[i] = values[i].get(index, choice == 0 ? 0 : rest % values[i].count(index));
            }
            visitor.row(edge, from, to, statements[index], charge, ids);
          }
        });
  }
}
