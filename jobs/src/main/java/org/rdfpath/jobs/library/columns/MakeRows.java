package org.rdfpath.jobs.library.columns;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.parser.Column;
import org.rdfpath.store.EdgeIds;

/**
 * Makes a row of each path. A column with steps gets the nodes or statements at which those begin.
 *
 * @param hops the query's, if a column needs the statements of the edges
 * @param once whether one row will do for a record that stands for several paths
 */
public record MakeRows(
    PhysicalNode<EncodedPath> input,
    Selection selection,
    List<UsedStatements.Plan> hops,
    boolean once)
    implements PhysicalNode.Unary<EncodedPath, IdRow> {
  @Override
  public String text() {
    return "make a row of each path"
        + (hops.isEmpty() ? "" : ", and seek the statements of its edges");
  }

  @Override
  public RecordType<IdRow> type() {
    return IdRow.Type.INSTANCE;
  }

  @Override
  public double rows() {
    return input.rows();
  }

  @Override
  public List<Branch> branches() {
    return hops.stream().flatMap(hop -> hop.terms().sets().stream()).distinct().toList();
  }

  @Override
  public Flow<IdRow> apply(Flow<EncodedPath> paths, Executor executor) throws IOException {
    List<UsedStatements.Hop> prepared = new ArrayList<>();
    for (UsedStatements.Plan hop : hops) {
      prepared.add(hop.prepare(executor));
    }
    return paths.apply(text(), type(), new Step(selection, prepared, once), paths.rows());
  }

  private record Step(Selection selection, List<UsedStatements.Hop> hops, boolean once)
      implements Operator<EncodedPath, IdRow> {
    @Override
    public Sink<EncodedPath> open(Task task, Sink<IdRow> out) {
      UsedStatements used = new UsedStatements(hops, task);
      boolean needsStatements =
          selection.fields().stream().anyMatch(Selection.Field::needsStatements);
      return path -> {
        long[] statements = needsStatements ? used.of(path) : EncodedPath.NONE;
        for (long i = once ? 1 : path.weight(); i > 0; i--) {
          out.accept(row(path, statements));
        }
      };
    }

    private IdRow row(EncodedPath path, long[] statements) {
      long[][] ids = new long[selection.fields().size()][];
      @Nullable BigDecimal[] numbers = new BigDecimal[ids.length + 1];
      for (int i = 0; i < ids.length; i++) {
        Selection.Field field = selection.fields().get(i);
        Column.Source source = field.source();
        ids[i] =
            switch (source) {
              case START -> new long[] {path.start()};
              case END -> new long[] {path.end()};
              case LENGTH, COST -> EncodedPath.NONE;
              case PATH ->
                  LongStream.concat(LongStream.of(path.start()), LongStream.of(path.hops()))
                      .toArray();
              case NODES -> IntStream.rangeClosed(0, path.length()).mapToLong(path::node).toArray();
              case EDGES ->
                  field.needsStatements()
                      ? statements
                      : IntStream.range(0, path.length())
                          .mapToLong(hop -> EdgeIds.predicate(path.edge(hop)))
                          .toArray();
            };
        if (!source.hasTerms()) {
          numbers[i] =
              source != Column.Source.LENGTH && selection.byCost()
                  ? path.cost().total()
                  : BigDecimal.valueOf(path.length());
        }
      }
      return new IdRow(ids, numbers);
    }
  }
}
