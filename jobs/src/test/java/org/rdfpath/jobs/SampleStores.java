package org.rdfpath.jobs;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.RdfTerm;

/** Stores that the test classes share. Each is loaded once, when a test first asks for it. */
public final class SampleStores {
  /** The namespace of their names, for which queries may write {@code :}. */
  public static final String NAMESPACE = "http://example.org/";

  private static final String FRIENDS_TURTLE =
      """
      :Chris :knows :Peter, :Alex, :Sarah, :Frank ; :country "DE" .
      :Peter :knows :Simon ; :country "DE" .
      :Alex  :knows :Sarah ; :country "DO" .
      :Sarah :country "DE" ; :age 25 .
      :Frank :country "CH" .
      :Simon :country "CH" ; :age 42 .
      """;
  private static final int PEOPLE = 4000;
  private static final Supplier<Store> FRIENDS = Suppliers.memoize(() -> load(FRIENDS_TURTLE));
  private static final Supplier<Store> CROWD = Suppliers.memoize(() -> load(crowdTurtle()));

  private SampleStores() {}

  /** The 14 triples of the manual's friends.ttl. */
  public static Store friends() {
    return FRIENDS.get();
  }

  /**
   * A store that is large enough for rules that weigh costs: the people p0 to p3999, who each know
   * four others, have one of 50 ages and live in one of the cities c0 to c39.
   */
  public static Store crowd() {
    return CROWD.get();
  }

  /** A store of a test's own, from Turtle in which {@code :} is declared. */
  public static Store load(String turtle, String... settings) {
    try {
      Path home = Files.createTempDirectory("rdfpath-test");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(home.toFile())));
      Path file =
          Files.writeString(
              home.resolve("graph.ttl"), "@prefix : <" + NAMESPACE + "> .\n" + turtle);
      LoadRequest request =
          LoadRequest.of(
              FileSystems.path(home.resolve("store").toString()),
              List.of(file.toString()),
              Execution.AUTO);
      Configuration conf = Fixtures.conf(settings);
      Loader.load(request, conf, Monitor.SILENT);
      return Store.open(request.store(), conf);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The id of a name in the {@link #NAMESPACE}. */
  public static long id(Store store, String name) {
    return store.dictionary().id(RdfTerm.iri(NAMESPACE + name)).orElseThrow();
  }

  private static String crowdTurtle() {
    StringBuilder turtle = new StringBuilder();
    for (int person = 0; person < PEOPLE; person++) {
      turtle.append(":p" + person + " :age " + (20 + person % 50) + " ; :city :c" + person % 40);
      for (int friend = 1; friend <= 4; friend++) {
        turtle.append(" ; :knows :p" + (7 * person + friend) % PEOPLE);
      }
      turtle.append(" .\n");
    }
    return turtle.toString();
  }
}
