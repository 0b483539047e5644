package org.rdfpath.tools.cli;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.display.NameOptions;
import picocli.CommandLine.Option;

/** The options on display names. */
final class NamingOptions {
  @Option(
      names = "--name-property",
      paramLabel = "P",
      description =
          "A predicate whose values are names; repeatable. Default: skos:prefLabel, rdfs:label,"
              + " name, title.")
  List<String> properties = new ArrayList<>();

  NameOptions options() {
    return new NameOptions(properties, NameOptions.DEFAULT.languages(), false);
  }
}
