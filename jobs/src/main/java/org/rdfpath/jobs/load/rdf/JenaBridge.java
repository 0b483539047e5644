package org.rdfpath.jobs.load.rdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.FactoryRDFStd;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermQuad;
import org.rdfpath.jobs.load.read.Warning;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.store.term.RdfTerm;

/**
 * What Jena's parsers call to make terms and triples. It keeps terms as written, names blank nodes
 * the same on every run, and hands each triple on with its line.
 */
class JenaBridge extends ParserProfileStd {
  static {
    JenaSystem.init();
  }

  /** The problem of a brace where a term belongs. */
  static final String FORMULA =
      "a { where a term belongs: Notation3's rules and formulas are not read, and graphs only in"
          + " TriG (--syntax trig)";

  /** Takes a triple and its line. */
  interface Receiver {
    void triple(TermQuad quad, long line) throws IOException;
  }

  /** A run of one of Jena's parsers. */
  interface Parse {
    void run() throws IOException;
  }

  private final PieceReading reading;
  private final Receiver receiver;
  private final Complaints complaints;
  private @Nullable String base;
  private boolean baseIsLost;
  private long anonymousBlanks;

  /** The graph of the quad that is being made. */
  private @Nullable RdfTerm graph;

  JenaBridge(PieceReading reading, @Nullable String base, Receiver receiver) {
    this(reading, new Complaints(reading), receiver);
    this.base = base;
  }

  private JenaBridge(PieceReading reading, Complaints complaints, Receiver receiver) {
    super(
        new FactoryRDFStd(),
        complaints,
        IRIxResolver.create().noBase().build(),
        PrefixMapFactory.create(),
        RIOT.getContext(),
        false,
        true);
    this.reading = reading;
    this.receiver = receiver;
    this.complaints = complaints;
  }

  /** Runs a parser whose text begins after {@code linesBefore} lines of the piece. */
  final void parse(long linesBefore, Parse parse) throws IOException {
    complaints.linesBefore = linesBefore;
    try {
      parse.run();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (JenaException | AtlasException | IllegalArgumentException e) {
      throw InputError.ofLine(String.valueOf(e.getMessage()));
    }
  }

  /** The piece's line for a line of the running parser's text. */
  final long lineInPiece(long line) {
    return complaints.linesBefore + Math.max(1, line);
  }

  /**
   * Takes a parser's prefixes. Its triples come through {@link #createTriple}, with their lines.
   */
  final StreamRDF prefixSink() {
    return new StreamRDFBase() {
      @Override
      public void prefix(String prefix, String namespace) {
        reading.report().declare(prefix, namespace);
      }
    };
  }

  @Override
  public Triple createTriple(Node subject, Node predicate, Node object, long line, long column) {
    try {
      RdfTerm from = term(subject, line);
      RdfTerm name = term(predicate, line);
      if (object.isTripleTerm() && name.equals(Reification.REIFIES)) {
        reify(from, object.getTriple(), line);
      } else {
        receiver.triple(new TermQuad(from, name, term(object, line), graph), lineInPiece(line));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Triple.create(subject, predicate, object);
  }

  private void reify(RdfTerm statement, Triple edge, long line) throws IOException {
    RdfTerm subject = term(edge.getSubject(), line);
    RdfTerm predicate = term(edge.getPredicate(), line);
    RdfTerm object = term(edge.getObject(), line);
    long at = lineInPiece(line);
    PieceReading.requireTriple(subject, predicate, at);
    reading.warn(Warning.REIFIED, at, subject + " " + predicate + " " + object);
    receiver.triple(new TermQuad(statement, Reification.SUBJECT, subject, graph), at);
    receiver.triple(new TermQuad(statement, Reification.PREDICATE, predicate, graph), at);
    receiver.triple(new TermQuad(statement, Reification.OBJECT, object, graph), at);
  }

  /** The term of a node, unless it is a triple, for which a store has no term. */
  final RdfTerm term(Node node, long line) {
    if (node.isTripleTerm()) {
      throw InputError.ofLine(
              "a triple term (RDF 1.2) loads only as the object of rdf:reifies, and not inside"
                  + " another; write << s p o >> in place of <<( s p o )>>")
          .at(lineInPiece(line));
    }
    return JenaTerms.term(node);
  }

  @Override
  public Quad createQuad(
      @Nullable Node name, Node subject, Node predicate, Node object, long line, long column) {
    graph = name == null || Quad.isDefaultGraph(name) ? null : term(name, line);
    try {
      return Quad.create(
          Quad.defaultGraphIRI, createTriple(subject, predicate, object, line, column));
    } finally {
      graph = null;
    }
  }

  @Override
  public String resolveIRI(String iri, long line, long column) {
    if (baseIsLost && !Iris.isAbsolute(iri)) {
      throw InputError.ofLine("<" + iri + "> is relative to a base whose line was rejected")
          .at(lineInPiece(line));
    }
    return Iris.resolve(base, iri);
  }

  @Override
  public void setBaseIRI(String iri) {
    base = Iris.resolve(base, iri);
    baseIsLost = false;
  }

  /** Makes every relative IRI an error, until another base is declared. */
  final void loseBase() {
    baseIsLost = true;
  }

  @Override
  public @Nullable String getBaseURI() {
    return base;
  }

  @Override
  public Node createURI(String iri, long line, long column) {
    return NodeFactory.createURI(resolveIRI(iri, line, column));
  }

  /** Jena computes the value for a datatype that it knows, and fails on some that are valid. */
  @Override
  public Node createTypedLiteral(String text, RDFDatatype datatype, long line, long column) {
    return NodeFactory.createLiteralDT(text, new BaseDatatype(datatype.getURI()));
  }

  @Override
  public Node createBlankNode(Node scope, String label, long line, long column) {
    return JenaTerms.node(reading.piece().file().labelledBlank(label));
  }

  @Override
  public Node createBlankNode(Node scope, long line, long column) {
    return JenaTerms.node(reading.piece().file().anonymousBlank(anonymousBlanks++));
  }

  /** Sorts Jena's messages into errors, warnings, and what {@code TermChecks} judges instead. */
  private static final class Complaints implements ErrorHandler {
    private static final Pattern JUDGED_ELSEWHERE =
        Pattern.compile("(Bad|Illegal) character in IRI|Unicode (replacement |non-)character");

    private final PieceReading reading;
    private long linesBefore;

    Complaints(PieceReading reading) {
      this.reading = reading;
    }

    @Override
    public void warning(String message, long line, long column) {
      if (message.startsWith("Illegal code point")) {
        fatal(message, line, column);
      } else if (!JUDGED_ELSEWHERE.matcher(message).lookingAt()) {
        reading.warn(Warning.SYNTAX, linesBefore + Math.max(1, line), message);
      }
    }

    @Override
    public void error(String message, long line, long column) {
      if (!JUDGED_ELSEWHERE.matcher(message).lookingAt()) {
        fatal(message, line, column);
      }
    }

    @Override
    public void fatal(String message, long line, long column) {
      // A token that a line break cuts short is noticed at the start of the next line.
      boolean pastBreak = column == 1 && line > 1 && message.startsWith("Broken");
      throw InputError.ofLine(message.startsWith("Not implemented (formulae") ? FORMULA : message)
          .at(linesBefore + Math.max(1, pastBreak ? line - 1 : line));
    }
  }
}
