package org.rdfpath.jobs.load.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.term.RdfTerm;

class StoredTriplesTest {
  @Test
  void anAppendKeepsEveryTripleOfAStoreWhoseTermsDoNotFit(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    List<List<RdfTerm>> graph = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      graph.add(
          List.of(
              RdfTerm.iri("urn:s" + i),
              RdfTerm.iri("urn:p" + i % 3),
              RdfTerm.literal("text " + random.nextInt(400), "", "en")));
    }
    Configuration conf = Fixtures.conf("rdfpath.decode.bytes=1k", "rdfpath.buffer.bytes=8");
    try (Store old = Fixtures.store(graph, folder, conf, Execution.AUTO)) {
      Path more = Files.writeString(folder.resolve("more.nt"), "<urn:a> <urn:p0> <urn:s1> .\n");
      graph.add(List.of(RdfTerm.iri("urn:a"), RdfTerm.iri("urn:p0"), RdfTerm.iri("urn:s1")));
      Loader.load(
          new LoadRequest(
              old.location(),
              List.of(more.toString()),
              StoreUpdate.Mode.APPEND,
              ReadOptions.DEFAULT,
              Map.of(),
              PredicateFilter.ALL,
              Execution.AUTO),
          conf,
          Monitor.SILENT);
      try (Store store = Store.open(old.location(), conf)) {
        Plan<Row> export = new PathQuery(store, conf).planExport();
        assertThat(Fixtures.rows(store, export, conf, Execution.AUTO))
            .map(Row.OfPath.class::cast)
            .map(path -> List.of(path.nodes()[0], path.predicates()[0], path.nodes()[1]))
            .containsExactlyInAnyOrderElementsOf(graph);
      }
    }
  }
}
