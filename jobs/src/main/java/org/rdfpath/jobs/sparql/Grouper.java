package org.rdfpath.jobs.sparql;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.solutions.BySlots;
import org.rdfpath.jobs.solutions.GroupStep;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.jobs.solutions.Program;
import org.rdfpath.jobs.solutions.SetFunction;

/** Turns Jena's GROUP BY into a {@link GroupStep}, whose keys and arguments are all slots. */
record Grouper(Scope scope) {

  Relation group(OpGroup group, Relation input) throws IOException {
    Program program = scope.program();
    VarExprList computed = new VarExprList();
    group.getGroupVars().forEachExpr(computed::add);
    List<SetFunction> functions = new ArrayList<>();
    for (ExprAggregator aggregate : group.getAggregators()) {
      Aggregator aggregator = aggregate.getAggregator();
      ExprList arguments = aggregator.getExprList();
      Var argument =
          arguments == null || arguments.isEmpty()
              ? null
              : arguments.get(0).isVariable() ? arguments.get(0).asVar() : program.hiddenVariable();
      if (argument != null && !requireNonNull(arguments).get(0).isVariable()) {
        computed.add(argument, arguments.get(0));
      }
      functions.add(
          SetFunction.of(
              aggregator,
              argument == null ? -1 : program.slot(argument),
              program.slot(aggregate.getVar())));
    }
    int[] key = program.slots(group.getGroupVars().getVars());
    Flow<IdSolution> groups =
        new GroupStep(program, new BySlots(key, false), functions)
            .group(scope.extend(input, computed).flow());
    return new Relation(
        groups,
        Arrays.stream(key).boxed().filter(input.certain()::contains).collect(Collectors.toSet()));
  }
}
