package org.rdfpath.tools.cli;

import java.net.URL;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.fs.FileSystems;

/**
 * Hadoop's default configuration, for a machine without site files. Parsing core-default.xml takes
 * a tenth of a short query's time, so it is put off until a setting is changed, or one is read that
 * a query of a local store does not need.
 */
final class LazyConfiguration extends Configuration {
  /** What Hadoop's files say of the settings that such a query reads. */
  static final Map<String, String> DEFAULTS =
      Map.of(
          "fs.defaultFS", "file:///",
          "fs.client.resolve.remote.symlinks", "true",
          "io.file.buffer.size", "4096",
          "mapreduce.framework.name", "local");

  /** The settings that it reads and those files lack, apart from RDFPath's own. */
  static final Set<String> UNSET = Set.of(FileSystems.LOCAL_IMPLEMENTATION, "fs.local.block.size");

  private volatile boolean parsed;

  /**
   * The settings of the client have all of core-default.xml, whatever loader hides it from others.
   */
  LazyConfiguration() {
    setClassLoader(
        new ClassLoader(getClassLoader()) {
          @Override
          public @Nullable URL getResource(String name) {
            return name.equals("core-default.xml")
                ? Configuration.class.getResource("/" + name)
                : super.getResource(name);
          }
        });
  }

  @Override
  protected synchronized Properties getProps() {
    parsed = true;
    return super.getProps();
  }

  boolean isParsed() {
    return parsed;
  }

  @Override
  public @Nullable String get(String name) {
    return isKnown(name) ? DEFAULTS.get(name) : super.get(name);
  }

  @Override
  public String get(String name, String otherwise) {
    return isKnown(name) ? DEFAULTS.getOrDefault(name, otherwise) : super.get(name, otherwise);
  }

  /** Hadoop compares the text in a class whose initialisation forks a shell. */
  @Override
  public boolean getBoolean(String name, boolean otherwise) {
    return isKnown(name)
        ? Boolean.parseBoolean(get(name, Boolean.toString(otherwise)))
        : super.getBoolean(name, otherwise);
  }

  private boolean isKnown(String name) {
    return !parsed
        && (DEFAULTS.containsKey(name) || UNSET.contains(name) || name.startsWith("rdfpath."));
  }
}
