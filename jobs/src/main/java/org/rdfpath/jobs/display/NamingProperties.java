package org.rdfpath.jobs.display;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.rdfpath.jobs.load.table.Names;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/**
 * The predicates of a store whose values are display names.
 *
 * @param ids in order: a node takes its name from the first that it has
 */
public record NamingProperties(List<Long> ids) implements Serializable {
  private static final List<String> USUAL =
      List.of(
          "<http://www.w3.org/2004/02/skos/core#prefLabel>",
          "<http://www.w3.org/2000/01/rdf-schema#label>",
          "name",
          "title");

  private static final int MAX_OFFERED = 3;

  /**
   * Those that the options give, or else the usual ones.
   *
   * @throws BadInputException if the store lacks one that is given
   */
  public static NamingProperties of(Store store, NameOptions options) {
    Set<Long> ids = new LinkedHashSet<>();
    if (options.properties().isEmpty()) {
      USUAL.forEach(usual -> ids.addAll(exactly(store, usual)));
      // Tables have their headers in any case, and Gephi's call a node's name its Label.
      ids.addAll(where(store, iri -> isHeader(iri, "name") || isHeader(iri, "title")));
      ids.addAll(where(store, iri -> isHeader(iri, "label")));
    }
    for (String given : options.properties()) {
      List<Long> found = exactly(store, given);
      if (found.isEmpty()) {
        found = where(store, iri -> Labels.decoded(RdfTerm.localName(iri)).equalsIgnoreCase(given));
      }
      if (found.isEmpty()) {
        throw unknown(store, given);
      }
      ids.addAll(found);
    }
    return new NamingProperties(List.copyOf(ids));
  }

  /** Every query asks this of every predicate, so it must be cheap. */
  private static boolean isHeader(String iri, String word) {
    int start = Names.DEFAULT_BASE.length();
    return iri.length() == start + word.length()
        && iri.startsWith(Names.DEFAULT_BASE)
        && iri.substring(start).equalsIgnoreCase(word);
  }

  private static List<Long> exactly(Store store, String written) {
    String meant = Prefixes.of(store).iriOf(written);
    return where(store, iri -> iri.equals(meant) || RdfTerm.localName(iri).equals(written));
  }

  private static List<Long> where(Store store, Predicate<String> iri) {
    return store.manifest().partitions().stream()
        .filter(partition -> iri.test(partition.iri()))
        .map(Partition::id)
        .sorted()
        .toList();
  }

  private static BadInputException unknown(Store store, String given) {
    String wanted = RdfTerm.localName(given);
    List<String> offers =
        store.manifest().partitions().stream()
            .map(partition -> RdfTerm.localName(partition.iri()))
            .distinct()
            .sorted(
                Comparator.comparing(
                    label -> LevenshteinDistance.getDefaultInstance().apply(wanted, label)))
            .limit(MAX_OFFERED)
            .map(QueryPrinter::quoted)
            .toList();
    return new BadInputException(
        "the store has no naming property '"
            + given
            + "'"
            + (offers.isEmpty() ? "" : "; did you mean " + Spelling.oneOf(offers) + "?"));
  }

  /** The edges from nodes to their names or, if {@code backward}, from names to their nodes. */
  List<Adjacency> edges(Store store, boolean backward) {
    return ids.stream().map(id -> store.adjacency(EdgeIds.of(id, backward))).toList();
  }

  /** Their labels, for a plan or a message. */
  public List<String> labels(Store store) {
    return ids.stream()
        .map(id -> RdfTerm.localName(store.partition(EdgeIds.of(id, false)).iri()))
        .distinct()
        .toList();
  }
}
