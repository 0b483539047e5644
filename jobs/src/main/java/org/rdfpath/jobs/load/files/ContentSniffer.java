package org.rdfpath.jobs.load.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.typed.TypedRows;
import org.rdfpath.jobs.load.text.Compression;
import org.rdfpath.jobs.load.text.ForeignSyntax;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.InputStreams;
import org.rdfpath.jobs.load.text.StoredBytes;

/**
 * Tells a file's compression and syntax from its first 64 KiB, as {@code file} does, without
 * starting a parser. Where it is in doubt, the file's name decides: a few bad lines must not turn
 * one syntax into another.
 */
public final class ContentSniffer {
  static final int HEAD_BYTES = 1 << 16;

  private static final Pattern XML =
      Pattern.compile(
          "\\s*+<(\\?xml\\s|!--|(?i:!doctype\\s|html[\\s>])|[\\w.:-]++\\s[^<>]*?xmlns|(\\w++:)?RDF[\\s>]|(graphml|gexf)>)");
  private static final Pattern XML_ROOT = Pattern.compile("<(?:[\\w.-]++:)?([\\w.-]++)");

  private static final Pattern RDF_START =
      Pattern.compile("\\s*+(@prefix\\s|<[^>\\s]++> <[^>\\s]++> [^\\n]* \\.\\r?\\n)");

  private static final Pattern JSON_LD =
      Pattern.compile("(?s)\\s*+(\\[\\s*+)?\\{\\s*+(?=\").*?\"@(context|id|graph|type)\"");
  private static final Pattern JSON_LINES =
      Pattern.compile("\\s*+\\{[^\\r\\n]*}[ \\t]*+[\\r\\n]\\s*+\\{");

  private final Compression compression;
  private final String bytes;
  private final String text;
  private final boolean whole;

  private ContentSniffer(Compression compression, byte[] head) {
    this.compression = compression;
    this.bytes = new String(head, ISO_8859_1);
    Charset encoding = Objects.requireNonNullElse(InputStreams.evidentEncoding(head), UTF_8);
    this.text = new String(head, encoding).replace("\uFEFF", "");
    this.whole = head.length < HEAD_BYTES;
  }

  /** Reads a file's start. It throws an {@link InputError} if that cannot be decompressed. */
  static ContentSniffer of(Path path, long length, Configuration conf) throws IOException {
    if (length == 0) {
      return of(Compression.NONE, new byte[0]);
    }
    try (InputStream stored =
        new BufferedInputStream(StoredBytes.open(path, length, conf, at -> {}))) {
      Compression compression = Compression.of(stored);
      InputStream plain =
          compression == Compression.NONE ? stored : InputStreams.decompressed(stored);
      try (plain) {
        return of(compression, plain.readNBytes(HEAD_BYTES));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  static ContentSniffer of(Compression compression, byte[] head) {
    return new ContentSniffer(compression, head);
  }

  /** What to tell of a file that failed, if it was read as what it does not look like. */
  public static Optional<String> doubt(InputFile file, Configuration conf) throws IOException {
    ContentSniffer content;
    try {
      content = of(file.path(), file.bytes(), conf);
    } catch (InputError damaged) {
      return Optional.empty();
    }
    Syntax likely = content.syntax(file.syntax());
    return content
        .refusal(file.syntax())
        .map(InputError::problem)
        .or(
            () ->
                likely == null || likely == file.syntax()
                    ? Optional.empty()
                    : Optional.of(
                        "this looks like "
                            + likely.title()
                            + ", and was read as "
                            + file.syntax().title()
                            + "; rename it, or name it itself and without --syntax"));
  }

  Compression compression() {
    return compression;
  }

  /** Why a load cannot read this, if it is of a kind that can be named. */
  Optional<InputError> refusal(@Nullable Syntax byName) {
    if (isJsonLd(byName)) {
      return Optional.empty();
    }
    for (ForeignSyntax foreign : ForeignSyntax.values()) {
      if (foreign.begins(bytes, text)) {
        return Optional.of(foreign.refusal());
      }
    }
    String root = xmlRoot();
    if (root != null) {
      return ForeignSyntax.ofXml(root, text).map(ForeignSyntax::refusal);
    }
    long rule = isAvro() ? 0 : new TurtleSniffer(text, whole).lineOfRule();
    return rule > 0 ? Optional.of(ForeignSyntax.N3.refusal().at(rule)) : Optional.empty();
  }

  boolean isZip() {
    return ForeignSyntax.ZIP.begins(bytes, text);
  }

  /** Whether this holds files. A workbook does too, but none that a load can use. */
  boolean isArchive() {
    return (isZip() && !ForeignSyntax.WORKBOOK.begins(bytes, text))
        || ForeignSyntax.TAR.begins(bytes, text);
  }

  /**
   * The format of a table whose columns have types; null for a table of text. It throws if this is
   * plainly no table.
   */
  TypedRows.@Nullable Format tableFormat(String name) {
    if (isAvro() || ForeignSyntax.PARQUET.begins(bytes, text)) {
      TypedRows.Format format = isAvro() ? TypedRows.Format.AVRO : TypedRows.Format.PARQUET;
      if (compression != Compression.NONE) {
        throw InputError.ofFile(
            format.title() + " files compress their own blocks; unpack this one first");
      }
      return format;
    } else if (bytes.startsWith("PARE") && name.endsWith(".parquet")) {
      throw InputError.ofFile("this Parquet file is encrypted; write it again without encryption");
    }
    requireText();
    if (name.matches("(?is).*\\.(parquet|avro)")) {
      throw InputError.ofFile(
          "it does not begin as its name says it should, so it is truncated or damaged");
    }
    return null;
  }

  private void requireText() {
    if (isJsonLd(null) || xmlRoot() != null || RDF_START.matcher(text).lookingAt()) {
      throw InputError.ofFile("this is not a table; name RDF without --edges or --nodes");
    }
    for (ForeignSyntax foreign : ForeignSyntax.values()) {
      if (foreign.begins(bytes, text)) {
        throw foreign.refusal();
      }
    }
  }

  /** The syntax to read this in: the one that its name shows, unless that is plainly wrong. */
  @Nullable Syntax syntax(@Nullable Syntax byName) {
    if (isAvro()) {
      return Syntax.AVRO;
    } else if (isJsonLd(byName)) {
      return byName == Syntax.JSONLD_LINES || JSON_LINES.matcher(text).lookingAt()
          ? Syntax.JSONLD_LINES
          : Syntax.JSONLD;
    } else if (xmlRoot() != null) {
      return Syntax.RDFXML;
    }
    return new TurtleSniffer(text, whole).syntax(byName);
  }

  private boolean isJsonLd(@Nullable Syntax byName) {
    return JSON_LD.matcher(text).lookingAt()
        || (byName != null && byName.isJsonLd() && text.stripLeading().matches("(?s)[\\[{].*"));
  }

  private boolean isAvro() {
    return bytes.startsWith("Obj\1");
  }

  /** The local name of the first element, empty if that comes later; null if this is not XML. */
  private @Nullable String xmlRoot() {
    if (!XML.matcher(text).lookingAt()) {
      return null;
    }
    Matcher element = XML_ROOT.matcher(text);
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (element.region(at, text.length()).lookingAt()) {
        return element.group(1);
      }
      String end =
          text.startsWith("<!--", at) ? "-->" : text.startsWith("<!ENTITY", at) ? "\n" : "<";
      at = text.indexOf(end, at);
      if (at < 0) {
        break;
      }
    }
    return "";
  }
}
