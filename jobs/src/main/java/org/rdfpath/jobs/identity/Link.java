package org.rdfpath.jobs.identity;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/**
 * One way in which a node's names give names to its neighbours.
 *
 * @param edge leads from the node that has a name to the node that gets one
 * @param prefix goes before the name; empty for owl:sameAs, whose two ends share their names
 */
record Link(long edge, String prefix) implements Serializable {
  private static final String OWL = "http://www.w3.org/2002/07/owl#";

  /** The links of a store: those that it declares, and those that the rules add. */
  static List<Link> of(Store store, IdentityRules rules, Monitor monitor) {
    Set<Long> inverse = given(rules.inverseFunctional(), store, monitor);
    Set<Long> functional = given(rules.functional(), store, monitor);
    List<Link> links = new ArrayList<>();
    for (Partition partition : store.manifest().partitions()) {
      long forward = EdgeIds.of(partition.id(), false);
      if (partition.iri().equals(OWL + "sameAs")) {
        links.addAll(List.of(new Link(forward, ""), new Link(EdgeIds.reversed(forward), "")));
      } else if (partition.iri().equals(RdfTerm.RDF + "type")) {
        addInstances(store, partition, OWL + "InverseFunctionalProperty", inverse);
        addInstances(store, partition, OWL + "FunctionalProperty", functional);
      }
    }
    for (Partition partition : store.manifest().partitions()) {
      if (inverse.contains(partition.id())) {
        links.add(
            new Link(EdgeIds.of(partition.id(), true), "!" + RdfTerm.iri(partition.iri()) + " "));
      }
      if (functional.contains(partition.id())) {
        links.add(
            new Link(EdgeIds.of(partition.id(), false), "^" + RdfTerm.iri(partition.iri()) + " "));
      }
    }
    return links;
  }

  /** Adds the instances of a class that are predicates of the store. */
  private static void addInstances(
      Store store, Partition types, String type, Set<Long> predicates) {
    OptionalLong id = store.dictionary().id(RdfTerm.iri(type));
    EdgeCursor instances = store.adjacency(EdgeIds.of(types.id(), true)).cursor();
    if (id.isPresent() && instances.seek(id.getAsLong()) && instances.from() == id.getAsLong()) {
      store.manifest().partitions().stream()
          .map(Partition::id)
          .filter(instances::nodeReaches)
          .forEach(predicates::add);
    }
  }

  private static Set<Long> given(List<String> names, Store store, Monitor monitor) {
    Set<Long> ids = new HashSet<>();
    for (String name : names) {
      String iri = Prefixes.of(store).iriOf(name);
      List<Partition> named =
          store.manifest().partitions().stream()
              .filter(
                  partition ->
                      partition.iri().equals(iri)
                          || RdfTerm.localName(partition.iri()).equals(name))
              .toList();
      if (named.size() > 1) {
        throw new BadInputException(
            "'"
                + name
                + "' names several properties; write "
                + Spelling.oneOf(
                    named.stream().map(partition -> "<" + partition.iri() + ">").toList()));
      } else if (named.isEmpty()) {
        // Not an error: two graphs need the same rules, though only one may use a property.
        monitor.notice("the store has no property '" + name + "', so it identifies nothing here");
      }
      named.forEach(partition -> ids.add(partition.id()));
    }
    return ids;
  }
}
