package org.rdfpath.tools.startup;

import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.fs.FileSystems;

/**
 * Hadoop's default configuration, for a machine without site files. Parsing core-default.xml is put
 * off until a setting is changed, or one is read that a query of a local store does not need. Until
 * then, the few settings that such a query reads come from a table here.
 */
public final class LazyConfiguration extends Configuration {
  /** What Hadoop's files say of the settings that such a query reads. */
  public static final Map<String, String> DEFAULTS =
      Map.of(
          "fs.defaultFS", "file:///",
          "fs.client.resolve.remote.symlinks", "true",
          "io.file.buffer.size", "4096",
          "mapreduce.framework.name", "local");

  /** The settings that it reads and those files lack, apart from RDFPath's own. */
  public static final Set<String> UNSET =
      Set.of(FileSystems.LOCAL_IMPLEMENTATION, "fs.local.block.size");

  private volatile boolean parsed;

  /** Once parsed it has all of core-default.xml, which other file systems need. */
  public LazyConfiguration() {
    setClassLoader(new DefaultFiles(DefaultFiles.Core.ALL));
  }

  @Override
  protected synchronized Properties getProps() {
    parsed = true;
    return super.getProps();
  }

  public boolean isParsed() {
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

  private boolean isKnown(String name) {
    return !parsed
        && (DEFAULTS.containsKey(name) || UNSET.contains(name) || name.startsWith("rdfpath."));
  }
}
