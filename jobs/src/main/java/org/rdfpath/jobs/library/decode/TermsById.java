package org.rdfpath.jobs.library.decode;

import org.apache.hadoop.conf.Configuration;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Gives the terms of ids. */
record TermsById(Dictionary dictionary, DictionaryRanges ranges) implements Lookup<Long, RdfTerm> {
  private static final int LARGE_CHARACTERS = 64 << 10;
  private static final int MAX_GAP = 8;

  TermsById(Store store, Configuration conf) {
    this(store.dictionary(), DictionaryRanges.of(store, conf));
  }

  @Override
  public int rangeOf(Long id) {
    return ranges.rangeOf(id);
  }

  @Override
  public RdfTerm get(Long id) {
    return dictionary.term(id);
  }

  @Override
  public boolean follows(Long id, Long earlier) {
    return id >= earlier && id - earlier <= MAX_GAP;
  }

  @Override
  public boolean isLarge(RdfTerm term) {
    return term.value().length() > LARGE_CHARACTERS;
  }

  @Override
  public SpillQueue.Coder<Long> keys() {
    return SpillQueue.IDS;
  }

  @Override
  public SpillQueue.Coder<RdfTerm> values() {
    return SpillQueue.TERMS;
  }
}
