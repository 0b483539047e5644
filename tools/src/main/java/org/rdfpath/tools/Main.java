package org.rdfpath.tools;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import org.apache.hadoop.util.ApplicationClassLoader;
import org.rdfpath.tools.cli.Arguments;
import org.rdfpath.tools.cli.CommandLineRunner;
import org.rdfpath.tools.console.Console;
import org.rdfpath.tools.console.Logging;
import org.rdfpath.tools.startup.Launch;

/** The entry point of {@code rdfpath} and of {@code yarn jar rdfpath.jar}. */
public final class Main {
  private static final String AVRO = "org/apache/avro/Schema.class";

  private Main() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Launch.prepare();
    if (Launch.hasOwnJarsOnly() || !isAvroHidden(ownJar())) {
      System.exit(CommandLineRunner.run(Arguments.recovered(args), Console.ofProcess()));
    }
    // Hadoop's Avro can be as old as 1.7, so the command starts again with this jar in front.
    Logging.configure(false);
    ClassLoader ownFirst = new ApplicationClassLoader(ownJar(), Main.class.getClassLoader(), null);
    Thread.currentThread().setContextClassLoader(ownFirst);
    ownFirst
        .loadClass(Main.class.getName())
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }

  static URL[] ownJar() {
    return new URL[] {Main.class.getProtectionDomain().getCodeSource().getLocation()};
  }

  /** Whether the jar has an Avro, and another comes before it. */
  static boolean isAvroHidden(URL[] own) throws IOException {
    if (Main.class.getClassLoader() instanceof ApplicationClassLoader) {
      return false;
    }
    try (URLClassLoader alone = new URLClassLoader(own, null)) {
      URL ours = alone.findResource(AVRO);
      return ours != null
          && !ours.toString().equals(String.valueOf(Main.class.getClassLoader().getResource(AVRO)));
    }
  }
}
