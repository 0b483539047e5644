package org.rdfpath.tools.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.identity.IdentityRules;
import org.rdfpath.store.error.BadInputException;
import picocli.CommandLine.Option;

/** The options on what identifies a node. */
public final class IdentityOptions {
  @Option(
      names = "--inverse-functional",
      paramLabel = "P",
      description = "A property that identifies its subject, such as foaf:mbox. Repeatable.")
  List<String> inverseFunctional = new ArrayList<>();

  @Option(
      names = "--functional",
      paramLabel = "P",
      description = "A property that identifies its object. Repeatable.")
  List<String> functional = new ArrayList<>();

  @Option(
      names = "--max-chain",
      paramLabel = "N",
      description =
          "The most triples that a name follows. Default: " + IdentityRules.DEFAULT_CHAIN + ".")
  int maxChain = IdentityRules.DEFAULT_CHAIN;

  public IdentityRules rules() {
    if (maxChain < 0) {
      throw new BadInputException("--max-chain needs a number from 0 up");
    }
    return new IdentityRules(inverseFunctional, functional, maxChain);
  }
}
