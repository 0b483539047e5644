package org.rdfpath.jobs.dataflow.mapreduce;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import org.jspecify.annotations.Nullable;

/**
 * A context class loader under which Hadoop's new configurations have only a few defaults. The
 * local runner makes some ten of those for its first job and four for each other, and each would
 * parse a thousand settings, nearly all of which its code has too. Site files for MapReduce and
 * YARN are hidden as well, so what a job needs of them must be in its own configuration.
 */
public final class FewDefaults extends ClassLoader {

  private FewDefaults(ClassLoader parent) {
    super(parent);
  }

  /**
   * This thread's loader if it is one of these, since Java caches resource bundles by loader; or
   * else one over it.
   */
  public static ClassLoader overContext() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context instanceof FewDefaults
        ? context
        : new FewDefaults(context != null ? context : FewDefaults.class.getClassLoader());
  }

  static URL file() {
    return requireNonNull(FewDefaults.class.getResource("few-defaults.xml"));
  }

  @Override
  public @Nullable URL getResource(String name) {
    return switch (name) {
      case "core-default.xml" -> file();
      case "mapred-default.xml", "mapred-site.xml", "yarn-default.xml", "yarn-site.xml" -> null;
      default -> super.getResource(name);
    };
  }
}
