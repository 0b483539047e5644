package org.rdfpath.jobs.sparql.expr;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * The task as the pattern within a GRAPH sees it: its store has only the edges of one graph, which
 * SPARQL calls the active graph. The pattern is compiled once, and the graph changes under it.
 */
final class ActiveGraph implements Task {
  private final Task task;
  private final GraphSet named;
  private Store store;
  private long graph = GraphSet.UNNAMED;

  ActiveGraph(Task task) {
    this.task = task;
    this.store = task.store();
    this.named = GraphView.of(store).named();
  }

  /** Makes a graph the active one, unless the id is not that of a graph which GRAPH may name. */
  boolean enter(long id) {
    if (id < 0
        || (id != graph && (!named.contains(id) || NamedGraphs.of(store).triples(id) == 0))) {
      return false;
    } else if (id != graph) {
      graph = id;
      store = store.through(new GraphView(GraphSet.of(id), named, null));
    }
    return true;
  }

  /** The graphs that GRAPH may name. */
  LongStream candidates() {
    return NamedGraphs.of(store).ids(named);
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public int index() {
    return task.index();
  }

  @Override
  public Configuration conf() {
    return task.conf();
  }

  @Override
  public long bufferBytes() {
    return task.bufferBytes();
  }

  @Override
  public Path outputFolder() throws IOException {
    return task.outputFolder();
  }

  @Override
  public Path lastingFile(String name) throws IOException {
    return task.lastingFile(name);
  }

  @Override
  public OutputStream create(String name, boolean lasting) throws IOException {
    return task.create(name, lasting);
  }

  @Override
  public void report(Serializable note) {
    task.report(note);
  }

  @Override
  public <C extends Closeable> C closeLater(C resource) {
    return task.closeLater(resource);
  }

  @Override
  public long nextSerial() {
    return task.nextSerial();
  }

  @Override
  public void countInput(int records) {
    task.countInput(records);
  }

  @Override
  public void advance(long units) {
    task.advance(units);
  }

  @Override
  public void count(int counter, long rows) {
    task.count(counter, rows);
  }

  @Override
  public void tick() {
    task.tick();
  }
}
