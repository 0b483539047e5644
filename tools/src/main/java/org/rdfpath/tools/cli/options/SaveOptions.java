package org.rdfpath.tools.cli.options;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.change.SaveAs;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.store.error.BadInputException;
import picocli.CommandLine.Option;

/** The options that save a query's answer in its store. */
public final class SaveOptions {
  @Option(
      names = "--save-as",
      paramLabel = "P",
      description =
          "Add the answer to the store, in place of all triples of this predicate: start P end, or node P value.")
  @Nullable String predicate;

  @Option(names = "--replace", description = "Let --save-as replace triples that it did not make.")
  boolean replace;

  /**
   * Whether the answer is to be saved. It then cannot also be {@code shown} in a format or a
   * folder.
   */
  public boolean saves(GraphOptions graph, boolean shown) {
    if (predicate == null && replace) {
      throw new BadInputException("--replace goes with --save-as");
    } else if (predicate != null && (graph.store == null || graph.isTemporary())) {
      throw new BadInputException(
          "--save-as changes a store; give --store DIR, and no --data or tables");
    } else if (predicate != null && shown) {
      throw new BadInputException(
          "--save-as puts the answer into the store, so it takes no --output or --format");
    }
    return predicate != null;
  }

  public SaveAs of(String query, GraphOptions graph, QueryOptions options, NameOptions names) {
    return new SaveAs(
        requireNonNull(predicate), replace, query, options, names, graph.chosen.choice());
  }
}
