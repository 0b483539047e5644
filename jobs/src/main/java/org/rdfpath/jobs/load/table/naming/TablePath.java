package org.rdfpath.jobs.load.table.naming;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a file's path says of its table. Spark, Hive, DuckDB and pyarrow write a table as a folder
 * of parts, perhaps within folders that give a column its value, as in {@code
 * calls/day=2026-01-03/part-0.parquet}.
 *
 * @param folder the nearest folder that gives no column, here {@code calls}
 * @param name the file's name without its endings, or for a part the name of that folder
 * @param columns the value that each folder gives; empty for a null
 */
public record TablePath(String folder, String name, Map<String, String> columns) {
  private static final Pattern PART =
      Pattern.compile(
          "part([-_.].*|\\d+)|data_\\d+|\\d+(_\\d+)?|\\p{XDigit}{8}[-\\p{XDigit}]{24,}.*");

  private static final Pattern ENDINGS =
      Pattern.compile(
          "(?i)(\\.(gz|bz2|xz|zstd?|lz4|snappy|gzip|brotli))?\\.\\w+(\\.(gz|bz2|xz|zst|lz4))?$");

  private static final List<String> NULLS = List.of("__HIVE_DEFAULT_PARTITION__", "NULL");

  /** The path of a file with this address. */
  public static TablePath of(String iri) {
    List<String> parts = Stream.of(iri.split("/", -1)).map(TablePath::decoded).toList();
    int last = parts.size() - 1;
    int folder = last - 1;
    while (folder > 0 && parts.get(folder).indexOf('=') > 0) {
      folder--;
    }
    Map<String, String> columns = new LinkedHashMap<>();
    for (String part : parts.subList(folder + 1, last)) {
      // Writers escape the name and the value, and the address has escaped those escapes.
      String value = decoded(part.substring(part.indexOf('=') + 1));
      columns.put(
          decoded(part.substring(0, part.indexOf('='))), NULLS.contains(value) ? "" : value);
    }
    String file = withoutEndings(parts.get(last));
    boolean isPart = !columns.isEmpty() || PART.matcher(file).matches();
    return new TablePath(
        String.join("/", parts.subList(0, folder + 1)),
        isPart && !parts.get(folder).isEmpty() ? withoutEndings(parts.get(folder)) : file,
        columns);
  }

  private static String withoutEndings(String name) {
    String plain = ENDINGS.matcher(name).replaceFirst("");
    return plain.isEmpty() ? name : plain;
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return text;
    }
  }

  /** The name without the numbers of a part, as in the LDBC's {@code person_0_0}. */
  public String kind() {
    return name.replaceFirst("(?<=.)(_\\d+)+$", "");
  }
}
