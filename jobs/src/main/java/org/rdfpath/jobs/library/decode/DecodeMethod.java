package org.rdfpath.jobs.library.decode;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/** How the ids of some records become terms. */
public enum DecodeMethod {
  /** Each task looks them up in the dictionary, whose pages fit in its memory. */
  IN_PLACE("in place"),

  /** Each task has a {@link PartitionedLookup} of its own. */
  BY_RANGES("in place while that reads few pages, then by ranges of the dictionary"),

  /** The ids travel to their pages of the dictionary, and the terms back to their records. */
  BY_SHUFFLE("by two shuffles"),

  /** The records are counted first. */
  BY_COUNT("in place if the rows turn out few, else by two shuffles");

  /**
   * Decoding by ranges passes over so many terms in the time that two shuffles take for one record.
   */
  private static final int TERMS_SWEPT_PER_RECORD = 16;

  /** A range may take at most a quarter of the memory for terms. */
  private static final int MAX_TIMES_MEMORY = DictionaryRanges.MAX_RANGES / 4;

  private final String manner;

  DecodeMethod(String manner) {
    this.manner = manner;
  }

  /** The cheapest method for records whose ids are among these. */
  public static DecodeMethod cheapest(Store store, IdSet ids, Configuration conf) {
    Sizing sizing = new Sizing(conf);
    double room = (double) Setting.DECODE_BYTES.in(conf, sizing.pageRoom());
    double termBytes = DictionaryRanges.termBytes(store);
    if (termBytes * (double) ids.size() <= room) {
      return IN_PLACE;
    }
    // Every task reads it whole, so this suits only a dictionary that is not far larger than a
    // task's
    // input.
    long terms = store.dictionary().all().size();
    boolean fewTasks =
        sizing.isEmbedded()
            || terms / TERMS_SWEPT_PER_RECORD <= Setting.TASK_ROWS.in(conf, Sizing.TASK_ROWS);
    return fewTasks && termBytes * (double) terms <= MAX_TIMES_MEMORY * room ? BY_RANGES : BY_COUNT;
  }

  /** The cheapest method for records that may have any id. */
  public static DecodeMethod cheapest(Store store, Configuration conf) {
    return cheapest(store, IdSet.of(List.of(store.dictionary().all())), conf);
  }

  /** The method in words, to follow a verb. */
  public String manner() {
    return manner;
  }

  public String text() {
    return "decode " + manner;
  }
}
