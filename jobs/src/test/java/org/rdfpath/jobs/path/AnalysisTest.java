package org.rdfpath.jobs.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.algorithms.Way;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.store.Store;

/** How a path defines the graph of an algorithm, and what is shown of the answer. */
class AnalysisTest {
  private static final Store BANK =
      SampleStores.load(
          """
          :a :pays :b {| :amount 3 |}, :c {| :amount 1 |} . :b :pays :a {| :amount 0 |} .
          :d :pays :e {| :amount 5 |} . :e :pays :e {| :amount 1 |} .
          :a :owns :x, :y . :d :owns :x, :y . :c :owns :y . :x :debt -2 .
          :a :kind :Account . :b :kind :Account . :f :kind :Account .
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          * :: pays.components();                              a a, b a, c a, d d, e d
          * :: ^pays.components(strong);                       a a, b a, c c, d d, e e
          * :: (pays | owns).components().count();             1
          * :: (pays | pays).components().sizes();             a 3, d 2
          * :: pays.components(strong).sizes().top(2);         a 2, c 1
          * :: pays.components().sizes().bottom(1);            d 2
          * :: pays.components().limit(2);                     a a, b a
          * :: (pays | ^pays).components(strong).sizes();      a 3, d 2
          * :: (pays | ^pays).pagerank(damping = .5, iterations = 1, weight = paths).top(3); a 0.3, e 0.266666666667, b 0.166666666667
          * :: *.components(strong).sizes().top(1);            a 2
          * :: (owns > ^owns).components();                    a a, c a, d a
          * :: pays(*).components(strong).count();             4
          * :: pays {amount = min(2)}.components();            a a, b a, d d, e d
          * [kind = equals(Account)] :: pays.components();     a a, b a, c a, f f
          {c, d} :: pays.components();                         c c, d d, e d
          c :: pays.pagerank();                                c 1
          * :: pays [equals(x)].components().count();          0
          * :: pays [equals(x)].pagerank();                    ''
          * :: pays [equals(x)].components(strong).sizes();    ''
          * :: pays.pagerank(iterations = 0).top(1);           a 0.2
          * :: pays.pagerank(damping = 0).bottom(1);           a 0.2
          {a, b} :: pays.pagerank(damping = .5, iterations = 1, from = a);           a 0.833333333333, b 0.0833333333333, c 0.0833333333333
          {a, b} :: pays {cost(amount)}.pagerank(damping = .5, iterations = 1, weight = cost); a 0.277777777778, b 0.402777777778, c 0.319444444444
          a :: owns > ^owns.pagerank(damping = .5, iterations = 1, weight = paths);  a 0.344444444444, c 0.311111111111, d 0.344444444444
          a :: owns > ^owns.pagerank(damping = .5, iterations = 1);                  a 0.333333333333, c 0.333333333333, d 0.333333333333
          """)
  void thePathDefinesTheGraph(String query, String rows) throws IOException {
    assertThat(String.join(", ", Way.ARRAYS.rows(BANK, query))).isEqualTo(rows);
    assertThat(String.join(", ", Way.STAGES.rows(BANK, query, "rdfpath.graph.bytes=0")))
        .isEqualTo(rows);
    QueryOptions plain =
        new QueryOptions(
            Cycles.ALL, Shortest.ANY, false, PathRules.ALL.checked(List.of("all")), false);
    Configuration conf = Fixtures.conf();
    PathQuery planner = new PathQuery(BANK, conf);
    assertThat(Fixtures.profiledRows(BANK, planner.plan(query, plain), conf, Execution.AUTO))
        .isEqualTo(
            Fixtures.profiledRows(
                BANK, planner.plan(query, QueryOptions.DEFAULT), conf, Execution.AUTO));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          * :: pays.pagerank(from = {a, x});                   cannot restart from x, which is no node of the graph
          * :: pays.pagerank(from = nobody);                   nobody
          * :: owns [cost(debt)].pagerank(weight = cost);      from a to x costs -2
          {a, b} :: pays [not equals(c)].pagerank(from = a, damping = 0.9999); has not converged in 1000 rounds
          """)
  void whatCannotBeAnsweredIsExplained(String query, String message) {
    assertThatThrownBy(() -> Way.ARRAYS.rows(BANK, query)).hasMessageContaining(message);
    assertThatThrownBy(() -> Way.ARRAYS.rows(BANK, query, "rdfpath.graph.bytes=0"))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "components(strong)",
        "pagerank(iterations = 3, weight = paths)",
        "communities(propagation)",
        "clustering()"
      })
  void mergedPartitionsAreTheGraphThatTheirPathsDefine(String function) throws IOException {
    // A condition that drops nothing keeps the plan from reading the partitions as they are.
    List<String> ofPaths =
        Way.ARRAYS.rows(BANK, "* :: (pays | ^pays | owns) [not equals(Account)]." + function);
    String query = "* :: (pays | ^pays | owns)." + function;
    assertThat(Way.ARRAYS.rows(BANK, query)).hasSize(7).isEqualTo(ofPaths);
    assertThat(Way.STAGES.rows(BANK, query, "rdfpath.graph.bytes=0")).isEqualTo(ofPaths);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rdfpath.graph.bytes=1g", "rdfpath.graph.bytes=0"})
  void aLongRunShowsItsRoundAndCanBeCancelled(String room) {
    AtomicReference<Engine> running = new AtomicReference<>();
    Monitor cancelling =
        new Monitor() {
          @Override
          public void progress(String stage, double done) {
            if (stage.matches("pagerank round \\d\\d+")) {
              running.get().cancel();
            }
          }
        };
    Way.Run<List<String>> run =
        engine -> {
          running.set(engine);
          return Way.rows(
              SampleStores.crowd(), "* :: knows.pagerank(iterations = 1000000)", engine);
        };
    assertThatThrownBy(() -> Way.ARRAYS.run(cancelling, run, room))
        .isInstanceOf(CancellationException.class);
  }
}
