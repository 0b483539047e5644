package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.lang.reflect.Constructor;
import java.nio.charset.CharacterCodingException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.lang.rdfxml.rrx.ReaderRDFXML_SAX;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWrapper;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sys.JenaSystem;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.Warning;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.InputStreams;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Reads RDF/XML with Jena's handler, behind an XML parser that opens nothing but the file. */
public final class RdfXmlReader {
  static {
    JenaSystem.init(); // In a task, this class may be the first way into Jena.
  }

  private static final int MIN_ENTITY_LIMIT = 1_000_000;

  private final PieceReading reading;

  public RdfXmlReader(PieceReading reading) {
    this.reading = reading;
  }

  public void read(Configuration conf) throws IOException {
    // A lost tag shows only where its element should end, and until then gives wrong triples.
    HeldTriples held = new HeldTriples(reading);
    RdfXmlFilter filter = new RdfXmlFilter(reading.documentBase(), held::passAll);
    JenaBridge bridge =
        new JenaBridge(reading, reading.documentBase(), held::hold) {
          @Override
          public Node createURI(String iri, long line, long column) {
            return super.createURI(RdfXmlFilter.unwrap(iri), line, column);
          }

          @Override
          public Node createLangLiteral(String text, String language, long line, long column) {
            return NodeFactory.createLiteralLang(text, languageTag(language, filter.line()));
          }
        };
    try (InputStream in = InputStreams.open(reading.open(conf))) {
      bridge.parse(0, () -> parse(in, filter, bridge));
    } catch (InputError error) {
      // XML cannot be picked up again after an error.
      long line = error.line() > 0 ? error.line() : filter.line();
      long from = filter.openNodeLine() > 0 ? filter.openNodeLine() : line;
      reading.reject(
          error, line, ("(the rest of the file, from line " + from + " on)").getBytes(UTF_8));
    }
  }

  /** A tag that is wrong only in the order of its letters, digits and hyphens is kept. */
  private String languageTag(String written, long line) {
    if (!PieceReading.isLanguageTag(written) && written.matches("[a-zA-Z0-9-]+")) {
      reading.warn(Warning.SYNTAX, line, "'" + written + "' is not a language tag");
      return written;
    }
    return reading.languageTag(written, line);
  }

  private void parse(InputStream in, RdfXmlFilter filter, JenaBridge bridge) throws IOException {
    try {
      InputSource source = XmlText.source(in, reading);
      if (source == null) {
        return;
      }
      Object handler = jenaHandler(bridge, filter);
      XMLReader xml = newXmlReader();
      xml.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      filter.setParent(xml);
      filter.setContentHandler((ContentHandler) handler);
      filter.parse(source);
    } catch (SAXParseException e) {
      String hint =
          String.valueOf(e.getMessage()).contains("UTF-8 sequence")
              ? " " + InputError.ENCODING_HINT
              : "";
      throw InputError.ofLine(e.getMessage() + hint).at(e.getLineNumber());
    } catch (CharConversionException | CharacterCodingException | UnsupportedEncodingException e) {
      throw InputError.ofLine(
          "the encoding cannot be read (" + e.getMessage() + "); " + InputError.ENCODING_HINT);
    } catch (SAXException | ParserConfigurationException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot set up the RDF/XML parser", e);
    }
  }

  /** Jena's public reader builds its own XML parser, with no place for a filter or for limits. */
  private Object jenaHandler(JenaBridge bridge, RdfXmlFilter filter)
      throws ReflectiveOperationException {
    // Unlike Jena's other parsers, this one makes its triples without the parser profile.
    StreamRDF sink =
        new StreamRDFWrapper(bridge.prefixSink()) {
          @Override
          public void triple(Triple triple) {
            bridge.createTriple(
                triple.getSubject(), triple.getPredicate(), triple.getObject(), filter.line(), 0);
          }
        };
    Class<?> type = Class.forName(ReaderRDFXML_SAX.class.getPackageName() + ".ParserRRX_SAX");
    Constructor<?> constructor =
        type.getDeclaredConstructor(
            String.class, ParserProfile.class, StreamRDF.class, Context.class);
    constructor.setAccessible(true);
    return constructor.newInstance(reading.documentBase(), bridge, sink, RIOT.getContext().copy());
  }

  private XMLReader newXmlReader() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    XMLReader xml = factory.newSAXParser().getXMLReader();
    xml.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    xml.setFeature("http://xml.org/sax/features/external-general-entities", false);
    xml.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    xml.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Ontologies abbreviate every IRI by an entity, so the limits on entities grow with the file.
    long size = reading.piece().textBytes();
    xml.setProperty("jdk.xml.entityExpansionLimit", limit(MIN_ENTITY_LIMIT + size));
    xml.setProperty("jdk.xml.entityReplacementLimit", limit(MIN_ENTITY_LIMIT + size));
    xml.setProperty("jdk.xml.totalEntitySizeLimit", limit(50L * MIN_ENTITY_LIMIT + 20 * size));
    // Java 24 lowered these defaults below what ordinary files need. Those of Java 17 stand; 0 is
    // none.
    xml.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    xml.setProperty("jdk.xml.maxParameterEntitySizeLimit", "1000000");
    xml.setProperty("jdk.xml.elementAttributeLimit", "10000");
    xml.setProperty("jdk.xml.maxElementDepth", "0");
    return xml;
  }

  private static String limit(long wanted) {
    return Long.toString(wanted > Integer.MAX_VALUE ? 0 : wanted);
  }
}
