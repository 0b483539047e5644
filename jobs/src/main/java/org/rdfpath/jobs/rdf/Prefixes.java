package org.rdfpath.jobs.rdf;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Prefix declarations, in layers: those of a query, then of a store, then the well-known ones. */
public record Prefixes(Map<String, String> namespaces) {
  private static final int MAX_BRIEF_LENGTH = 60;
  private static final Map<String, String> WELL_KNOWN =
      Map.ofEntries(
          Map.entry("rdf", RdfTerm.RDF),
          Map.entry("rdfs", "http://www.w3.org/2000/01/rdf-schema#"),
          Map.entry("xsd", RdfTerm.XSD),
          Map.entry("owl", "http://www.w3.org/2002/07/owl#"),
          Map.entry("foaf", "http://xmlns.com/foaf/0.1/"),
          Map.entry("dc", "http://purl.org/dc/elements/1.1/"),
          Map.entry("dcterms", "http://purl.org/dc/terms/"),
          Map.entry("skos", "http://www.w3.org/2004/02/skos/core#"),
          Map.entry("schema", "https://schema.org/"),
          Map.entry("k", "http://kasei.us/code/rdf-query/functions/"),
          Map.entry("prov", "http://www.w3.org/ns/prov#"),
          Map.entry("geo", "http://www.w3.org/2003/01/geo/wgs84_pos#"),
          Map.entry("dbo", "http://dbpedia.org/ontology/"),
          Map.entry("dbr", "http://dbpedia.org/resource/"),
          Map.entry("wd", "http://www.wikidata.org/entity/"),
          Map.entry("wdt", "http://www.wikidata.org/prop/direct/"));

  public static Prefixes wellKnown() {
    return new Prefixes(WELL_KNOWN);
  }

  /** Those that a query of a store may use without declaring them. */
  public static Prefixes of(Store store) {
    return wellKnown().with(store.manifest().prefixes());
  }

  /** These prefixes, with {@code overriding} laid over them. */
  public Prefixes with(Map<String, String> overriding) {
    Map<String, String> merged = new TreeMap<>(namespaces);
    merged.putAll(overriding);
    return new Prefixes(merged);
  }

  /** The IRI of a prefixed name, if its prefix is declared. */
  public Optional<String> expand(String name) {
    int colon = name.indexOf(':');
    return Optional.ofNullable(colon < 0 ? null : namespaces.get(name.substring(0, colon)))
        .map(namespace -> namespace + name.substring(colon + 1));
  }

  /** A term for a message: as Turtle would write it with these prefixes, and cut if it is long. */
  public String brief(RdfTerm term) {
    if (term.kind() == RdfTerm.Kind.IRI) {
      return namespaces.entrySet().stream()
          .filter(prefix -> term.value().equals(prefix.getValue() + term.label()))
          .filter(prefix -> term.label().matches("\\w[\\w-]*"))
          .map(prefix -> prefix.getKey() + ":" + term.label())
          .min(Comparator.<String>comparingInt(String::length).thenComparing(name -> name))
          .orElse(term.toString());
    } else if (term.kind() == RdfTerm.Kind.BLANK) {
      return term.toString();
    }
    String text = StringUtils.abbreviate(term.value(), "…", MAX_BRIEF_LENGTH);
    if (term.datatype().equals(RdfTerm.XSD + "integer") && term.number() != null) {
      return text;
    }
    return RdfTerm.literal(text, "", term.language())
        + (term.datatype().isEmpty() ? "" : "^^" + brief(RdfTerm.iri(term.datatype())));
  }

  /** The IRI that an option means by {@code <iri>}, a prefixed name or a bare IRI. */
  public String iriOf(String written) {
    return written.startsWith("<") && written.endsWith(">")
        ? written.substring(1, written.length() - 1)
        : expand(written).orElse(written);
  }
}
