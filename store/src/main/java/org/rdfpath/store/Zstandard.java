package org.rdfpath.store;

import com.github.luben.zstd.util.Native;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.TemporaryFile;

/** The native library that compresses a store's pages. */
final class Zstandard {
  private Zstandard() {}

  /**
   * Loads it, or says why not. Unless the launcher has loaded it already, it unpacks itself into a
   * temporary folder, where it must be allowed to run.
   */
  static void load() {
    try {
      Native.load();
    } catch (LinkageError e) {
      throw new RunFailedException(
          "cannot run zstd's native library from "
              + System.getProperty("ZstdTempFolder", TemporaryFile.folder())
              + ", which may be full, read-only or mounted noexec; give Java another folder with"
              + " -DZstdTempFolder=DIR ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + ")",
          e);
    }
  }
}
