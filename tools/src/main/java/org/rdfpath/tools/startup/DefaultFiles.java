package org.rdfpath.tools.startup;

import java.net.URL;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * A class loader that decides which XML files of settings Hadoop finds, on a machine that has no
 * site files.
 *
 * <p>Each new {@link Configuration} looks up its defaults and site files through a class loader,
 * and parses over a thousand settings, nearly all of which Hadoop's code has too. The local runner
 * makes some ten configurations for its first job, and four for each other. This loader hides all
 * those files but {@code core-default.xml}, for which it can give the real one, a tiny one or none.
 */
final class DefaultFiles extends ClassLoader {
  /** Which core-default.xml there is. */
  enum Core {
    NONE,
    FEW,
    ALL
  }

  /**
   * The classes that a local query needs, and that make a configuration as they are initialised.
   */
  private static final List<String> BASIC_CLASSES =
      List.of("org.apache.hadoop.fs.FileSystem", "org.apache.hadoop.fs.permission.FsPermission");

  private final Core core;

  DefaultFiles(Core core) {
    super(DefaultFiles.class.getClassLoader());
    this.core = core;
  }

  /**
   * Gives few defaults to the configurations that Hadoop makes for itself, in this thread and those
   * that it starts. Its basic classes get none, so a query without jobs needs no XML parser.
   */
  static void hideFromHadoop() throws ClassNotFoundException {
    Thread.currentThread().setContextClassLoader(new DefaultFiles(Core.NONE));
    for (String name : BASIC_CLASSES) {
      Class.forName(name);
    }
    Thread.currentThread().setContextClassLoader(new DefaultFiles(Core.FEW));
  }

  @Override
  public @Nullable URL getResource(String name) {
    return switch (name) {
      case "core-default.xml" ->
          switch (core) {
            case NONE -> null;
            case FEW -> DefaultFiles.class.getResource("few-defaults.xml");
            case ALL -> super.getResource(name);
          };
      case "mapred-default.xml", "yarn-default.xml" -> null;
      default -> name.endsWith("-site.xml") ? null : super.getResource(name);
    };
  }
}
