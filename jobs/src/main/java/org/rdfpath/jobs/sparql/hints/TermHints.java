package org.rdfpath.jobs.sparql.hints;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.display.Spellings;
import org.rdfpath.jobs.hints.EdgeValues;
import org.rdfpath.jobs.hints.NearestNames;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.NamedGraphs;
import org.rdfpath.store.term.RdfTerm;

/** Says why a constant of a query matches nothing, and what the store has in its place. */
record TermHints(Store store, Prefixes prefixes) {
  private static final int MAX_LOOKALIKES_TRIED = 500;
  private static final int MAX_OFFERED = 3;

  String text(Node constant) {
    return prefixes.brief(JenaTerms.term(constant));
  }

  Optional<String> ofPredicate(Node predicate) {
    String iri = predicate.getURI();
    if (store.manifest().partitions().stream().anyMatch(known -> known.iri().equals(iri))) {
      return Optional.empty();
    }
    Stream<RdfTerm> all =
        store.manifest().partitions().stream().map(known -> RdfTerm.iri(known.iri()));
    return Optional.of(
        "the store has no predicate "
            + text(predicate)
            + NearestNames.didYouMean(
                NearestNames.best(all, RdfTerm.localName(iri), prefixes::brief)));
  }

  Optional<String> ofGraph(Node name) {
    if (name.isURI() && NamedGraphs.of(store).id(JenaTerms.term(name)).isEmpty()) {
      Stream<RdfTerm> some =
          NamedGraphs.of(store)
              .ids(GraphSet.NAMED)
              .limit(MAX_LOOKALIKES_TRIED)
              .mapToObj(store.dictionary()::term);
      return Optional.of(
          "the store has no graph "
              + text(name)
              + NearestNames.didYouMean(
                  NearestNames.best(some, RdfTerm.localName(name.getURI()), prefixes::brief)));
    }
    return store.manifest().hasNamedGraphs()
        ? Optional.empty()
        : Optional.of("the store has no named graph, so GRAPH matches nothing");
  }

  /** The hint for a term that VALUES gives to a variable, which patterns should then match. */
  Optional<String> ofListed(Node constant, Var variable, @Nullable EdgeValues matched) {
    return matched == null
        ? Optional.empty()
        : ofConstant(constant, matched, "the patterns of " + variable + " never match ");
  }

  /**
   * The hint for a constant that is not among some values.
   *
   * @param values null if they are not known
   * @param never how the hint begins if the store has the constant, but elsewhere
   */
  Optional<String> ofConstant(Node constant, @Nullable EdgeValues values, String never) {
    RdfTerm term = JenaTerms.term(constant);
    OptionalLong id = store.dictionary().id(term);
    if (id.isPresent() && (values == null || values.include(id.getAsLong()))) {
      return Optional.empty();
    }
    String problem = (id.isPresent() ? never : "the store has no ") + prefixes.brief(term);
    List<String> offers = lookalikes(term, values);
    if (offers.isEmpty() && isOrdinaryMiss(term, id.isPresent(), values)) {
      return Optional.empty();
    } else if (offers.isEmpty() && term.number() == null) {
      EdgeValues known = values != null ? values : new EdgeValues(store, new long[0]);
      Stream<RdfTerm> candidates =
          (id.isPresent() ? known.sample().stream() : known.candidates(term.label()))
              .filter(other -> other.kind() == term.kind());
      offers = NearestNames.best(candidates, term.label(), prefixes::brief);
    }
    return Optional.of(
        problem
            + (offers.isEmpty() && values != null
                ? values.examples(prefixes)
                : NearestNames.didYouMean(offers)));
  }

  /** A number among other numbers, or a node that merely lacks this edge, is no slip. */
  private static boolean isOrdinaryMiss(RdfTerm term, boolean stored, @Nullable EdgeValues values) {
    if (term.kind() == RdfTerm.Kind.IRI) {
      return stored && (values == null || !values.seemToLack(other -> other.kind() == term.kind()));
    }
    return !term.datatype().isEmpty()
        && (values == null
            || !values.seemToLack(other -> other.datatype().equals(term.datatype())));
  }

  /**
   * Those of the values that read as a term does, but are other terms: "5" or 5.0 for 5, "Bern"@de
   * or :Bern for "Bern", and an IRI of another namespace.
   */
  private List<String> lookalikes(RdfTerm term, @Nullable EdgeValues values) {
    Dictionary dictionary = store.dictionary();
    List<IdRange> ranges = new ArrayList<>(dictionary.withLabel(term.label()));
    BigDecimal number = term.number();
    if (number != null) {
      ranges.add(dictionary.withValue(number));
    } else if (term.kind() == RdfTerm.Kind.IRI) {
      ranges.addAll(dictionary.withLabel(term.value()));
    } else {
      ranges.addAll(Spellings.asIri(dictionary, term.value()));
    }
    return ranges.stream()
        .flatMapToLong(range -> LongStream.range(range.from(), range.to()))
        .limit(MAX_LOOKALIKES_TRIED)
        .distinct()
        .filter(id -> values == null || values.include(id))
        .limit(MAX_OFFERED)
        .mapToObj(id -> prefixes.brief(dictionary.term(id)))
        .toList();
  }
}
