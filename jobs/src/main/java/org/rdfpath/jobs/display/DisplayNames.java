package org.rdfpath.jobs.display;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/** Plans the look-up of display names, as part of a result's decoding. */
public record DisplayNames(Store store, Configuration conf, NameOptions options) {

  /** These rows, with the names of their terms if the options ask for them. */
  public PhysicalNode<Row> addTo(PhysicalNode<Row> rows) {
    // The one row of a total has no term, and is not decoded.
    return options.shown() && rows instanceof Decode<?, Row> decode ? named(decode) : rows;
  }

  private <T> PhysicalNode<Row> named(Decode<T, Row> decode) {
    NamingProperties properties = NamingProperties.of(store, options);
    NameChoice choice = new NameChoice(options.languages());
    // Names lie anywhere in the dictionary, whichever part of it the rows' own terms are in.
    DecodeMethod method =
        decode.method() == DecodeMethod.BY_SHUFFLE || properties.ids().isEmpty()
            ? decode.method()
            : DecodeMethod.cheapest(store, conf);
    return new Decode<>(
        new FindNames<>(
            decode.input(),
            new NameSteps<>(decode.decoding(), properties, choice),
            new WithNameValues.Type<>(decode.input().type()),
            finding(properties, method),
            properties.labels(store)),
        new NamedDecoding<>(decode.decoding(), choice),
        decode.type(),
        method);
  }

  private FindNames.Method finding(NamingProperties properties, DecodeMethod decoding) {
    long edges = properties.edges(store, false).stream().mapToLong(Adjacency::edges).sum();
    if (edges == 0) {
      return FindNames.Method.IN_PLACE;
    } else if (decoding == DecodeMethod.BY_SHUFFLE) {
      return FindNames.Method.BY_SHUFFLE;
    } else if (fit(edges + store.dictionary().all().size())) {
      return FindNames.Method.CHOOSING;
    }
    // Decoding needs most of the memory for its own pages.
    return fit(4 * edges) ? FindNames.Method.IN_PLACE : FindNames.Method.BY_COUNT;
  }

  /**
   * Whether so many terms or edges fit in a task's memory. An edge takes about as much as a term.
   */
  private boolean fit(long count) {
    return DecodeMethod.cheapest(store, IdSet.of(List.of(new IdRange(0, count))), conf)
        == DecodeMethod.IN_PLACE;
  }
}
