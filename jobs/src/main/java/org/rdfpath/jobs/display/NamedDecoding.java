package org.rdfpath.jobs.display;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.RdfTerm;

/** Decodes a record's terms and the values of their naming properties, and chooses the names. */
record NamedDecoding<T>(Decoding<T, Row> plain, NameChoice choice)
    implements Decoding<WithNameValues<T>, Row> {

  @Override
  public long[] ids(WithNameValues<T> valued) {
    LongArrayList ids = new LongArrayList(plain.ids(valued.record()));
    for (long[] values : valued.values()) {
      ids.addElements(ids.size(), values);
    }
    return ids.toLongArray();
  }

  @Override
  public Row decoded(WithNameValues<T> valued, RdfTerm[] terms) {
    long[][] values = valued.values();
    List<RdfTerm> all = Arrays.asList(terms);
    Map<RdfTerm, String> names = new HashMap<>();
    int next = values.length;
    for (int i = 0; i < values.length; i++) {
      names.put(terms[i], choice.name(terms[i], all.subList(next, next + values[i].length)));
      next += values[i].length;
    }
    Row row = plain.decoded(valued.record(), Arrays.copyOf(terms, values.length));
    // SPARQL can make terms that the store lacks.
    row.everyTerm().forEach(term -> names.computeIfAbsent(term, Labels::readable));
    return row.with(names);
  }
}
