package org.rdfpath.jobs.sparql.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sys.JenaSystem;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.store.fs.FileSystems;

/** An endpoint's reply in a temporary file, from which the client or a task can stream it. */
public record Reply(Path file, long bytes, int status, String mediaType, boolean isFromRdfPath)
    implements Serializable {
  static {
    JenaSystem.init(); // In a task, this class may be the first way into Jena.
  }

  private static final int QUOTED_BYTES = 300;

  public boolean isSuccess() {
    return status == 200;
  }

  /** The status, and the beginning of what the endpoint said. */
  public String describe(Configuration conf) throws IOException {
    try (InputStream in = open(conf)) {
      return "HTTP "
          + status
          + " "
          + new String(in.readNBytes(QUOTED_BYTES), UTF_8)
              .replaceAll("[\\s\\p{Cntrl}]+", " ")
              .strip();
    }
  }

  /** Passes on the identity hints, and says whether the endpoint gave a place for any. */
  public boolean hints(Configuration conf, Sink<IdentityHint> out) throws IOException {
    try (InputStream in = open(conf)) {
      return isSuccess() && mediaType.endsWith("xml") && HintLinks.read(in, out);
    }
  }

  /** Passes on the solutions, with their blank nodes under the reply's own labels. */
  public void solutions(Configuration conf, Sink<Binding> out) throws IOException {
    if (!mediaType.endsWith("xml") && !mediaType.endsWith("json")) {
      throw new IOException("its reply is '" + mediaType + "', not SPARQL results in XML or JSON");
    }
    try (InputStream in = open(conf)) {
      RowSet rows =
          ResultsReader.create()
              .forceLang(mediaType.endsWith("xml") ? ResultSetLang.RS_XML : ResultSetLang.RS_JSON)
              .context(Context.create().set(ARQ.inputGraphBNodeLabels, true))
              .build()
              .readRowSet(in);
      while (rows.hasNext()) {
        out.accept(rows.next());
      }
    } catch (JenaException e) {
      throw new IOException("its reply is not whole SPARQL results: " + e.getMessage());
    }
  }

  private InputStream open(Configuration conf) throws IOException {
    return new BufferedInputStream(FileSystems.of(file, conf).open(file));
  }
}
