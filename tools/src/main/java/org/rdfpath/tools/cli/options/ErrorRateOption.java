package org.rdfpath.tools.cli.options;

import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.store.error.BadInputException;
import picocli.CommandLine.Option;

/** How often a Bloom filter may accept a name that it was not given. */
public final class ErrorRateOption {
  /** Lower rates would need more hashes than a filter can state. */
  private static final double LOWEST = 1e-30;

  @Option(
      names = "--error-rate",
      paramLabel = "R",
      description =
          "A Bloom filter's share of false positives. Default: "
              + NameFilter.DEFAULT_ERROR_RATE
              + ".")
  double rate = NameFilter.DEFAULT_ERROR_RATE;

  public double checked() {
    if (!(rate >= LOWEST && rate < 1)) {
      throw new BadInputException(
          "--error-rate needs a number from 1e-30 to below 1, such as 0.01");
    }
    return rate;
  }
}
