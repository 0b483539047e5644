package org.rdfpath.jobs.load.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rdfpath.store.term.RdfTerm;

/**
 * Formats that people give to a load but that it does not read, such as HDT or an Excel workbook.
 * Each has the sign by which it is known, and advice on how to convert it.
 */
public enum ForeignSyntax {
  WORKBOOK(
      "a spreadsheet's workbook",
      "save the sheet as CSV, and name that with --edges or --nodes",
      Sign.bytes(
          "\\xD0\\xCF\\x11\\xE0|PK\\x03\\x04.{26}(\\[Content_Types]|_rels/|docProps/|xl/|mimetype)")),
  ZIP("a zip archive", Remedy.NAME_IT, Sign.bytes("PK\\x03\\x04")),
  SEVEN_ZIP("a 7z archive", Remedy.UNPACK, Sign.bytes("7z\\xBC\\xAF")),
  RAR("a RAR archive", Remedy.UNPACK, Sign.bytes("Rar!\\x1A")),
  TAR("a tar archive", Remedy.NAME_IT, Sign.bytes(".{256}\\x00ustar")),
  TWICE(
      "compressed twice",
      "decompress it once",
      Sign.bytes("\\x1F\\x8B|BZh[1-9]1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|\\x04\\x22\\x4D\\x18")),
  HDT("HDT", "convert it with hdt-cpp: hdt2rdf FILE out.nt", Sign.bytes("\\$HDT")),
  PARQUET(
      "Parquet",
      "name a table with --edges or --nodes; a store can be exported again with --format nt",
      Sign.bytes("PAR1\\x15")),
  LFS_POINTER(
      "a Git LFS pointer, not the data",
      "fetch that with git lfs pull",
      Sign.text("version https://git-lfs")),
  OWL_FUNCTIONAL("OWL functional syntax", Remedy.ROBOT, Sign.text("(Prefix|Ontology)\\s*+\\(")),
  MANCHESTER(
      "OWL Manchester syntax",
      Remedy.ROBOT,
      Sign.text("(Prefix:\\s++[\\w.-]*+:|Ontology:\\s|(Class|ObjectProperty|Individual):\\s)")),
  OBO(
      "the OBO format",
      Remedy.ROBOT,
      Sign.text("(format-version|data-version|ontology|default-namespace):\\s|\\[(Term|Typedef)]")),
  JSON(
      "JSON",
      "if it is JSON-LD, give --syntax jsonld; convert RDF/JSON with Apache Jena: riot --output=nt FILE",
      Sign.text("(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:")),
  GML(
      "GML",
      Remedy.networkx("read_gml"),
      Sign.text("(Creator [^\\n]*+\\s++)?graph\\s*+\\[\\s*+\\w++\\s")),
  DOT(
      "Graphviz DOT",
      Remedy.networkx("nx_pydot.read_dot"),
      Sign.text("(strict\\s++)?(digraph\\s|graph\\s++(\\w++\\s*+)?\\{.*?\\s--\\s)")),
  PAJEK("Pajek", Remedy.networkx("read_pajek"), Sign.text("\\*(?i:vertices|network)\\s")),
  OWL_XML("OWL/XML", Remedy.ROBOT, Sign.NONE),
  HTML(
      "HTML",
      "if a download gave a web page, fetch the raw file; convert RDFa with Raptor:"
          + " rapper -i rdfa -o ntriples FILE",
      Sign.NONE),
  GRAPHML("GraphML", Remedy.networkx("read_graphml"), Sign.NONE),
  GEXF("GEXF", Remedy.networkx("read_gexf"), Sign.NONE),
  TRIX("TriX", "convert it with Apache Jena: riot --syntax=trix --output=nq FILE", Sign.NONE),
  SPARQL_RESULTS(
      "a table of SPARQL results", "ask the endpoint for a graph with CONSTRUCT", Sign.NONE),
  OTHER_XML(
      "XML, but not RDF/XML",
      "map it to RDF with a tool such as RMLMapper or SPARQL Anything",
      Sign.NONE),
  N3(
      "Notation3 with rules or formulas",
      "turn it into plain triples with the EYE reasoner: eye --nope --pass FILE",
      Sign.NONE);

  private static final Pattern OWL_AXIOM =
      Pattern.compile("ontologyIRI|<(\\w++:)?(Prefix|Declaration|Import|SubClassOf)[\\s>]");
  private static final Pattern RDF_ATTRIBUTE = Pattern.compile(":(about|resource|ID)\\s*+=");

  /** Constants, which an enum's own cannot be before its values. */
  private static final class Remedy {
    static final String UNPACK = "unpack it, or pack it with zip or tar";
    static final String NAME_IT = "give it the ending of one, or name it itself";
    static final String ROBOT =
        "convert it with ROBOT: robot convert --input FILE --output out.ttl, or with Protégé";

    private Remedy() {}

    static String networkx(String function) {
      return "read it with NetworkX's " + function + ", and write its edges as a table for --edges";
    }
  }

  /** A pattern for the start of a file's bytes, or of its text after any comments. */
  private record Sign(String pattern, boolean inBytes) {
    static final Sign NONE = bytes("(?!)");

    static Sign bytes(String pattern) {
      return new Sign("(?s)" + pattern, true);
    }

    static Sign text(String pattern) {
      return new Sign("(?s)(?:\\s*+[#!][^\\r\\n]*+)*+\\s*+(?:" + pattern + ")", false);
    }
  }

  private final String title;
  private final String remedy;
  private final Pattern sign;
  private final boolean inBytes;

  ForeignSyntax(String title, String remedy, Sign sign) {
    this.title = title;
    this.remedy = remedy;
    this.sign = Pattern.compile(sign.pattern());
    this.inBytes = sign.inBytes();
  }

  /** Whether a file begins as this syntax does; its start is given both as bytes and as text. */
  public boolean begins(String bytes, String text) {
    return sign.matcher(inBytes ? bytes : text).lookingAt();
  }

  /** What an XML document is by its first element, unless it may be RDF/XML. */
  public static Optional<ForeignSyntax> ofXml(String root, String text) {
    boolean describes = RDF_ATTRIBUTE.matcher(text).find();
    return Optional.ofNullable(
        switch (root.toLowerCase(Locale.ROOT)) {
          case "", "rdf" -> null;
          case "ontology" -> !describes && OWL_AXIOM.matcher(text).find() ? OWL_XML : null;
          case "html" -> HTML;
          case "graphml" -> GRAPHML;
          case "gexf" -> GEXF;
          case "trix" -> TRIX;
          case "sparql" -> SPARQL_RESULTS;
          // RDF/XML needs no rdf:RDF around one node, and that node no name in RDF's namespace.
          default -> text.contains(RdfTerm.RDF) || text.contains("xmlns") ? null : OTHER_XML;
        });
  }

  public InputError refusal() {
    String verdict =
        remedy.equals(Remedy.NAME_IT) ? " under another name; " : ", which a load does not read; ";
    return InputError.ofFile("this is " + title + verdict + remedy);
  }
}
