package org.rdfpath.jobs.path.plan;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rdfpath.jobs.display.NameIndex;
import org.rdfpath.jobs.display.NodeFacts;
import org.rdfpath.jobs.display.Spellings;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.hints.NearestNames;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.QueryException;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.QueryText;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.NTriples;

/** Resolves {@code named(…)} to the one node or predicate, or says what there is to choose from. */
record NamedResolver(QueryText query, Store store, NameIndex index) {
  private static final int MAX_LISTED = 20;
  private static final int MAX_OFFERED = 3;

  long node(Name name) {
    List<Long> found = index.nodes(name.text());
    if (found.isEmpty()) {
      boolean isLabel = !Spellings.encoded(store.dictionary(), name.text()).isEmpty();
      throw unknown(name, "node", isLabel, index.nearestOfNodes(name.text(), MAX_OFFERED));
    } else if (found.size() > 1) {
      throw ambiguous(name, "nodes", found, new NodeFacts(store).degrees(found));
    }
    return found.get(0);
  }

  long predicate(Name name) {
    List<Long> found = index.predicates(name.text());
    if (found.isEmpty()) {
      IdSet labelled = IdSet.of(Spellings.encoded(store.dictionary(), name.text()));
      boolean isLabel =
          store.manifest().partitions().stream().anyMatch(one -> labelled.contains(one.id()));
      throw unknown(name, "edge", isLabel, index.nearestOfPredicates(name.text(), MAX_OFFERED));
    } else if (found.size() > 1) {
      long[] uses =
          found.stream()
              .mapToLong(id -> store.partition(EdgeIds.of(id, false)).triples())
              .toArray();
      throw ambiguous(name, "edges", found, uses);
    }
    return found.get(0);
  }

  boolean isOfAPredicate(String text) {
    return !index.predicates(text).isEmpty();
  }

  private QueryException unknown(Name name, String kind, boolean isLabel, List<String> nearest) {
    List<String> offers = new ArrayList<>();
    if (isLabel) {
      offers.add("the label " + QueryPrinter.quoted(name.text()));
    }
    nearest.forEach(text -> offers.add(QueryPrinter.named(text)));
    List<String> properties = index.properties().labels(store);
    return query.error(
        name.offset(),
        "no "
            + kind
            + " is named "
            + QueryPrinter.quoted(name.text())
            + (properties.isEmpty()
                ? ", since the store has none of the usual naming properties; query, shell and"
                    + " serve take one with --name-property"
                : " by " + Spelling.oneOf(properties))
            + NearestNames.didYouMean(offers));
  }

  private QueryException ambiguous(Name name, String kind, List<Long> ids, long[] degrees) {
    String listed =
        IntStream.range(0, ids.size())
            .boxed()
            .sorted(Comparator.comparingLong(i -> -degrees[i]))
            .limit(MAX_LISTED)
            .map(
                i ->
                    "\n    "
                        + store.dictionary().term(ids.get(i))
                        + " ("
                        + types(ids.get(i))
                        + degrees[i]
                        + (degrees[i] == 1 ? " edge)" : " edges)"))
            .collect(joining());
    return query.error(
        name.offset(),
        (ids.size() == NameIndex.MAX_FOUND ? "at least " : "")
            + ids.size()
            + " "
            + kind
            + " are named "
            + QueryPrinter.quoted(name.text())
            + "; write one of these:"
            + listed
            + (ids.size() > MAX_LISTED ? "\n    …" : ""));
  }

  /** The names of a node's first few classes, each followed by a comma. */
  private String types(long node) {
    StringBuilder text = new StringBuilder();
    for (long type : new NodeFacts(store).types(node)) {
      NTriples.appendEscaped(text, index.nameOf(type), false).append(", ");
    }
    return text.toString();
  }
}
