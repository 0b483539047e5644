package org.rdfpath.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.JobConf;
import org.rdfpath.jobs.change.ChangeSummary;
import org.rdfpath.jobs.change.SaveAs;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.identity.IdentityRules;
import org.rdfpath.jobs.identity.Naming;
import org.rdfpath.jobs.load.GraphRequest;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.LoadSummary;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.load.RemovedInput;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.update.SparqlUpdate;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.fs.FileSystems;

/**
 * Builds and changes the store at a location. Each call is one commit: if it fails, or the process
 * is killed, the store stays as it was. An editor holds nothing open.
 *
 * <pre>{@code
 * StoreEditor sales = StoreEditor.at("sales");
 * sales.replaceGraph("2026-01-03", Input.NONE.withEdges("today.parquet", "paid"));
 * sales.saveAs("rank", "* :: paid.pagerank()");
 * }</pre>
 *
 * <p>Of two changes to one store that overlap, the later wins and the earlier fails. An {@link
 * RdfStore} that was opened before a change must be opened again. Wrong input or a wrong request is
 * an {@link IllegalArgumentException}, and a failed run an {@link IOException}.
 */
public final class StoreEditor {
  /** A change that runs queries. */
  private interface Querying {
    ChangeSummary on(Engine engine) throws IOException;
  }

  /** Collects the notices of one change. */
  private static final class Heard implements Monitor {
    private final List<String> notices = new CopyOnWriteArrayList<>();

    @Override
    public void notice(String message) {
      notices.add(message);
    }
  }

  private final String location;
  private final Configuration conf;

  private StoreEditor(String location, Configuration conf) {
    this.location = location;
    this.conf = conf;
  }

  /** An editor for a Hadoop path, with the site files on the class path, if there are any. */
  public static StoreEditor at(String location) {
    return at(location, new JobConf());
  }

  /** An editor for a Hadoop path. The configuration says where jobs run. */
  public static StoreEditor at(String location, Configuration conf) {
    return new StoreEditor(requireNonNull(location), new JobConf(conf));
  }

  /**
   * Builds a store of the input alone, in place of any that is there, as by {@code load --replace}.
   */
  public Changes replace(Input input) throws IOException {
    return add(input, StoreUpdate.Mode.REPLACE, false);
  }

  /** Adds the input, to a new store if there is none, as by {@code load --append}. */
  public Changes append(Input input) throws IOException {
    return add(input, StoreUpdate.Mode.APPEND, false);
  }

  /** Empties a graph and puts the input into it, as by {@code load --replace-graph}. */
  public Changes replaceGraph(String labelOrIri, Input input) throws IOException {
    if (input.graph() != null && !input.graph().equals(labelOrIri)) {
      throw new IllegalArgumentException(
          "the input is for the graph " + input.graph() + ", not " + labelOrIri);
    }
    return add(input.withGraph(labelOrIri), StoreUpdate.Mode.APPEND, true);
  }

  /** Takes a graph away, as by {@code load --drop-graph}. */
  public Changes dropGraph(String labelOrIri) throws IOException {
    GraphRequest graphs = new GraphRequest(null, false, List.of(labelOrIri), false);
    return load(List.of(), RemovedInput.NONE, StoreUpdate.Mode.CHANGE, ReadOptions.DEFAULT, graphs);
  }

  /**
   * Takes the input's triples and rows out, as by {@code load --remove}, {@code --remove-edges} and
   * {@code --remove-nodes}.
   */
  public Changes remove(Input input) throws IOException {
    ReadOptions all = input.reading();
    TableOptions tables = all.tables();
    ReadOptions nothingToAdd =
        new ReadOptions(
            null,
            all.base(),
            false,
            all.skipErrors(),
            tables.forTables(List.of(), List.of()),
            Map.of(),
            false);
    return load(
        List.of(),
        new RemovedInput(input.rdf(), tables.nodes(), tables.edges()),
        StoreUpdate.Mode.CHANGE,
        nothingToAdd,
        new GraphRequest(input.graph(), false, List.of(), false));
  }

  /** Runs a request of SPARQL 1.1 Update with the default options. */
  public Changes update(String request) throws IOException {
    return update(request, Options.DEFAULT);
  }

  /**
   * Runs a request of SPARQL 1.1 Update. A relative IRI after LOAD is a path from the working
   * folder.
   *
   * @throws IllegalArgumentException if the options choose graphs, which a request does by WITH and
   *     USING
   */
  public Changes update(String request, Options options) throws IOException {
    if (!options.graphs().graphs().isEmpty()) {
      throw new IllegalArgumentException(
          "an update chooses its graphs by WITH and USING, not by withGraphs");
    }
    SparqlOptions sparql = SparqlOptions.with(own -> Naming.names(own, IdentityRules.DEFAULT));
    Path here = new Path("request");
    return change(
        options,
        engine ->
            new SparqlUpdate(engine, sparql, options.graphs().unnamedDefault())
                .run(
                    FileSystems.path(location),
                    request,
                    Iris.of(FileSystems.of(here, conf).makeQualified(here))));
  }

  /** Saves the answer of an RDFPath query under a predicate, as by {@code query --save-as}. */
  public Changes saveAs(String predicate, String query) throws IOException {
    return saveAs(predicate, query, Options.DEFAULT, false);
  }

  /**
   * Saves the answer of an RDFPath query under a predicate.
   *
   * @param replace whether triples of the predicate that were not saved so may be lost, as by
   *     {@code --replace}
   */
  public Changes saveAs(String predicate, String query, Options options, boolean replace)
      throws IOException {
    SaveAs saving =
        new SaveAs(
            predicate, replace, query, options.forPaths(), options.names(), options.graphs());
    return change(
        options, engine -> saving.run(FileSystems.path(location), engine, Meter.NONE).summary());
  }

  private Changes add(Input input, StoreUpdate.Mode mode, boolean replacesGraph)
      throws IOException {
    return load(
        input.rdf(),
        RemovedInput.NONE,
        mode,
        input.reading(),
        new GraphRequest(input.graph(), replacesGraph, List.of(), false));
  }

  private Changes load(
      List<String> rdf,
      RemovedInput removed,
      StoreUpdate.Mode mode,
      ReadOptions reading,
      GraphRequest graphs)
      throws IOException {
    Heard heard = new Heard();
    LoadSummary summary =
        Errors.translate(
            () ->
                Loader.load(
                    new LoadRequest(
                        FileSystems.path(location),
                        rdf,
                        removed,
                        mode,
                        reading,
                        Map.of(),
                        PredicateFilter.ALL,
                        Execution.AUTO,
                        graphs),
                    new JobConf(conf),
                    heard));
    if (summary.repeatedRows() > 0) {
      heard.notice(
          "rows with properties that were in the store already, and are now there twice: "
              + summary.repeatedRows());
    }
    if (summary.rejectsFile() != null) {
      heard.notice("the rejected lines are in " + FileSystems.display(summary.rejectsFile()));
    }
    return new Changes(
        summary.removed().triples() + summary.emptied(),
        summary.added().triples(),
        summary.manifest().triples(),
        heard.notices);
  }

  private Changes change(Options options, Querying work) throws IOException {
    Heard heard = new Heard();
    ChangeSummary summary =
        Errors.translate(
            () -> {
              try (Engine engine =
                  Engine.forQuery(
                      new JobConf(conf), options.execution(), "change " + location, heard)) {
                return work.on(engine);
              }
            });
    return new Changes(
        summary.removed(), summary.added(), summary.manifest().triples(), heard.notices);
  }
}
