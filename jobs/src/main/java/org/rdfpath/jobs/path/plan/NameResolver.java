package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.display.NameIndex;
import org.rdfpath.jobs.display.PresentTerms;
import org.rdfpath.jobs.display.Spellings;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.hints.NearestNames;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.QueryException;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.QueryText;
import org.rdfpath.parser.Spelling;
import org.rdfpath.parser.Step;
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

  /** How many terms on either side of a name's place are compared with it. */
  private static final int NEIGHBOURS = 1_000_000;

  private final QueryText query;
  private final Prefixes prefixes;
  private final Store store;
  private final Dictionary dictionary;
  private final List<Partition> partitions;
  private final NamedResolver named;

  NameResolver(QueryText query, Prefixes prefixes, Store store, NameIndex index) {
    this.store = store;
    this.query = query;
    this.prefixes = prefixes;
    this.dictionary = store.dictionary();
    this.partitions = store.manifest().partitions();
    this.named = new NamedResolver(query, store, index);
  }

  String place(int offset) {
    return query.place(offset);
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

  Edges eitherWay() {
    return Ops.union(List.of(anyEdge(false), anyEdge(true)));
  }

  Edges edge(Name name, boolean backward) {
    if (name.form() == Name.Form.NAMED) {
      return edge(name, named.predicate(name), backward, false);
    }
    String text = name.isLabel() ? name.text() : iri(name);
    for (boolean ignoreCase : new boolean[] {false, true}) {
      List<Partition> found = predicates(text, name.isLabel(), ignoreCase);
      boolean turned = found.isEmpty() && name.isLabel() && text.startsWith(REVERSE_PREFIX);
      found =
          turned ? predicates(text.substring(REVERSE_PREFIX.length()), true, ignoreCase) : found;
      if (found.size() > 1) {
        throw ambiguous(name, "edges", found.stream().map(Partition::iri));
      } else if (found.size() == 1) {
        return edge(name, found.get(0).id(), backward, turned);
      }
    }
    if (name.isLabel()) {
      IdSet encoded = IdSet.of(Spellings.encoded(dictionary, text));
      List<Partition> found =
          partitions.stream().filter(one -> encoded.contains(one.id())).toList();
      if (found.size() > 1) {
        throw ambiguous(name, "edges", found.stream().map(Partition::iri));
      } else if (found.size() == 1) {
        return edge(name, found.get(0).id(), backward, false);
      }
    }
    String label = name.isLabel() ? text : RdfTerm.localName(text);
    if (name.isLabel() && Numbers.parse(label) != null) {
      throw error(name, "the store has no edge '" + label + "'; " + QueryParser.HOW_TO_COMPARE);
    }
    if (name.isLabel() && named.isOfAPredicate(label)) {
      throw unknown(name, "edge", List.of(QueryPrinter.named(label)));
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

  /**
   * The edges by which a path leaves its start or, if {@code last}, turned round, its end. If the
   * step there can take no edge, the node may have any.
   */
  long[] edgesAtEnd(List<Step> path, boolean last) {
    if (path.get(last ? path.size() - 1 : 0).canBeEmpty()) {
      return eitherWay().toArray();
    }
    Move move = path.get(last ? path.size() - 1 : 0).move();
    if (move instanceof Move.Group group) {
      return group.alternatives().stream()
          .flatMapToLong(branch -> LongStream.of(edgesAtEnd(branch, last)))
          .toArray();
    }
    Edges edges =
        move instanceof Move.Edge edge
            ? edge(edge.name(), edge.backward() != last)
            : anyEdge(((Move.AnyEdge) move).backward() != last);
    return edges.ids().stream().mapToLong(id -> id).toArray();
  }

  private static Edges edge(Name name, long predicate, boolean backward, boolean turned) {
    return new Edges(
        List.of(EdgeIds.of(predicate, backward != turned)),
        (backward ? "^" : "") + QueryPrinter.print(name));
  }

  private List<Partition> predicates(String text, boolean label, boolean ignoreCase) {
    List<Partition> found = new ArrayList<>();
    for (Partition partition : partitions) {
      String own = label ? RdfTerm.localName(partition.iri()) : partition.iri();
      if (ignoreCase ? label && own.equalsIgnoreCase(text) : own.equals(text)) {
        found.add(partition);
      }
    }
    return PresentTerms.predicates(store, found);
  }

  /** The one IRI that a start or target names or, failing that, every literal. */
  List<IdRange> nodes(Name name) {
    if (name.form() == Name.Form.NAMED) {
      long id = named.node(name);
      return List.of(new IdRange(id, id + 1));
    } else if (name.form() == Name.Form.LITERAL) {
      return existingLiteral(name);
    }
    String label = name.isLabel() ? name.text() : RdfTerm.localName(iri(name));
    if (name.isLabel()) {
      List<IdRange> found = choose(name, Spellings.asLabelOrCell(dictionary, label));
      found = found.isEmpty() ? choose(name, Spellings.ignoringCase(dictionary, label)) : found;
      found = found.isEmpty() ? choose(name, Spellings.encoded(dictionary, label)) : found;
      found = found.isEmpty() ? Spellings.asIri(dictionary, label) : found;
      if (!found.isEmpty()) {
        return found;
      }
    } else {
      OptionalLong id = dictionary.id(RdfTerm.iri(iri(name)));
      if (id.isPresent()) {
        return List.of(new IdRange(id.getAsLong(), id.getAsLong() + 1));
      }
    }
    Stream<RdfTerm> neighbours = NearestNames.neighbours(dictionary, label, NEIGHBOURS);
    throw unknown(
        name,
        "node",
        nearest(label, neighbours, name.isLabel(), NearestNames.likelyDistance(label)));
  }

  /** Each range holds the terms of one label, among which literals come last. */
  private List<IdRange> choose(Name name, List<IdRange> all) {
    List<IdRange> labelled = PresentTerms.narrow(store, all);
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

  /** The literal that is written with its language, in any case, or its datatype; or nothing. */
  List<IdRange> literal(Name name) {
    Name datatype = name.datatype();
    RdfTerm wanted =
        RdfTerm.literal(name.text(), datatype == null ? "" : iri(datatype), name.language());
    return Spellings.literals(dictionary, name.text())
        .filter(
            id ->
                dictionary.term(id).datatype().equals(wanted.datatype())
                    && dictionary.term(id).language().equalsIgnoreCase(wanted.language()))
        .mapToObj(id -> new IdRange(id, id + 1))
        .toList();
  }

  private List<IdRange> existingLiteral(Name name) {
    List<IdRange> found = literal(name);
    if (found.isEmpty()) {
      List<String> others =
          Spellings.literals(dictionary, name.text())
              .limit(MAX_LISTED)
              .mapToObj(id -> exactly(dictionary.term(id)))
              .toList();
      throw error(
          name,
          "the store has no literal " + QueryPrinter.print(name) + NearestNames.didYouMean(others));
    }
    return found;
  }

  /** How a query means this literal and no other term. */
  static String exactly(RdfTerm literal) {
    String datatype = literal.datatype().isEmpty() ? RdfTerm.XSD + "string" : literal.datatype();
    return QueryPrinter.quoted(literal.value())
        + (!literal.language().isEmpty()
            ? "@" + literal.language()
            : datatype.startsWith(RdfTerm.XSD)
                ? "^^xsd:" + datatype.substring(RdfTerm.XSD.length())
                : "^^<" + datatype + ">");
  }

  private static List<String> nearest(
      String label, Stream<RdfTerm> terms, boolean asLabels, int maxDistance) {
    return NearestNames.among(
        terms.filter(term -> asLabels || term.kind() == RdfTerm.Kind.IRI),
        label,
        maxDistance,
        term -> asLabels ? "'" + term.label() + "'" : term.toString());
  }

  private QueryException unknown(Name name, String kind, List<String> offers) {
    String written = name.isLabel() ? "'" + name.text() + "'" : "<" + iri(name) + ">";
    return error(
        name, "the store has no " + kind + " " + written + NearestNames.didYouMean(offers));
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
