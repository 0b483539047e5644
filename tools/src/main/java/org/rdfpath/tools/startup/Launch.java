package org.rdfpath.tools.startup;

import java.io.File;

/** Prepares a process that the launcher has started, by what it says in system properties. */
public final class Launch {
  private Launch() {}

  /** Whether the class path has only the package's jars, and so no site files and no other Avro. */
  public static boolean hasOwnJarsOnly() {
    return Boolean.getBoolean("rdfpath.ownJarsOnly");
  }

  /** Must come before any use of Hadoop. Under {@code yarn jar} it does nothing. */
  public static void prepare() throws ClassNotFoundException {
    String nativeFolder = System.getProperty("rdfpath.native");
    if (nativeFolder != null) {
      NativeLibraries.loadFrom(new File(nativeFolder));
    }
    if (hasOwnJarsOnly()) {
      DefaultFiles.hideFromHadoop();
    }
  }
}
