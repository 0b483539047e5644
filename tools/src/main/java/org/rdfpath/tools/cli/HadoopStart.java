package org.rdfpath.tools.cli;

import java.lang.reflect.Field;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Initialises Hadoop's basic classes on a machine without site files. Left alone, they would open
 * every jar to look for such files and for a second logger, and parse Hadoop's defaults.
 */
final class HadoopStart {
  /** The states of SLF4J 1.7 before it is bound, and when it has found nothing to bind. */
  private static final int UNBOUND = 0;

  private static final int SILENT = 4;

  /**
   * Those that a local query needs and that ask for a logger, or make a configuration of their own.
   */
  private static final List<String> BASIC =
      List.of(
          "org.apache.hadoop.fs.FileSystem",
          "org.apache.hadoop.fs.FSInputStream",
          "org.apache.hadoop.fs.permission.FsPermission");

  private HadoopStart() {}

  /** Unless they are to log, as for {@code --verbose}, these few classes get no logger. */
  static void withoutSiteFiles(boolean log) {
    boolean silenced = !log && changeLogging(UNBOUND, SILENT);
    Thread thread = Thread.currentThread();
    ClassLoader loader = thread.getContextClassLoader();
    thread.setContextClassLoader(
        new ClassLoader(loader) {
          @Override
          public @Nullable URL getResource(String name) {
            return name.equals("core-default.xml") || name.endsWith("-site.xml")
                ? null
                : super.getResource(name);
          }
        });
    try {
      for (String name : BASIC) {
        Class.forName(name);
      }
    } catch (ClassNotFoundException olderHadoop) {
      // A class that is absent parses nothing.
    } finally {
      thread.setContextClassLoader(loader);
      if (silenced) {
        changeLogging(SILENT, UNBOUND);
      }
    }
  }

  /** Says whether SLF4J was in one state, and is now in the other. */
  private static boolean changeLogging(int from, int to) {
    try {
      Field state = LoggerFactory.class.getDeclaredField("INITIALIZATION_STATE");
      state.setAccessible(true);
      if (state.getInt(null) != from) {
        return false;
      }
      state.setInt(null, to);
      return true;
    } catch (ReflectiveOperationException otherVersion) {
      return false;
    }
  }
}
