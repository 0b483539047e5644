package org.rdfpath.tools.cli.options;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.cli.run.Invocation;
import picocli.CommandLine.Option;

/** The store of a command that needs one. */
public final class StoreOption {
  @Option(
      names = "--store",
      required = true,
      paramLabel = "DIR",
      description = "The store's folder.")
  String location;

  public Path path() {
    return FileSystems.path(location);
  }

  public Store open(Invocation invocation) throws IOException {
    return Store.open(path(), invocation.conf());
  }
}
