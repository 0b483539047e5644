package org.rdfpath.tools.startup;

import com.github.luben.zstd.util.Native;
import com.github.luben.zstd.util.ZstdVersion;
import java.io.File;

/**
 * Takes the native libraries of zstd and Snappy from the package, where the build has unpacked
 * them. Left alone, each would copy itself into the temporary folder at every start, and that may
 * be full, read-only or mounted noexec.
 */
final class NativeLibraries {
  private NativeLibraries() {}

  /** The folder has them under the paths that they have in their jars. */
  static void loadFrom(File folder) {
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    String arch = System.getProperty("os.arch");
    String zstd = System.mapLibraryName("zstd-jni-" + ZstdVersion.VERSION);
    try {
      System.load(
          new File(folder, (mac ? "darwin/" : "linux/") + arch + "/" + zstd).getAbsolutePath());
    } catch (UnsatisfiedLinkError notForThisMachine) {
      // Then both unpack themselves, as they do on a cluster.
      return;
    }
    Native.assumeLoaded();
    String snappy = (mac ? "Mac/" : "Linux/") + arch.replace("amd64", "x86_64");
    System.getProperties()
        .putIfAbsent(
            "org.xerial.snappy.lib.path",
            new File(folder, "org/xerial/snappy/native/" + snappy).getAbsolutePath());
  }
}
