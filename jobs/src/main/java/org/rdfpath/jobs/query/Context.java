package org.rdfpath.jobs.query;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.jobs.library.join.StartNodes;
import org.rdfpath.jobs.plan.QueryOptions;
import org.rdfpath.store.Store;

/** What all parts of one query's evaluation share. */
final class Context {
  private final Runner runner;
  private final Store store;
  private final QueryOptions options;
  private final Conditions conditions;

  Context(Runner runner, Store store, QueryOptions options) {
    this(runner, store, options, null);
  }

  /** A context for the paths within conditions, which no option on cycles or searches affects. */
  static Context ofConditions(Context outer, Conditions conditions) {
    return new Context(
        outer.runner,
        outer.store,
        new QueryOptions(Cycles.ALL, Shortest.ANY, outer.options.repartition(), Set.of(), false),
        conditions);
  }

  private Context(
      Runner runner, Store store, QueryOptions options, @Nullable Conditions conditions) {
    this.runner = runner;
    this.store = store;
    this.options = options;
    this.conditions = conditions != null ? conditions : new Conditions(this);
  }

  Runner runner() {
    return runner;
  }

  Store store() {
    return store;
  }

  QueryOptions options() {
    return options;
  }

  Conditions conditions() {
    return conditions;
  }

  /** Paths of no edge, from a source that gives their nodes in order. */
  Walk<EncodedPath> start(String action, Source<EncodedPath> nodes, Payload payload) {
    return new Walk<>(
        Flow.from(runner, action, EncodedPath.Type.INSTANCE, nodes), payload, store, true, null);
  }

  /** Paths of no edge at every node that one of these edges leaves. */
  Walk<EncodedPath> startAtEvery(Edges first, Payload payload) {
    return start(
        "start at each node with " + first.text(), StartNodes.of(first, payload, store), payload);
  }
}
