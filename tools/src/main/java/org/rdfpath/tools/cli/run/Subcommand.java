package org.rdfpath.tools.cli.run;

import java.io.IOException;

/** A command, whose options picocli has filled in. */
public interface Subcommand {
  void run(Invocation invocation) throws IOException;
}
