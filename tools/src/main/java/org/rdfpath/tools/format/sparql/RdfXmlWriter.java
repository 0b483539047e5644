package org.rdfpath.tools.format.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.util.XMLChar;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/** Triples as RDF/XML. Each property declares its own namespace, so that none is needed ahead. */
final class RdfXmlWriter implements Sink<Row> {
  private static final int MAX_QUOTED = 200;

  /** The syntax's own names. As properties they are errors, or in the case of li other names. */
  private static final Set<String> RESERVED =
      Set.of(
          "RDF",
          "ID",
          "about",
          "parseType",
          "resource",
          "nodeID",
          "datatype",
          "Description",
          "li",
          "aboutEach",
          "aboutEachPrefix",
          "bagID");

  /** A predicate as the name of an element. */
  private record ElementName(String namespace, String local) {
    static Optional<ElementName> of(String iri) {
      int start = iri.length();
      while (start > 0 && XMLChar.isNCName(iri.charAt(start - 1))) {
        start--;
      }
      // The namespace must be an IRI too, so it cannot end within an escape such as %A9.
      start = start > 0 && iri.charAt(start - 1) == '%' ? Math.min(iri.length(), start + 2) : start;
      while (start < iri.length() && !XMLChar.isNCNameStart(iri.charAt(start))) {
        start++;
      }
      return Optional.of(new ElementName(iri.substring(0, start), iri.substring(start)))
          .filter(ElementName::isAllowed);
    }

    private boolean isAllowed() {
      return !local.isEmpty()
          && !namespace.isEmpty()
          && !StringUtils.containsWhitespace(namespace)
          && !namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
          && (!namespace.startsWith(RdfTerm.RDF)
              || (namespace.equals(RdfTerm.RDF) && !RESERVED.contains(local)));
    }
  }

  private final Writer out;
  private @Nullable RdfTerm subject;

  RdfXmlWriter(OutputStream bytes) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<rdf:RDF" + Xml.attribute("xmlns:rdf", RdfTerm.RDF) + ">\n");
  }

  /** Why RDF/XML cannot hold a triple, if it cannot. */
  static Optional<String> objection(Row.OfPath triple) {
    RdfTerm predicate = triple.predicates()[0];
    for (RdfTerm term : List.of(triple.nodes()[0], predicate, triple.nodes()[1])) {
      if (!Xml.canHold(term)) {
        return cannotHold(term, "XML lacks one of its characters");
      } else if (term.language().contains("--")) {
        return cannotHold(term, "it has a base direction");
      }
    }
    return ElementName.of(predicate.value()).isPresent()
        ? Optional.empty()
        : cannotHold(predicate, "no property element can have that name");
  }

  private static Optional<String> cannotHold(RdfTerm term, String reason) {
    return Optional.of(
        "RDF/XML cannot hold "
            + StringUtils.abbreviate(term.toString(), MAX_QUOTED)
            + ": "
            + reason
            + "; ask for N-Triples or JSON-LD");
  }

  @Override
  public void accept(Row row) throws IOException {
    Row.OfPath triple = (Row.OfPath) row;
    Optional<String> objection = objection(triple);
    if (objection.isPresent()) {
      throw new BadInputException(objection.get());
    }
    if (!triple.nodes()[0].equals(subject)) {
      endSubject();
      subject = triple.nodes()[0];
      out.write("  <rdf:Description" + reference("rdf:about", subject) + ">\n");
    }
    ElementName name = ElementName.of(triple.predicates()[0].value()).orElseThrow();
    RdfTerm object = triple.nodes()[1];
    out.write("    <p:" + name.local() + Xml.attribute("xmlns:p", name.namespace()));
    if (object.kind() != RdfTerm.Kind.LITERAL) {
      out.write(reference("rdf:resource", object) + "/>\n");
      return;
    } else if (!object.language().isEmpty()) {
      out.write(Xml.attribute("xml:lang", object.language()));
    } else if (!object.datatype().isEmpty()) {
      out.write(Xml.attribute("rdf:datatype", object.datatype()));
    }
    out.write(">" + Xml.content(object.value()) + "</p:" + name.local() + ">\n");
  }

  private static String reference(String attributeOfIri, RdfTerm node) {
    return node.kind() == RdfTerm.Kind.IRI
        ? Xml.attribute(attributeOfIri, node.value())
        : Xml.attribute("rdf:nodeID", nodeId(node.value()));
  }

  /** A label as an XML name, which no other label gives. */
  private static String nodeId(String label) {
    StringBuilder id = new StringBuilder("_");
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c != '.' && XMLChar.isNCName(c)) {
        id.append(c);
      } else {
        id.append('.').append(HexFormat.of().toHexDigits(c));
      }
    }
    return id.toString();
  }

  private void endSubject() throws IOException {
    out.write(subject == null ? "" : "  </rdf:Description>\n");
  }

  @Override
  public void finish() throws IOException {
    endSubject();
    out.write("</rdf:RDF>\n");
    out.flush();
  }
}
