package org.rdfpath.tools.format.sparql;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.tools.format.lines.TripleLines;
import org.rdfpath.tools.format.print.TextBlocks;

/**
 * The syntaxes of triples. Each is written as the triples come, whereas Jena's writers of RDF/XML
 * and JSON-LD first need the whole graph in memory.
 */
public enum GraphSyntax {
  NT,
  RDFXML,
  JSONLD;

  /** Writes a whole document, of triples as paths of one edge. */
  public void write(Iterator<Row> triples, OutputStream out) throws IOException {
    Sink<Row> document =
        switch (this) {
          case NT -> TextBlocks.into(new TripleLines().printer(), block -> out.write(block.text()));
          case RDFXML -> new RdfXmlWriter(out);
          case JSONLD -> new JsonLdWriter(out);
        };
    while (triples.hasNext()) {
      document.accept(triples.next());
    }
    document.finish();
  }

  /** Why it cannot hold this triple, if it cannot. */
  Optional<String> objection(Row triple) {
    return this == RDFXML ? RdfXmlWriter.objection((Row.OfPath) triple) : Optional.empty();
  }
}
