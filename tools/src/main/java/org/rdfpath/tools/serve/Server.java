package org.rdfpath.tools.serve;

import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.store.error.RunFailedException;

/** Listens for SPARQL and RDFPath queries, and serves the page, until it is closed. */
public final class Server implements Closeable {
  /** Threads beyond those of the running queries, to read requests and to refuse them. */
  private static final int SPARE_THREADS = 64;

  private static final int BACKLOG = 256;

  /** The JDK's server takes these only as system properties. A user's own values stand. */
  private static final Map<String, String> SERVER_SETTINGS =
      Map.of(
          "sun.net.httpserver.maxReqTime", "30",
          "sun.net.httpserver.nodelay", "true",
          // A client that is still sending an oversized request would otherwise miss the refusal.
          "sun.net.httpserver.drainAmount", "16777216",
          "jdk.httpserver.maxConnections", "1000");

  private final HttpServer server;
  private final String address;
  private final ExecutorService threads;
  private final QueryRunner runner;

  public Server(
      InetSocketAddress socket,
      ServedStore served,
      Limits limits,
      AllowedHosts hosts,
      CrossOrigin origins,
      Defaults defaults,
      Monitor monitor) {
    String host = socket.getHostString();
    try {
      server = bind(socket);
    } catch (IOException e) {
      throw new RunFailedException(
          "cannot listen on "
              + host
              + " port "
              + socket.getPort()
              + ": "
              + Failures.cause(e)
              + "; choose another --port or --host",
          e);
    }
    address =
        "http://"
            + (host.contains(":") ? "[" + host + "]" : host)
            + ":"
            + server.getAddress().getPort();
    threads = Executors.newFixedThreadPool(limits.concurrentQueries() + SPARE_THREADS);
    runner = new QueryRunner(served, limits);
    String sparql = address + SparqlRoute.PATH;
    Map<String, Route> routes = new HashMap<>(PageFiles.routes());
    routes.put(SparqlRoute.PATH, new SparqlRoute(sparql, runner, defaults.guard()));
    routes.put(PathRoute.PATH, new PathRoute(runner, defaults));
    routes.put("/page/query", new PageQueryRoute(runner, defaults, sparql));
    routes.putAll(new PageLookUps(runner, defaults, limits, sparql).routes());
    server.createContext("/", new Router(routes, hosts, origins, limits, monitor));
    server.setExecutor(threads);
    server.start();
  }

  /**
   * The JDK reads its settings once, for a process's first server. So every server that shares a
   * process with an endpoint must be made here.
   */
  public static HttpServer bind(InetSocketAddress socket) throws IOException {
    SERVER_SETTINGS.forEach(System.getProperties()::putIfAbsent);
    return HttpServer.create(socket, BACKLOG);
  }

  /** The address of the page. */
  public String pageAddress() {
    return address + "/";
  }

  public String pathAddress() {
    return address + PathRoute.PATH;
  }

  public String sparqlAddress() {
    return address + SparqlRoute.PATH;
  }

  @Override
  public void close() {
    server.stop(0);
    runner.close();
    threads.shutdown();
    Uninterruptibles.awaitTerminationUninterruptibly(threads);
  }
}
