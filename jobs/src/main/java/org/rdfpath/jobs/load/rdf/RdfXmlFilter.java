package org.rdfpath.jobs.load.rdf;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.read.TermChecks;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.store.term.RdfTerm;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Stands between the XML parser and Jena's RDF/XML handler. It enforces the limits, and resolves
 * the IRIs of nodes itself, since Jena's handler stops at one that is slightly wrong.
 */
final class RdfXmlFilter extends XMLFilterImpl {
  /** Jena passes a reference that begins with "_:" to the parser profile unexamined. */
  private static final String WRAPPER = "_:resolved:";

  private static final String ITS = "http://www.w3.org/2005/11/its";

  private static final int MAX_DEPTH = 10_000;

  private final Deque<String> bases = new ArrayDeque<>();
  private final IORunnable nodeEnded;
  private @Nullable Locator locator;
  private int literalDepth = Integer.MAX_VALUE;
  private long textLength;

  /** How many elements are around each outermost node: 1 for rdf:RDF, else 0. */
  private int envelope;

  private long openNodeLine;

  /** {@code nodeEnded} hears when an outermost node's element has been read whole. */
  RdfXmlFilter(String base, IORunnable nodeEnded) {
    bases.push(base);
    this.nodeEnded = nodeEnded;
  }

  static String unwrap(String iri) {
    return iri.startsWith(WRAPPER) ? iri.substring(WRAPPER.length()) : iri;
  }

  long line() {
    return locator == null ? 1 : locator.getLineNumber();
  }

  /** The line of the outermost node whose element is open; 0 if none is. */
  long openNodeLine() {
    return openNodeLine;
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
    super.setDocumentLocator(given);
  }

  @Override
  public void startElement(
      String namespace, String name, String qualifiedName, Attributes attributes)
      throws SAXException {
    if (bases.size() == 1 && namespace.equals(RdfTerm.RDF) && name.equals("RDF")) {
      envelope = 1;
    } else if (bases.size() == 1 + envelope) {
      openNodeLine = line();
    }
    String declared = attributes.getValue(XMLConstants.XML_NS_URI, "base");
    bases.push(declared == null ? bases.element() : Iris.resolve(bases.element(), declared));
    if (bases.size() > MAX_DEPTH + 1) {
      throw InputError.ofLine("elements nest deeper than the limit of " + MAX_DEPTH + " levels");
    }
    super.startElement(
        namespace,
        name,
        qualifiedName,
        bases.size() > literalDepth ? attributes : resolved(attributes));
  }

  private Attributes resolved(Attributes attributes) {
    textLength = 0;
    String parseType = attributes.getValue(RdfTerm.RDF, "parseType");
    if (parseType != null && !parseType.equals("Resource") && !parseType.equals("Collection")) {
      literalDepth = bases.size();
    }
    refuseVersion12(attributes, parseType);
    AttributesImpl resolved = new AttributesImpl(attributes);
    for (String reference : List.of("about", "resource")) {
      int index = attributes.getIndex(RdfTerm.RDF, reference);
      if (index >= 0) {
        resolved.setValue(
            index, WRAPPER + Iris.resolve(bases.element(), attributes.getValue(index)));
      }
    }
    // These two only announce RDF 1.2. Jena would make a triple of each.
    for (String namespace : List.of(RdfTerm.RDF, ITS)) {
      int index = resolved.getIndex(namespace, "version");
      if (index >= 0) {
        resolved.removeAttribute(index);
      }
    }
    return resolved;
  }

  /** Jena's handler knows RDF/XML 1.1, and would make false triples of what 1.2 has added. */
  private static void refuseVersion12(Attributes attributes, @Nullable String parseType) {
    String found = "Triple".equals(parseType) ? "rdf:parseType=\"Triple\"" : null;
    for (String name : List.of("rdf:annotation", "rdf:annotationNodeID", "its:dir")) {
      if (attributes.getIndex(name.startsWith("its") ? ITS : RdfTerm.RDF, name.substring(4)) >= 0) {
        found = name;
      }
    }
    if (found != null) {
      throw InputError.ofFile(
          found + " is RDF/XML 1.2, which is not read; save the graph as Turtle or N-Triples");
    }
  }

  @Override
  public void endElement(String namespace, String name, String qualifiedName) throws SAXException {
    literalDepth = bases.size() == literalDepth ? Integer.MAX_VALUE : literalDepth;
    bases.pop();
    super.endElement(namespace, name, qualifiedName);
    if (bases.size() <= 1 + envelope) {
      openNodeLine = 0;
      Uncheck.run(nodeEnded);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    textLength += length;
    if (textLength > RdfTerm.MAX_BYTES) {
      throw TermChecks.tooLarge();
    }
    super.characters(text, start, length);
  }

  /** RDF/XML allows these, and gives them no meaning outside XML literals. */
  @Override
  public void processingInstruction(String target, String data) throws SAXException {
    if (bases.size() >= literalDepth) {
      super.processingInstruction(target, data);
    }
  }

  @Override
  public void skippedEntity(String name) {
    if (!name.startsWith("%") && !name.equals("[dtd]")) {
      throw InputError.ofLine(
          "the entity &"
              + name
              + "; is external, and a load opens no external entity; put its text in the file");
    }
  }

  @Override
  public void error(SAXParseException e) throws SAXException {
    throw e;
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    throw e;
  }
}
