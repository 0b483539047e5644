package org.rdfpath.jobs.sparql.expr;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.sparql.Sparql;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Random values before a shuffle lose and double no row when the mappers run again. */
class RandomFunctionsTest {
  private static final int ROWS = 60;

  @TempDir Path folder;

  /** The rows if one reducer reads the mappers' first attempts, and the other their second. */
  private static List<Row> withRerun(Store store, PreparedQuery prepared) throws IOException {
    Configuration conf = Fixtures.conf("mapreduce.job.reduces=2", "rdfpath.task.rows=25");
    Plan<Row> plan = Sparql.plan(store, prepared, conf, false, Set.of());
    List<Row> rows = new ArrayList<>();
    try (Engine engine = Engine.forQuery(conf, Execution.MAPREDUCE, "test", Monitor.SILENT)) {
      engine.use(store);
      for (int reducer = 0; reducer < 2; reducer++) {
        Dataset<Row> attempt = plan.run(engine, Meter.NONE).materialize();
        assertThat(attempt.parts()).hasSize(2);
        new Dataset<>(attempt.type(), List.of(attempt.parts().get(reducer)))
            .forEach(conf, rows::add);
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UUID()", "STRUUID()", "RAND()", "BNODE()", "BNODE('x')"})
  void everyRowComesOnceWithAValueOfItsOwn(String call) throws IOException {
    String triples =
        IntStream.range(0, ROWS).mapToObj(i -> ":s" + i + " :p 1 .").collect(joining("\n"));
    String query = "SELECT DISTINCT ?s ?v { ?s :p ?o BIND(" + call + " AS ?v) }";
    try (Store store = Sparql.store(folder, triples)) {
      PreparedQuery prepared = Sparql.parse(query);
      List<Map<String, RdfTerm>> rows = Sparql.solutions(prepared, withRerun(store, prepared));
      assertThat(rows.stream().map(row -> row.get("?s"))).hasSize(ROWS).doesNotHaveDuplicates();
      assertThat(rows.stream().map(row -> row.get("?v"))).doesNotHaveDuplicates();
      assertThat(Sparql.rows(store, query)).doesNotContainAnyElementsOf(Sparql.rows(store, query));
    }
  }
}
