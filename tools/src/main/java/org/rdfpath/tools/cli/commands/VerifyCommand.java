package org.rdfpath.tools.cli.commands;

import java.io.IOException;
import java.util.List;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.tools.cli.options.StoreOption;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.cli.run.Subcommand;
import org.rdfpath.tools.console.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Checks a store's files. */
@Command(
    description = "Checks the checksums and the structure of every file of a store.",
    footer = {"", "Example:", "  rdfpath verify --store music"})
public final class VerifyCommand implements Subcommand {
  @Mixin StoreOption store;

  @Override
  public void run(Invocation invocation) throws IOException {
    try (Store open = store.open(invocation)) {
      List<String> problems = open.verify();
      String files = Units.count(open.files().size(), "data file");
      if (!problems.isEmpty()) {
        throw new RunFailedException(
            problems.size()
                + " of "
                + files
                + " missing or damaged; restore them, or load again with --replace\n  "
                + String.join("\n  ", problems));
      }
      invocation.console().print("ok: the manifest and " + files + " are whole\n");
    }
  }
}
