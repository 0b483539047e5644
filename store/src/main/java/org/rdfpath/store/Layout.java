package org.rdfpath.store;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32C;

/** The names of the files and folders within a generation. */
final class Layout {
  static final String MANIFEST = "manifest.json";
  static final String MANIFEST_INDEX = "manifest.index";
  static final String CLAIM = "_claimed";
  static final String COMMIT_PREFIX = "_committed-";
  static final String WORK = "_work";
  static final String DICTIONARY = "dictionary";
  static final String TRIPLES = "triples";
  static final String GRAPHS = "graphs";
  static final String NAMES = "_names";
  static final String NAMES_INDEX = "names.json";

  /** Begins the names of files that a killed load of release 1.0.0 can have left. */
  private static final String TASK_REPORT_PREFIX = "_rdfpath-task-";

  private Layout() {}

  static String partitionFolder(long predicate, boolean backward) {
    return (backward ? "by-object" : "by-subject") + "/predicate=" + predicate;
  }

  static String inGraphsFolder(long predicate) {
    return "in-graphs/predicate=" + predicate;
  }

  /** The generation's token in a name marks the file as the store's own. */
  static String dataFile(int task, int sequence, String token) {
    return String.format(Locale.ROOT, "part-%05d-%03d-%s.parquet", task, sequence, token);
  }

  static String commitMarker(byte[] manifest) {
    CRC32C checksum = new CRC32C();
    checksum.update(manifest);
    return COMMIT_PREFIX + HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  /** Whether a load made the file or folder of this name, with everything in it. */
  static boolean isOwned(String name, String token) {
    return (name.contains("-" + token) && name.endsWith(".parquet"))
        || List.of(MANIFEST, MANIFEST_INDEX, CLAIM, WORK, NAMES, "_temporary").contains(name)
        || name.startsWith(COMMIT_PREFIX)
        || name.startsWith(TASK_REPORT_PREFIX);
  }
}
