package org.rdfpath.tools.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.display.NameOptions;
import picocli.CommandLine.Option;

/** The options on display names. */
public final class NamingOptions {
  @Option(names = "--names", description = "Show display names in place of labels.")
  public boolean shown;

  @Option(
      names = "--lang",
      paramLabel = "TAG",
      split = ",",
      description = "The languages of display names, the most wanted first. Default: en.")
  List<String> languages = new ArrayList<>();

  @Option(
      names = "--name-property",
      paramLabel = "P",
      description =
          "A predicate whose values are names; repeatable. Default: skos:prefLabel, rdfs:label,"
              + " name, title.")
  List<String> properties = new ArrayList<>();

  /** The options for an output that has a place for names, if {@code suited}. */
  public NameOptions options(boolean suited) {
    return new NameOptions(
        properties,
        languages.isEmpty() ? NameOptions.DEFAULT.languages() : languages,
        shown && suited);
  }
}
