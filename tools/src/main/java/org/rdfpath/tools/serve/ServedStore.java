package org.rdfpath.tools.serve;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.identity.IdentityRules;
import org.rdfpath.jobs.identity.Naming;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/** The graph of an endpoint. It follows loads: a query gets the generation that is current. */
public final class ServedStore implements Closeable {
  private final Path location;
  private final GraphChoice graphs;
  private final IdentityRules rules;
  private final Configuration conf;
  private final Execution execution;
  private final Monitor monitor;
  private Version current;

  /** Opens a store, and computes its nodes' names now so that no query waits for them. */
  public ServedStore(
      Path location,
      GraphChoice graphs,
      IdentityRules rules,
      Configuration conf,
      Execution execution,
      Monitor monitor)
      throws IOException {
    this.location = location;
    this.graphs = graphs;
    this.rules = rules;
    this.conf = conf;
    this.execution = execution;
    this.monitor = monitor;
    this.current = new Version();
  }

  /** An engine for one of so many queries that share the heap. */
  Engine newEngine(String title, int heapShares, Monitor ofQuery) {
    Configuration own = new Configuration(conf);
    own.setInt(Setting.HEAP_SHARES.key(), heapShares);
    return Engine.forQuery(own, execution, title, ofQuery);
  }

  /** The current version, which the caller closes. */
  synchronized Version lease() throws IOException {
    if (!current.store.isCurrent()) {
      Version old = current;
      current = new Version();
      old.close();
    }
    current.users.incrementAndGet();
    return current;
  }

  @Override
  public synchronized void close() throws IOException {
    current.close();
  }

  /** One generation and its names, open until the endpoint and every query have closed it. */
  final class Version implements Closeable {
    private final AtomicInteger users = new AtomicInteger(1);
    private final Store store;

    /** It owns the names if the store may not be written, and any copy of the chosen graphs. */
    private final Engine naming = Engine.forQuery(conf, execution, "names", monitor);

    private final NodeNames names;

    private Version() throws IOException {
      Store whole = Store.open(location, conf);
      try {
        store = graphs.use(naming, whole);
        names = Naming.names(naming, rules);
      } catch (IOException | RuntimeException e) {
        IOUtils.close(naming, whole);
        throw e;
      }
    }

    Store store() {
      return store;
    }

    NodeNames names() {
      return names;
    }

    @Override
    public void close() throws IOException {
      if (users.decrementAndGet() == 0) {
        IOUtils.close(naming, store);
      }
    }
  }
}
