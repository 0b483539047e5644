package org.rdfpath.jobs.library.decode;

import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.store.Store;

/** How the ids of some records become terms. */
public enum DecodeMethod {
  /** Each task looks them up in the dictionary, whose pages fit in its memory. */
  IN_PLACE("decode in place"),
  /** The ids travel to their pages of the dictionary, and the terms back to their records. */
  BY_SHUFFLE("decode by two shuffles"),
  /** The records are counted first. */
  BY_COUNT("decode in place if the rows turn out few, else by two shuffles");

  private final String text;

  DecodeMethod(String text) {
    this.text = text;
  }

  /** The cheapest method for records whose ids are among these. */
  public static DecodeMethod cheapest(Store store, IdSet ids, Configuration conf) {
    return DecodeStep.fits(store, ids, conf) ? IN_PLACE : BY_COUNT;
  }

  public String text() {
    return text;
  }
}
