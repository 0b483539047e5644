package org.rdfpath.jobs.solutions;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Source;

/**
 * GROUP BY. Tasks sum up their shares, so only partial aggregates are shuffled. An aggregate with
 * DISTINCT first removes its repeats by a shuffle of its own, so no set of values sits in a heap.
 */
public record GroupStep(Program program, BySlots key, List<SetFunction> functions)
    implements Combine.Rule<Marked> {

  public Flow<IdSolution> group(Flow<IdSolution> rows) throws IOException {
    Runner runner = rows.runner();
    List<Flow<Marked>> partials = new ArrayList<>();
    Flow<IdSolution> plain = rows;
    Dataset<IdSolution> input = new Dataset<>(IdSolution.Type.INSTANCE, List.of());
    if (functions.stream().anyMatch(SetFunction::distinct)) {
      input = rows.materialize();
      plain = Flow.reading(runner, input);
    }
    partials.add(
        partial(
            plain,
            IntStream.range(0, functions.size())
                .filter(i -> !functions.get(i).distinct())
                .toArray()));
    for (int i = 0; i < functions.size(); i++) {
      if (functions.get(i).distinct()) {
        int argument = functions.get(i).argument();
        int[] slots =
            IntStream.concat(
                    Arrays.stream(key.slots()),
                    argument < 0 ? Arrays.stream(program.namedSlots()) : IntStream.of(argument))
                .distinct()
                .toArray();
        Flow<IdSolution> values =
            Flow.reading(runner, input)
                .apply("", (task, out) -> row -> out.accept(row.only(slots)));
        partials.add(partial(new BySlots(slots, false).distinct(values), new int[] {i}));
      }
    }
    return total(Flow.union(partials).releasing(input));
  }

  private Flow<IdSolution> total(Flow<Marked> partials) throws IOException {
    Flow<Marked> merged;
    if (key.slots().length == 0) {
      // There is one group even of no solution, and each task has left one record of it.
      Marked all = partials.collect().stream().reduce(empty(IdSolution.EMPTY), this::merge);
      merged = Flow.from(partials.runner(), "", Marked.Type.INSTANCE, Source.of(List.of(all)));
    } else {
      merged =
          partials
              .shuffle("shuffle by group", new Marked.ByRow(key))
              .apply("add up", Combine.sorted(this));
    }
    Operator<Marked, IdSolution> finish =
        (task, out) -> {
          Expressions expressions = new Expressions(program, task);
          return state -> {
            IdSolution row = state.row();
            for (int i = 0; i < functions.size(); i++) {
              row =
                  expressions.bind(
                      row, functions.get(i).target(), functions.get(i).result(state, i));
            }
            out.accept(row);
          };
        };
    return merged.serving("group").apply("", IdSolution.Type.INSTANCE, finish, merged.rows());
  }

  private Flow<Marked> partial(Flow<IdSolution> rows, int[] indexes) {
    Operator<IdSolution, Marked> start =
        (task, out) -> {
          Expressions expressions = new Expressions(program, task);
          return row -> {
            Marked state = empty(row.only(key.slots()));
            for (int index : indexes) {
              functions.get(index).start(row, expressions, state, index);
            }
            out.accept(state);
          };
        };
    double groups =
        key.slots().length == 0 ? 1 : Math.min(rows.rows(), 100 * Math.sqrt(rows.rows()));
    return rows.serving("group")
        .apply(
            "aggregate within each task",
            Marked.Type.INSTANCE,
            start.then(new Combine<>(Marked.Type.INSTANCE, this)),
            groups);
  }

  private Marked empty(IdSolution group) {
    return new Marked(group, new long[functions.size()], new NodeValue[functions.size()]);
  }

  @Override
  public int hash(Marked state) {
    return key.hash(state.row());
  }

  @Override
  public boolean sameGroup(Marked left, Marked right) {
    return key.sameGroup(left.row(), right.row());
  }

  @Override
  public Marked merge(Marked left, Marked right) {
    Marked sum = new Marked(left.row(), left.counts().clone(), left.values().clone());
    for (int i = 0; i < functions.size(); i++) {
      functions.get(i).add(sum, right, i);
    }
    return sum;
  }
}
