package org.rdfpath.jobs.load.view;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeSet;
import org.rdfpath.jobs.load.table.Names;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.graphs.NamedGraphs;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.RdfTerm;

/**
 * A graph as a user names it: by an IRI, with or without {@code <…>}, by a prefixed name, or by a
 * label. The label {@code monday} is the graph {@code urn:rdfpath:monday}, as a table's cell would
 * be. If the store has no such graph, it is those whose IRIs end in that label.
 */
public record GraphName(String written) {
  public GraphName {
    if (written.isBlank() || written.equals("<>")) {
      throw new BadInputException("a graph's name is empty");
    }
  }

  /** The name that a new graph gets. */
  public RdfTerm term(Prefixes prefixes) {
    String text = prefixes.iriOf(written);
    if (isIri(text)) {
      return RdfTerm.iri(text);
    } else if (written.startsWith("<") && written.endsWith(">")) {
      throw new BadInputException("the graph's name " + written + " is not an absolute IRI");
    }
    return RdfTerm.iri(Names.DEFAULT_BASE + Names.encoded(written));
  }

  /** The ids of the store's graphs that it names. */
  public List<Long> find(Store store, Prefixes prefixes) {
    NamedGraphs graphs = NamedGraphs.of(store);
    String text = prefixes.iriOf(written);
    OptionalLong exact = graphs.id(RdfTerm.iri(text));
    exact = exact.isPresent() ? exact : graphs.id(term(prefixes));
    if (exact.isPresent() || isIri(text)) {
      return exact.stream().boxed().toList();
    }
    List<Long> found = new ArrayList<>();
    EdgeCursor graph = graphs.sizes().cursor();
    for (String label : new TreeSet<>(List.of(written, Names.encoded(written)))) {
      for (IdRange terms : store.dictionary().withLabel(label)) {
        for (boolean more = graph.seek(terms.from());
            more && graph.from() < terms.to();
            more = graph.next()) {
          found.add(graph.from());
        }
      }
    }
    return found;
  }

  /** For a change, which must not guess: the one graph that it names, if any. */
  public OptionalLong findOne(Store store, Prefixes prefixes) {
    List<Long> found = find(store, prefixes);
    if (found.size() > 1) {
      throw new BadInputException(
          "'"
              + written
              + "' is the label of "
              + found.size()
              + " graphs, such as "
              + store.dictionary().term(found.get(0))
              + " and "
              + store.dictionary().term(found.get(1))
              + "; give a whole IRI");
    }
    return found.stream().mapToLong(Long::longValue).findFirst();
  }

  /** Says that a store lacks it. */
  public String absentFrom(Store store) {
    return "the store has no graph '"
        + written
        + "'"
        + (store.manifest().hasNamedGraphs()
            ? "; rdfpath info lists its graphs"
            : ", nor any other named graph");
  }

  private static boolean isIri(String text) {
    return Iris.isAbsolute(text) && text.chars().allMatch(c -> NTriples.isAllowedInIri((char) c));
  }
}
