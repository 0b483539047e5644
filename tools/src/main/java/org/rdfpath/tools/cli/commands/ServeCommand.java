package org.rdfpath.tools.cli.commands;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.display.NamingProperties;
import org.rdfpath.jobs.identity.IdentityRules;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.TemporaryFile;
import org.rdfpath.tools.cli.options.FormulaGuardOption;
import org.rdfpath.tools.cli.options.GraphOptions;
import org.rdfpath.tools.cli.options.IdentityOptions;
import org.rdfpath.tools.cli.options.NamingOptions;
import org.rdfpath.tools.cli.options.RunOptions;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.serve.AllowedHosts;
import org.rdfpath.tools.serve.CrossOrigin;
import org.rdfpath.tools.serve.Defaults;
import org.rdfpath.tools.serve.Limits;
import org.rdfpath.tools.serve.ServedStore;
import org.rdfpath.tools.serve.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves the page, and queries in both languages, until it is stopped. */
@Command(
    description = "Serves a page to explore a graph, and answers queries at /sparql and /path.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  rdfpath serve --data friends.ttl",
      "  rdfpath serve --store music --port 3030",
      "  curl http://127.0.0.1:3030/sparql --data-urlencode 'query=ASK { ?s ?p ?o }'"
    })
public final class ServeCommand implements Subcommand {
  @Mixin GraphOptions graph;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 3030. 0 takes any that is free.")
  int port = 3030;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on. Default: 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The most time for a query and its reply. Default: 60.")
  int timeout = 60;

  @Option(
      names = "--max-concurrent",
      paramLabel = "N",
      description = "The most queries at once. Default: 4.")
  int maxConcurrent = 4;

  @Option(
      names = "--max-request-bytes",
      paramLabel = "N",
      description = "The most bytes in a request. Default: 2097152.")
  int maxRequestBytes = 2 << 20;

  @Option(
      names = "--cors",
      paramLabel = "ORIGIN",
      split = ",",
      description =
          "Let the web pages of an origin, or with * of any, read the replies. Default: none.")
  List<String> corsOrigins = new ArrayList<>();

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      split = ",",
      description =
          "Answer requests for this host name, or with * for any. Default: on loopback only localhost and IP addresses, elsewhere any.")
  List<String> allowedHosts = new ArrayList<>();

  @Mixin NamingOptions naming;
  @Mixin FormulaGuardOption formulas;
  @Mixin IdentityOptions identity;
  @Mixin RunOptions running;

  @Override
  public void run(Invocation invocation) throws IOException {
    require("--port", port, 0, 65_535);
    require("--timeout", timeout, 1, Integer.MAX_VALUE);
    require("--max-concurrent", maxConcurrent, 1, 1000);
    require("--max-request-bytes", maxRequestBytes, 1, 1 << 30);
    InetSocketAddress socket = new InetSocketAddress(host, port);
    AllowedHosts hosts = new AllowedHosts(socket, allowedHosts);
    CrossOrigin origins = new CrossOrigin(corsOrigins);
    IdentityRules rules = identity.rules();
    try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console());
        Engine engine = running.engine(invocation, "serve", monitor);
        Store store = graph.open(engine, running.execution, invocation);
        ServedStore served =
            new ServedStore(
                store.location(),
                graph.choice(),
                rules,
                invocation.conf(),
                running.execution,
                monitor);
        Server server =
            new Server(
                socket,
                served,
                new Limits(timeout, maxConcurrent, maxRequestBytes, heldBytes(invocation)),
                hosts,
                origins,
                defaults(store),
                monitor)) {
      monitor.endBar();
      monitor.notice("open " + server.pageAddress() + " in a browser");
      monitor.notice("serving RDFPath at " + server.pathAddress());
      monitor.notice("serving SPARQL at " + server.sparqlAddress() + " until Ctrl-C");
      Thread.currentThread().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /** By default the replies that wait on disk take at most a third of its free space together. */
  private long heldBytes(Invocation invocation) {
    long free = new File(TemporaryFile.folder()).getUsableSpace();
    return Setting.INTERMEDIATE_BYTES.in(invocation.conf(), free / 3 / maxConcurrent);
  }

  /** A naming property that the store lacks is refused now, and not with each request. */
  private Defaults defaults(Store store) {
    NameOptions names = naming.options(true);
    NamingProperties.of(store, names);
    return new Defaults(formulas.guard, names);
  }

  private static void require(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(option + " needs a number from " + least + " to " + most);
    }
  }
}
