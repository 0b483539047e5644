package org.rdfpath.jobs.sparql.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rdfpath.parser.Terminals.PREFIX;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Iterator;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.jena.util.JenaXMLInput;
import org.rdfpath.jobs.dataflow.Sink;

/** Identity hints as the {@code data:} links in the head of XML results. Jena knows no links. */
public final class HintLinks {
  private static final String PREFIX = "data:text/tab-separated-values;charset=utf-8,";
  private static final String HEADER = "node%09name%0A";

  /** Past this another link begins, since some XML parsers refuse an attribute of 512 KiB. */
  private static final int LINK_LENGTH = 400_000;

  private static final byte[] END_OF_HEAD = "</head>".getBytes(UTF_8);

  private HintLinks() {}

  /** Passes XML results on, with at least one link at the end of their head. */
  public static OutputStream insertInto(OutputStream results, Iterator<IdentityHint> hints) {
    return new FilterOutputStream(results) {
      private final ByteArrayOutputStream head = new ByteArrayOutputStream();
      private int matched;

      @Override
      public void write(int b) throws IOException {
        if (matched == END_OF_HEAD.length) {
          out.write(b);
          return;
        }
        head.write(b);
        matched = b == END_OF_HEAD[matched] ? matched + 1 : 0;
        if (matched == END_OF_HEAD.length) {
          out.write(head.toByteArray(), 0, head.size() - matched);
          writeLinks(hints, out);
          out.write(END_OF_HEAD);
        }
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        int at = offset;
        while (matched < END_OF_HEAD.length && at < offset + length) {
          write(bytes[at++]);
        }
        out.write(bytes, at, offset + length - at);
      }
    };
  }

  private static void writeLinks(Iterator<IdentityHint> hints, OutputStream out)
      throws IOException {
    do {
      StringBuilder link = new StringBuilder(PREFIX + HEADER);
      while (hints.hasNext() && link.length() < LINK_LENGTH) {
        IdentityHint hint = hints.next();
        link.append(
            URLEncoder.encode(hint.term() + "\t" + hint.name() + "\n", UTF_8).replace("+", "%20"));
      }
      out.write(("  <link href=\"" + link + "\"/>\n  ").getBytes(UTF_8));
    } while (hints.hasNext());
  }

  /** Reads the head of XML results, and says whether it has a link of hints. */
  static boolean read(InputStream results, Sink<IdentityHint> out) throws IOException {
    boolean found = false;
    try {
      XMLStreamReader xml = JenaXMLInput.newXMLStreamReader(results);
      while (xml.hasNext()
          && !(xml.next() == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("head"))) {
        String link =
            xml.isStartElement() && xml.getLocalName().equals("link")
                ? xml.getAttributeValue(null, "href")
                : null;
        if (link != null && link.startsWith(PREFIX + HEADER)) {
          found = true;
          readLink(link.substring(PREFIX.length() + HEADER.length()), out);
        }
      }
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw new IOException("its reply is not SPARQL results in XML: " + e.getMessage());
    }
    return found;
  }

  private static void readLink(String encoded, Sink<IdentityHint> out) throws IOException {
    for (String line : URLDecoder.decode(encoded.replace("+", "%2B"), UTF_8).lines().toList()) {
      int tab = line.indexOf('\t');
      if (tab < 0) {
        throw new IOException("its reply has an identity hint without a name");
      }
      out.accept(new IdentityHint(line.substring(0, tab), line.substring(tab + 1)));
    }
  }
}
