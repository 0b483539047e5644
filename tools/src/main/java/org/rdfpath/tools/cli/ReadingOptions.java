package org.rdfpath.tools.cli;

import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.input.ReadOptions;
import org.rdfpath.jobs.load.input.Syntax;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.store.error.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options on how input files are read. */
final class ReadingOptions {
  @Option(
      names = "--syntax",
      paramLabel = "NAME",
      description =
          "Read every file as nt, nq, ttl, trig, rdfxml or avro, whatever its name or content.")
  @Nullable String syntax;

  @Option(
      names = "--base",
      paramLabel = "IRI",
      description = "Resolve relative IRIs against this, and put the nodes of tables under it.")
  @Nullable String base;

  @Mixin TableFlags tables;

  ReadOptions toOptions(boolean strict, boolean skipErrors) {
    String name = syntax;
    if (base != null && !Iris.isAbsolute(base)) {
      throw new BadInputException(
          "--base needs an absolute IRI, such as http://example.org/, not " + base);
    }
    Syntax chosen =
        name == null
            ? null
            : Syntax.named(name)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "there is no syntax '"
                                + name
                                + "'; expected nt, nq, ttl, trig, rdfxml or avro"));
    return new ReadOptions(chosen, base, strict, skipErrors, tables.toOptions());
  }
}
