package org.rdfpath.api;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.avro.specific.SpecificRecord;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapred.JobConf;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.RowStream;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.identity.IdentityRules;
import org.rdfpath.jobs.identity.Naming;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.DatasetClauses;
import org.rdfpath.jobs.sparql.SparqlQuery;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;

/**
 * A store that {@code rdfpath load} or a {@link StoreEditor} has built, open for queries. Threads
 * may share it.
 *
 * <pre>{@code
 * try (RdfStore store = RdfStore.open("friends");
 *     Stream<DecodedPath> paths = store.query("Chris :: knows(*3)", DecodedPath.class)) {
 *   paths.forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>A result is computed as its stream is read. Closing the stream stops the query's jobs and
 * deletes its temporary files. A wrong location or query is an {@link IllegalArgumentException}; a
 * failed run is an {@link IOException}, or from the stream an {@link UncheckedIOException}.
 */
public final class RdfStore implements Closeable {
  /** Runs all but the last stage of a query. */
  private interface Answering {
    Answer with(Engine engine) throws IOException;
  }

  private final Store store;
  private final Configuration conf;
  private final Set<Engine> running = new HashSet<>();
  private boolean closed;

  private RdfStore(Store store, Configuration conf) {
    this.store = store;
    this.conf = conf;
  }

  /** Opens the store at a Hadoop path, with the site files on the class path, if there are any. */
  public static RdfStore open(String location) throws IOException {
    return open(location, new JobConf());
  }

  /** Opens the store at a Hadoop path. The configuration says where jobs run. */
  public static RdfStore open(String location, Configuration conf) throws IOException {
    Configuration own = new JobConf(conf);
    return Errors.translate(() -> new RdfStore(Store.open(FileSystems.path(location), own), own));
  }

  /** Runs an RDFPath query with the default options. */
  public <T extends SpecificRecord> Stream<T> query(String text, Class<T> rows) throws IOException {
    return query(text, rows, Options.DEFAULT);
  }

  /**
   * Runs an RDFPath query.
   *
   * @param rows {@code DecodedPath} for paths, {@code Term} after {@code nodes()}, and {@code
   *     Aggregate} after {@code count()} and its like and after an algorithm, and {@code TableRow}
   *     after {@code select(…)}
   */
  public <T extends SpecificRecord> Stream<T> query(String text, Class<T> rows, Options options)
      throws IOException {
    return run(
        text,
        rows,
        options,
        engine ->
            Answer.of(
                new PathQuery(engine.store(), conf, options.names()).plan(text, options.forPaths()),
                engine,
                Meter.NONE));
  }

  /** Runs a SPARQL query with the default options. */
  public <T extends SpecificRecord> Stream<T> sparql(String text, Class<T> rows)
      throws IOException {
    return sparql(text, rows, Options.DEFAULT);
  }

  /**
   * Runs a SPARQL query.
   *
   * @param rows {@code Solution} for SELECT and for ASK, which gives one or none; {@code Triple}
   *     for CONSTRUCT and DESCRIBE
   */
  public <T extends SpecificRecord> Stream<T> sparql(String text, Class<T> rows, Options options)
      throws IOException {
    return run(
        text,
        rows,
        options,
        engine -> {
          PreparedQuery prepared =
              PreparedQuery.parse(text, Iris.of(store.location()), Prefixes.of(store));
          SparqlOptions sparql =
              SparqlOptions.with(own -> Naming.names(own, IdentityRules.DEFAULT));
          return Answer.of(
              new SparqlQuery(prepared, sparql, DatasetClauses.use(prepared, engine), conf)
                  .plan(options.names()),
              engine,
              Meter.NONE);
        });
  }

  private <T> Stream<T> run(String text, Class<T> type, Options options, Answering answering)
      throws IOException {
    Engine engine = start(text, options);
    try {
      Answer answer =
          Errors.translate(
              () -> {
                options.graphs().use(engine, store);
                return answering.with(engine);
              });
      Shape shape = answer.shape();
      if (!shape.schema().getFullName().equals(type.getName())) {
        throw new IllegalArgumentException(
            "the rows of this query are "
                + shape.schema().getName()
                + " records, not "
                + type.getSimpleName());
      }
      RowStream<Row> rows = RowStream.of(engine, answer.rows(), shape);
      Supplier<Optional<T>> next =
          () ->
              Errors.unchecked(
                  () ->
                      rows.hasNext()
                          ? Optional.of(type.cast(shape.toAvro(rows.next())))
                          : Optional.empty());
      Iterator<T> records =
          Stream.generate(next).takeWhile(Optional::isPresent).map(Optional::get).iterator();
      return StreamSupport.stream(
              Spliterators.spliteratorUnknownSize(records, Spliterator.ORDERED), false)
          .onClose(
              () ->
                  Errors.unchecked(
                      () -> {
                        rows.close();
                        return end(engine);
                      }));
    } catch (IOException | RuntimeException e) {
      end(engine);
      throw e;
    }
  }

  private synchronized Engine start(String title, Options options) {
    if (closed) {
      throw new IllegalStateException("the store is closed");
    }
    Engine engine = Engine.forQuery(conf, options.execution(), title, Monitor.SILENT);
    engine.use(store);
    running.add(engine);
    return engine;
  }

  private boolean end(Engine engine) throws IOException {
    engine.close();
    synchronized (this) {
      return running.remove(engine);
    }
  }

  /** Stops the queries whose streams are still open, and closes the store's files. */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    try (store) {
      IOUtils.close(running.toArray(new Closeable[0]));
    }
  }
}
