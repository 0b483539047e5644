package org.rdfpath.jobs.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.jobs.load.parse.Placement;
import org.rdfpath.jobs.load.update.Removal;
import org.rdfpath.jobs.load.view.GraphName;
import org.rdfpath.jobs.load.view.GraphViews;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.NamedGraphs;
import org.rdfpath.store.term.RdfTerm;

/** The graphs of a {@link GraphRequest}, as the store that is being changed knows them. */
final class LoadGraphs {
  /** Work that reads the engine's store, on behalf of a graph or of {@link IdTriple#ANY_GRAPH}. */
  interface Reading<T> {
    T run(long graph) throws IOException;
  }

  private final GraphRequest request;
  private final Engine engine;
  private final @Nullable Store base;
  private final OptionalLong targetId;
  private final @Nullable RdfTerm target;
  private final GraphSet emptied;

  LoadGraphs(LoadRequest load, Engine engine, @Nullable Store base) {
    this.request = load.graphs();
    this.engine = engine;
    this.base = base;
    Prefixes prefixes =
        (base == null ? Prefixes.wellKnown() : Prefixes.of(base)).with(load.prefixes());
    GraphName name = request.target() == null ? null : new GraphName(request.target());
    this.targetId =
        name == null || base == null ? OptionalLong.empty() : name.findOne(base, prefixes);
    this.target =
        targetId.isPresent()
            ? requireNonNull(base).dictionary().term(targetId.getAsLong())
            : name == null ? null : name.term(prefixes);
    List<Long> ids = new ArrayList<>();
    if (request.replaces()) {
      targetId.ifPresent(ids::add);
    }
    for (String written : base == null ? List.<String>of() : request.dropped()) {
      // A retried load must find its work done, so a graph that is gone is no error.
      GraphName dropped = new GraphName(written);
      Store store = requireNonNull(base);
      dropped
          .findOne(store, prefixes)
          .ifPresentOrElse(ids::add, () -> engine.monitor().notice(dropped.absentFrom(store)));
    }
    this.emptied = GraphSet.of(ids);
  }

  Placement ofAdded() {
    return new Placement(request.merges(), target, GraphSet.UNNAMED);
  }

  /**
   * A quad leaves its graph, and a triple all. Without named graphs, a quad stands for its triple.
   */
  Placement ofRemoved() {
    boolean merges = request.merges() || base == null || !base.manifest().hasNamedGraphs();
    return new Placement(merges, target, IdTriple.ANY_GRAPH);
  }

  GraphSet emptied() {
    return emptied;
  }

  long emptiedQuads() {
    return base == null ? 0 : NamedGraphs.of(base).quads(emptied);
  }

  /** Runs work that must see only the target graph, if the load has one. */
  <T> T withinTarget(Reading<T> reading) throws IOException {
    if (target == null) {
      return reading.run(IdTriple.ANY_GRAPH);
    }
    Store whole = requireNonNull(base);
    GraphSet only = GraphSet.of(targetId.stream().boxed().toList());
    GraphViews.use(engine, whole, only, only);
    try {
      return reading.run(targetId.orElse(whole.manifest().terms()));
    } finally {
      engine.use(whole);
    }
  }

  /**
   * The first of so many scopes for new blank nodes. If a removal leaves no node of the store's
   * last scopes, they are used again. So a load that replaces a graph and is run twice gives its
   * blank nodes the same labels both times.
   */
  long firstScope(Removal removal, long scopes) throws IOException {
    if (base == null) {
      return 0;
    }
    long used = base.manifest().blankScopes();
    for (long scope = used - scopes; scope < used; scope++) {
      if (scope < 0 || keepsAnyOf(scope, removal, base.dictionary())) {
        return used;
      }
    }
    return used - scopes;
  }

  /**
   * The labels of the scope 1 are all that begin with {@code _:b1} and go on with no further digit.
   */
  private boolean keepsAnyOf(long scope, Removal removal, Dictionary terms) throws IOException {
    String start = "_:b" + scope;
    IdRange all = terms.withLabelPrefix(start);
    return keepsAny(removal, new IdRange(all.from(), terms.withLabelPrefix(start + "0").from()))
        || keepsAny(removal, new IdRange(terms.withLabelPrefix(start + "9").to(), all.to()));
  }

  private boolean keepsAny(Removal removal, IdRange terms) throws IOException {
    try (DatasetCursor<TermCount> unused = new DatasetCursor<>(removal.unused(), engine.conf())) {
      for (long id = terms.from(); id < terms.to(); id++) {
        TermCount next = unused.seek(new TermCount(id, 0), TermCount.Type.INSTANCE);
        if (next == null || next.id() != id) {
          return true;
        }
      }
    }
    return false;
  }
}
