package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.IdSet;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.QueryException;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.QueryText;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/** Resolves a query's names to the ids of a store, or says which are nearest. */
final class NameResolver {
  private static final String REVERSE_PREFIX = "r_";
  private static final int MAX_LISTED = 10;
  private static final int MAX_OFFERED = 3;

  /** How many terms on either side of a name's place are compared with it. */
  private static final int NEIGHBOURS = 1_000_000;

  private final QueryText query;
  private final Prefixes prefixes;
  private final Dictionary dictionary;
  private final List<Partition> partitions;

  NameResolver(QueryText query, Prefixes prefixes, Store store) {
    this.query = query;
    this.prefixes = prefixes;
    this.dictionary = store.dictionary();
    this.partitions = store.manifest().partitions();
  }

  QueryException error(Name name, String problem) {
    return query.error(name.offset(), problem);
  }

  /** The IRI of a name that is not a label. */
  String iri(Name name) {
    if (name.form() == Name.Form.IRI) {
      return name.text();
    }
    String prefix = name.text().substring(0, name.text().indexOf(':') + 1);
    return prefixes
        .expand(name.text())
        .orElseThrow(
            () ->
                error(
                    name,
                    "the prefix '"
                        + prefix
                        + "' is unknown; declare it with PREFIX "
                        + prefix
                        + " <…>, or put an IRI in <…> and a label in quotes"));
  }

  Edges anyEdge(boolean backward) {
    return new Edges(
        partitions.stream().map(partition -> EdgeIds.of(partition.id(), backward)).toList(),
        backward ? "^*" : "*");
  }

  Edges edge(Name name, boolean backward) {
    String text = name.isLabel() ? name.text() : iri(name);
    for (boolean ignoreCase : new boolean[] {false, true}) {
      List<Partition> found = predicates(text, name.isLabel(), ignoreCase);
      boolean turned = found.isEmpty() && name.isLabel() && text.startsWith(REVERSE_PREFIX);
      found =
          turned ? predicates(text.substring(REVERSE_PREFIX.length()), true, ignoreCase) : found;
      if (found.size() > 1) {
        throw ambiguous(name, "edges", found.stream().map(Partition::iri));
      } else if (found.size() == 1) {
        return new Edges(
            List.of(EdgeIds.of(found.get(0).id(), backward != turned)),
            (backward ? "^" : "") + QueryPrinter.print(name));
      }
    }
    String label = name.isLabel() ? text : RdfTerm.localName(text);
    if (name.isLabel() && Numbers.parse(label) != null) {
      throw error(name, "the store has no edge '" + label + "'; " + QueryParser.HOW_TO_COMPARE);
    }
    throw unknown(
        name,
        "edge",
        nearest(
            label,
            partitions.stream().map(partition -> RdfTerm.iri(partition.iri())),
            name.isLabel(),
            Integer.MAX_VALUE));
  }

  private List<Partition> predicates(String text, boolean label, boolean ignoreCase) {
    List<Partition> found = new ArrayList<>();
    for (Partition partition : partitions) {
      String own = label ? RdfTerm.localName(partition.iri()) : partition.iri();
      if (ignoreCase ? label && own.equalsIgnoreCase(text) : own.equals(text)) {
        found.add(partition);
      }
    }
    return found;
  }

  /** The one IRI that a start or target names or, failing that, every literal. */
  List<IdRange> nodes(Name name) {
    String label = name.isLabel() ? name.text() : RdfTerm.localName(iri(name));
    if (name.isLabel()) {
      List<IdRange> found = choose(name, dictionary.withLabel(label));
      found = found.isEmpty() ? choose(name, ignoringCase(label)) : found;
      if (!found.isEmpty()) {
        return found;
      }
    } else {
      OptionalLong id = dictionary.id(RdfTerm.iri(iri(name)));
      if (id.isPresent()) {
        return List.of(new IdRange(id.getAsLong(), id.getAsLong() + 1));
      }
    }
    long place = dictionary.withLabelPrefix(label).from();
    Stream<RdfTerm> neighbours =
        LongStream.range(
                Math.max(0, place - NEIGHBOURS),
                Math.min(dictionary.all().to(), place + NEIGHBOURS))
            .mapToObj(dictionary::term);
    throw unknown(name, "node", nearest(label, neighbours, name.isLabel(), 1 + label.length() / 3));
  }

  /** Each range holds the terms of one label, among which literals come last. */
  private List<IdRange> choose(Name name, List<IdRange> labelled) {
    List<Long> named = new ArrayList<>();
    for (IdRange range : labelled) {
      for (long id = range.from();
          id < range.to()
              && named.size() <= MAX_LISTED
              && dictionary.term(id).kind() != RdfTerm.Kind.LITERAL;
          id++) {
        named.add(id);
      }
    }
    if (named.size() > 1) {
      throw ambiguous(name, "nodes", named.stream().map(id -> dictionary.term(id).value()));
    }
    return named.isEmpty()
        ? IdSet.of(labelled).ranges()
        : List.of(new IdRange(named.get(0), named.get(0) + 1));
  }

  /** Tries each case of each character in turn, as long as some label begins so. */
  private List<IdRange> ignoringCase(String label) {
    Set<String> beginnings = Set.of("");
    for (int c : label.codePoints().toArray()) {
      Set<String> longer = new TreeSet<>();
      for (String beginning : beginnings) {
        IntStream.of(c, Character.toLowerCase(c), Character.toUpperCase(c))
            .distinct()
            .mapToObj(variant -> beginning + Character.toString(variant))
            .filter(text -> dictionary.withLabelPrefix(text).size() > 0)
            .forEach(longer::add);
      }
      beginnings = longer;
    }
    return beginnings.stream().flatMap(text -> dictionary.withLabel(text).stream()).toList();
  }

  private static List<String> nearest(
      String label, Stream<RdfTerm> terms, boolean asLabels, int maxDistance) {
    record Offer(int distance, String text) {}
    LevenshteinDistance measure =
        new LevenshteinDistance(Math.min(maxDistance, label.length() + 40));
    String wanted = label.toLowerCase(Locale.ROOT);
    TreeSet<Offer> best =
        new TreeSet<>(Comparator.comparingInt(Offer::distance).thenComparing(Offer::text));
    terms
        .filter(term -> asLabels || term.kind() == RdfTerm.Kind.IRI)
        .forEach(
            term -> {
              int distance = measure.apply(wanted, term.label().toLowerCase(Locale.ROOT));
              if (distance >= 0
                  && best.add(
                      new Offer(distance, asLabels ? "'" + term.label() + "'" : term.toString()))
                  && best.size() > MAX_OFFERED) {
                best.pollLast();
              }
            });
    return best.stream().map(Offer::text).toList();
  }

  private QueryException unknown(Name name, String kind, List<String> offers) {
    String written = name.isLabel() ? "'" + name.text() + "'" : "<" + iri(name) + ">";
    return error(
        name,
        "the store has no "
            + kind
            + " "
            + written
            + (offers.isEmpty() ? "" : "; did you mean " + Spelling.oneOf(offers) + "?"));
  }

  private QueryException ambiguous(Name name, String kind, Stream<String> iris) {
    List<String> listed =
        iris.limit(MAX_LISTED + 1).map(iri -> "<" + iri + ">").collect(Collectors.toList());
    if (listed.size() > MAX_LISTED) {
      listed.set(MAX_LISTED, "another");
    }
    return error(
        name, "'" + name.text() + "' names several " + kind + "; write " + Spelling.oneOf(listed));
  }
}
