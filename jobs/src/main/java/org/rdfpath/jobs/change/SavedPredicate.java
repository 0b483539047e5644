package org.rdfpath.jobs.change;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.Names;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.RdfTerm;

/**
 * The predicate under which an answer is saved.
 *
 * @param stored its triples, if the store has any
 */
record SavedPredicate(String iri, @Nullable Partition stored) {
  /** An IRI without brackets must look like one, or a mistyped prefix would pass for a scheme. */
  private static final Pattern BARE_IRI =
      Pattern.compile("(?is)[a-z][a-z0-9+.-]*://.+|(urn|tag):.+");

  /**
   * The predicate that a label, a prefixed name or an IRI means. A label is the store's predicate
   * that has it. Failing that, it is new and lies under the prefix {@code :}, so that both
   * languages have a short name for it.
   */
  static SavedPredicate named(String written, Prefixes prefixes, Manifest manifest) {
    if (written.isBlank()) {
      throw new BadInputException("--save-as needs a name");
    } else if (written.contains(":") || written.startsWith("<")) {
      String iri = iriOf(written, prefixes);
      return new SavedPredicate(
          iri,
          manifest.partitions().stream()
              .filter(own -> own.iri().equals(iri))
              .findAny()
              .orElse(null));
    }
    String label = Names.encoded(written);
    List<Partition> found =
        manifest.partitions().stream()
            .filter(own -> List.of(written, label).contains(RdfTerm.localName(own.iri())))
            .toList();
    if (found.size() > 1) {
      throw new BadInputException(
          "'"
              + written
              + "' names several predicates; give --save-as "
              + Spelling.oneOf(
                  found.stream().limit(10).map(own -> "'<" + own.iri() + ">'").toList()));
    } else if (found.size() == 1) {
      return new SavedPredicate(found.get(0).iri(), found.get(0));
    }
    String namespace =
        prefixes.expand(":").filter(own -> own.matches("(?s).*[/#:]")).orElse(Names.DEFAULT_BASE);
    return new SavedPredicate(namespace + label, null);
  }

  private static String iriOf(String written, Prefixes prefixes) {
    String iri = prefixes.iriOf(written);
    if (!written.startsWith("<")
        && prefixes.expand(written).isEmpty()
        && !BARE_IRI.matcher(iri).matches()) {
      throw new BadInputException(
          "the prefix of --save-as "
              + written
              + " is unknown; declare it in the query with PREFIX, or give a whole <IRI>");
    } else if (!Iris.isAbsolute(iri)
        || !iri.chars().allMatch(c -> NTriples.isAllowedInIri((char) c))) {
      throw new BadInputException("--save-as " + written + " is no absolute IRI");
    }
    return iri;
  }

  /** Whether a partition is a saved answer, which no later change has made longer or shorter. */
  static boolean isSaved(Partition partition, Manifest manifest) {
    return manifest.saved().getOrDefault(partition.iri(), -1L) == partition.triples();
  }

  /** Fails if saving would take away triples that were not saved. */
  void requireSaved(Manifest manifest) {
    if (stored != null && !isSaved(stored, manifest)) {
      throw new BadInputException(
          "the store has "
              + stored.triples()
              + (stored.triples() == 1 ? " triple" : " triples")
              + " of <"
              + iri
              + ">, not made by --save-as or changed since"
              + "; choose another name, or add --replace to lose them");
    }
  }
}
