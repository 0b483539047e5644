package org.rdfpath.jobs.load.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.load.table.BadTable;
import org.rdfpath.jobs.load.table.Dialect;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.store.term.RdfTerm;

/**
 * Reads the rows of a piece of a table. A row loads whole or not at all.
 *
 * <p>A piece takes its start for the start of a row. The piece before it checks that: if it ends
 * inside quotes, it reports the cut as wrong, and nothing that was read counts.
 */
final class TableReader implements Layout.Row {
  /** Stays below the size of a term, even if every byte is percent-encoded. */
  private static final int MAX_ROW_BYTES = 16 << 20;

  private static final String UNCLOSED =
      "; close it, or give --no-quotes if quotes are ordinary characters";

  private final Reading reading;
  private final Layout layout;
  private final Dialect dialect;
  private final Charset charset;
  private final String statementPrefix;
  private final List<RdfTerm> pending = new ArrayList<>();
  private byte[] key = new byte[256];
  private long statements;
  private long line;

  TableReader(Reading reading, Layout layout) {
    this.reading = reading;
    this.layout = layout;
    this.dialect = layout.form().dialect();
    this.charset = Charset.forName(layout.form().encoding());
    this.statementPrefix =
        "b" + reading.piece.file().blankScope() + "p" + reading.piece.number() + "r";
  }

  void read(Configuration conf) throws IOException {
    reading.findings.declare("", layout.namespace());
    long skipped = reading.piece.start() == 0 ? layout.form().skipLines() : 0;
    try (LineReader lines = Bytes.lines(reading.piece, reading.open(conf))) {
      while (lines.next()) {
        line = lines.number();
        if (line <= skipped) {
          continue;
        }
        if (dialect.endsInQuotes(lines.buffer(), lines.start(), lines.end(), false)) {
          readRowOfSeveralLines(lines);
        } else {
          readRow(lines.buffer(), lines.start(), lines.end());
        }
      }
      reading.findings.lines = lines.number();
      reading.findings.miscut |= lines.number() < skipped && !isLastPiece();
    }
  }

  private boolean isLastPiece() {
    return reading.piece.end() == Piece.TO_THE_END;
  }

  private void readRowOfSeveralLines(LineReader lines) throws IOException {
    ByteArrayOutputStream row = new ByteArrayOutputStream();
    row.writeBytes(lines.copy(false));
    while (lines.next()) {
      row.write('\n');
      row.writeBytes(lines.copy(false));
      if (!dialect.endsInQuotes(lines.buffer(), lines.start(), lines.end(), true)) {
        readRow(row.toByteArray(), 0, row.size());
        return;
      } else if (row.size() > MAX_ROW_BYTES) {
        throw Flaw.ofFile(
                "a quote is still open after " + (MAX_ROW_BYTES >> 20) + " MiB" + UNCLOSED)
            .at(line);
      }
    }
    if (isLastPiece()) {
      reading.reject(Flaw.ofLine("a quote is never closed" + UNCLOSED), line, row.toByteArray());
    } else {
      reading.findings.miscut = true;
    }
  }

  private void readRow(byte[] bytes, int from, int to) throws IOException {
    pending.clear();
    try {
      layout.read(text(bytes, from, to), this);
    } catch (BadTable e) {
      reading.reject(Flaw.ofLine(e.problem()), line, Arrays.copyOfRange(bytes, from, to));
      return;
    } catch (Flaw flaw) {
      reading.reject(flaw, line, Arrays.copyOfRange(bytes, from, to));
      return;
    }
    TripleTarget target = reading.target;
    for (int i = 0; i < pending.size(); i += 3) {
      RdfTerm predicate = pending.get(i + 1);
      if (target.admitsAll() || target.admits(predicate)) {
        target.triple(number(pending.get(i)), target.number(predicate), number(pending.get(i + 2)));
      }
    }
  }

  private String text(byte[] bytes, int from, int to) {
    if (to - from > MAX_ROW_BYTES) {
      throw Flaw.ofLine("a row is longer than the limit of " + (MAX_ROW_BYTES >> 20) + " MiB");
    }
    String text = new String(bytes, from, to - from, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      try {
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
      } catch (CharacterCodingException e) {
        throw Flaw.ofLine(
            "the row is not valid "
                + charset.name()
                + "; name the table's encoding, as in --encoding windows-1252");
      }
    }
    return text;
  }

  /**
   * A term's number, by way of the tokens, which take far less heap than a map of terms. The first
   * byte of a key is one that begins no N-Triples token, and tells the kind and the datatype.
   */
  private int number(RdfTerm term) throws IOException {
    byte[] value = term.value().getBytes(UTF_8);
    if (key.length <= value.length) {
      key = new byte[value.length + 1];
    }
    key[0] = tag(term);
    System.arraycopy(value, 0, key, 1, value.length);
    TokenTable tokens = reading.target.tokens();
    int number = tokens.get(key, 0, value.length + 1);
    if (number == TokenTable.ABSENT) {
      number = reading.target.newNumber(term);
      tokens.put(key, 0, value.length + 1, number);
    }
    return number;
  }

  private static byte tag(RdfTerm term) {
    // No UTF-8 text has the bytes from 0xF8 on.
    return (byte)
        (0xF8
            + switch (term.datatype()) {
              case "" ->
                  term.kind() == RdfTerm.Kind.IRI ? 0 : term.kind() == RdfTerm.Kind.BLANK ? 1 : 2;
              case RdfTerm.XSD + "integer" -> 3;
              case RdfTerm.XSD + "decimal" -> 4;
              case RdfTerm.XSD + "double" -> 5;
              case RdfTerm.XSD + "boolean" -> 6;
              default -> throw new IllegalStateException("no cell is a " + term.datatype());
            });
  }

  @Override
  public void triple(RdfTerm subject, RdfTerm predicate, RdfTerm object) {
    pending.add(subject);
    pending.add(predicate);
    pending.add(object);
  }

  @Override
  public RdfTerm newStatement() {
    return RdfTerm.blank(statementPrefix + statements++);
  }

  @Override
  public void doubt(String how) {
    reading.warn(Warning.AMBIGUOUS_NUMBER, line, how);
  }
}
