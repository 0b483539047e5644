package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.Warning;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.InputStreams;
import org.xml.sax.InputSource;

/**
 * Opens XML whose start is wrong in a way that editors cause: they save it in another encoding and
 * leave its declaration as it was, or put blank lines before that. The bytes are believed.
 */
final class XmlText {
  private static final int HEAD_BYTES = 1024;
  private static final Pattern DECLARATION = Pattern.compile("(\\s*)(<\\?xml\\s[^>]*\\?>)");
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([^\"']*)");

  private XmlText() {}

  /** The document for a parser; null if there are no bytes. The stream must support marks. */
  static @Nullable InputSource source(InputStream in, PieceReading reading) throws IOException {
    in.mark(HEAD_BYTES);
    byte[] bytes = in.readNBytes(HEAD_BYTES);
    in.reset();
    if (bytes.length == 0) {
      return null;
    }
    Charset evident = InputStreams.evidentEncoding(bytes);
    String head = new String(bytes, evident == null ? ISO_8859_1 : evident);
    int mark = head.startsWith("\uFEFF") ? 1 : 0;
    Matcher declaration = DECLARATION.matcher(head).region(mark, head.length());
    boolean declares = declaration.lookingAt();
    Matcher encoding = ENCODING.matcher(declares ? declaration.group(2) : "");
    String declared = encoding.find() ? encoding.group(1).toUpperCase(Locale.ROOT) : "";
    if (evident == null && declared.matches("UTF-?(16|32).*|UNICODE|UTF8")) {
      evident = UTF_8;
    }
    if (evident != null
        && !declared.isEmpty()
        && !evident.name().replace("-", "").startsWith(declared.replace("-", ""))) {
      reading.warn(
          Warning.ENCODING, 1, "the file is " + evident.name() + ", and declares " + declared);
    }
    boolean late = declares && !declaration.group(1).isEmpty();
    if (evident == null && !late) {
      return new InputSource(in);
    }
    Charset charset = evident != null ? evident : named(declared);
    PushbackReader text =
        new PushbackReader(new InputStreamReader(in, charset.newDecoder()), HEAD_BYTES);
    text.skip(late ? declaration.end() : mark);
    if (late) {
      reading.warn(Warning.SYNTAX, 1, "white space before the XML declaration");
      text.unread((declaration.group(2) + declaration.group(1)).toCharArray());
    }
    return new InputSource(text);
  }

  private static Charset named(String declared) {
    try {
      return declared.isEmpty() ? UTF_8 : Charset.forName(declared);
    } catch (IllegalArgumentException e) {
      throw InputError.ofLine("the encoding " + declared + " is unknown").at(1);
    }
  }
}
