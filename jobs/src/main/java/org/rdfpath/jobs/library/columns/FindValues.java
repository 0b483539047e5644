package org.rdfpath.jobs.library.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.decode.CellOrder;
import org.rdfpath.jobs.library.decode.ValueCell;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Variable;

/**
 * Replaces the nodes of each column that has steps by the values at the ends of those. Where the
 * steps are plain and their edges fit in a task, or the rows are few, each task walks them itself.
 * Otherwise the steps run as a query of their own from all those nodes, and two shuffles bring the
 * values to their rows. The rows keep their order.
 *
 * @param walks for each column, its steps as a task walks them; empty if some are not plain
 * @param pairs for each column with steps, by its index: from the {@link #ROWS}, a record for each
 *     node and value, which ends at the node and starts at the value, in that order
 */
public record FindValues(
    PhysicalNode<IdRow> input,
    Selection selection,
    List<List<ValueWalk.Leg<NodeFilter>>> walks,
    boolean fits,
    SortedMap<Integer, PhysicalNode<EncodedPath>> pairs)
    implements PhysicalNode.SameType<IdRow> {
  /** The rows, for the plans of the pairs. */
  public static final Variable<Dataset<IdRow>> ROWS = new Variable<>("the rows");

  /** So few rows seek in place even if no page can stay in memory. */
  private static final int FEW_ROWS = 5_000;

  /** Gives a record at each node of one column. */
  public static Operator<IdRow, EncodedPath> nodesOf(int column) {
    return (task, out) ->
        row -> {
          for (long node : row.ids()[column]) {
            if (node != IdRow.NONE) {
              out.accept(EncodedPath.at(node));
            }
          }
        };
  }

  @Override
  public String text() {
    return "find the values of the columns "
        + (walks.isEmpty()
            ? "by two shuffles"
            : fits ? "in place" : "in place if the rows turn out few, else by two shuffles");
  }

  @Override
  public Boundary boundary() {
    return fits ? Boundary.NONE : Boundary.SHUFFLE;
  }

  @Override
  public List<Branch> branches() {
    List<Branch> branches = new ArrayList<>();
    walks.stream().flatMap(List::stream).forEach(leg -> branches.addAll(leg.test().sets()));
    pairs.forEach(
        (column, plan) ->
            branches.add(
                new Branch("the values of " + selection.fields().get(column).name(), plan)));
    return branches.stream().distinct().toList();
  }

  @Override
  public Flow<IdRow> apply(Flow<IdRow> rows, Executor executor) throws IOException {
    if (fits) {
      return inPlace(rows, executor);
    }
    Dataset<IdRow> stored = rows.materialize();
    if (!walks.isEmpty() && stored.rows() <= FEW_ROWS) {
      return inPlace(Flow.consuming(executor.engine(), stored), executor);
    }
    Map<Integer, Dataset<EncodedPath>> found = new HashMap<>();
    for (Map.Entry<Integer, PhysicalNode<EncodedPath>> plan : pairs.entrySet()) {
      found.put(plan.getKey(), executor.with(ROWS, stored).flow(plan.getValue()).materialize());
    }
    ValueShuffle steps = new ValueShuffle(selection, found);
    Flow<ValueCell> cells =
        Flow.consuming(executor.engine(), stored)
            .serving("select")
            .apply(
                "split into ids",
                ValueCell.Type.INSTANCE,
                steps.split(),
                (double) stored.rows() * (1 + pairs.size()))
            .shuffle("shuffle by id", CellOrder.<ValueCell>byId())
            .apply("find values", steps.merge());
    for (Dataset<EncodedPath> each : found.values()) {
      cells = cells.releasing(each);
    }
    return cells
        .shuffle("shuffle by row", CellOrder.<ValueCell>byRow())
        .serving("select")
        .apply("assemble rows", type(), steps.assemble(), (double) stored.rows());
  }

  private Flow<IdRow> inPlace(Flow<IdRow> rows, Executor executor) throws IOException {
    List<List<ValueWalk.Leg<NodeTest>>> prepared = new ArrayList<>();
    for (List<ValueWalk.Leg<NodeFilter>> walk : walks) {
      List<ValueWalk.Leg<NodeTest>> legs = new ArrayList<>();
      for (ValueWalk.Leg<NodeFilter> leg : walk) {
        legs.add(new ValueWalk.Leg<>(leg.edges(), leg.test().prepare(executor)));
      }
      prepared.add(legs);
    }
    return rows.apply("find the values", new InPlace(selection, prepared, fits));
  }

  private record InPlace(
      Selection selection, List<List<ValueWalk.Leg<NodeTest>>> legs, boolean fits)
      implements Operator<IdRow, IdRow> {
    @Override
    public Sink<IdRow> open(Task task, Sink<IdRow> out) {
      ValueWalk[] walks = new ValueWalk[legs.size()];
      Arrays.setAll(walks, i -> new ValueWalk(selection.fields().get(i), legs.get(i), fits, task));
      return row -> {
        long[][] ids = new long[walks.length][];
        for (int i = 0; i < ids.length; i++) {
          ids[i] = walks[i].valuesOf(row.ids()[i]);
        }
        out.accept(new IdRow(ids, row.numbers()));
      };
    }
  }
}
