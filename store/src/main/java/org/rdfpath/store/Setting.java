package org.rdfpath.store;

import java.util.Arrays;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.util.StringUtils.TraditionalBinaryPrefix;
import org.rdfpath.store.error.BadInputException;

/** RDFPath's numeric settings in a Hadoop configuration. docs/settings.md explains them. */
public enum Setting {
  BACKWARD_ROWS("rdfpath.backward.rows"),
  BITMAP_ROWS("rdfpath.bitmap.rows"),
  BUFFER_BYTES("rdfpath.buffer.bytes"),
  CLIENT_BYTES("rdfpath.client.bytes"),
  CLIENT_ROWS("rdfpath.client.rows"),
  DECODE_BYTES("rdfpath.decode.bytes"),
  FILE_ROWS("rdfpath.file.rows"),
  GRAPH_BYTES("rdfpath.graph.bytes"),
  /** How many queries share this process's heap. The endpoint sets it. */
  HEAP_SHARES("rdfpath.heap.shares"),
  INTERMEDIATE_BYTES("rdfpath.intermediate.bytes"),
  LIMIT_ROWS("rdfpath.limit.rows"),
  PAGE_ROWS("rdfpath.page.rows"),
  PUSHBACK_ROWS("rdfpath.pushback.rows"),
  RANGE_ROWS("rdfpath.range.rows"),
  SEARCH_STARTS("rdfpath.search.starts"),
  SEEK_BYTES("rdfpath.seek.bytes"),
  SEGMENT_HOPS("rdfpath.segment.hops"),
  SERVICE_SECONDS("rdfpath.service.seconds"),
  TASK_ROWS("rdfpath.task.rows");

  private final String key;

  Setting(String key) {
    this.key = key;
  }

  public static Optional<Setting> named(String key) {
    return Arrays.stream(values()).filter(setting -> setting.key.equals(key)).findFirst();
  }

  public String key() {
    return key;
  }

  public boolean isIn(Configuration conf) {
    return conf.get(key) != null;
  }

  /** The configured value, or else {@code otherwise}. */
  public long in(Configuration conf, long otherwise) {
    String text = conf.getTrimmed(key);
    return text == null ? otherwise : parse(key, text);
  }

  /** As {@link #in}, for what must be at least 1 and fit an int. */
  public int countIn(Configuration conf, int otherwise) {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, in(conf, otherwise)));
  }

  /** Reads a number that the user gave for {@code name}; k, m, g and t are powers of 1,024. */
  public static long parse(String name, String text) {
    if (!text.matches("(?i)\\d{1,18}|\\d{1,6}[kmgt](i?b)?")) {
      throw new BadInputException(
          name + " needs a number or a size such as 500m or 50g, not '" + text + "'");
    }
    return TraditionalBinaryPrefix.string2long(text.replaceFirst("(?i)i?b$", ""));
  }
}
