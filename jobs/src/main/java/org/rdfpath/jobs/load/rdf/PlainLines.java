package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.files.Syntax;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermChecks;
import org.rdfpath.jobs.load.read.TokenTable;
import org.rdfpath.jobs.load.read.TripleTarget;
import org.rdfpath.store.term.RdfTerm;

/**
 * Reads the common kind of N-Triples or N-Quads line straight from its bytes: terms one space
 * apart, no escapes, nothing to warn of. It declines any other line, which Jena then reads.
 */
final class PlainLines {
  private static final Pattern LANGUAGE = Pattern.compile("[a-z]{2,8}(-[A-Z]{2})?");
  private static final Pattern BLANK = Pattern.compile("_:[A-Za-z0-9_][A-Za-z0-9_-]*");
  private static final int MAX_PLAIN_LINE = 1 << 20;

  private final PieceReading reading;
  private final TripleTarget target;
  private final int[] starts = new int[5];
  private final int[] numbers = new int[4];
  private final @Nullable RdfTerm[] unseen = new RdfTerm[4];

  /** How many of the line's terms are wanted: three, or with its graph four. */
  private int terms;

  private byte[] lastGraph = {};

  PlainLines(PieceReading reading) {
    this.reading = reading;
    this.target = reading.target();
  }

  /** Adds the line's triple and returns true, or does nothing and returns false. */
  boolean read(byte[] line, int from, int to) throws IOException {
    if (to - from < 4 || to - from > MAX_PLAIN_LINE || line[to - 1] != '.' || line[to - 2] != ' ') {
      return false;
    }
    int end = to - 2;
    int graph =
        reading.piece().file().syntax() == Syntax.NQUADS ? graphStart(line, from, end) : end + 1;
    starts[0] = from;
    starts[1] = indexOfSpace(line, from, end) + 1;
    starts[2] = indexOfSpace(line, starts[1], end) + 1;
    starts[3] = graph;
    starts[4] = end + 1;
    terms = graph <= end && target.keepsGraphs() ? 4 : 3;
    if (graph <= starts[2] + 1 || line[from] == '"' || line[starts[1]] != '<' || !lookUp(line)) {
      return false;
    }
    reading.report().countMergedTriples(graph <= end && terms == 3 ? 1 : 0);
    // A token in the table may have come as a node, so it does not vouch for a predicate.
    if (target.admitsAll()
        || target.admits(requireNonNull(parse(line, starts[1], starts[2] - 1)))) {
      add(line);
    }
    return true;
  }

  private boolean lookUp(byte[] line) {
    for (int i = 0; i < terms; i++) {
      numbers[i] =
          line[starts[i]] == '_'
              ? TokenTable.ABSENT
              : target.tokens().get(line, starts[i], starts[i + 1] - 1);
      if (numbers[i] == TokenTable.ABSENT) {
        unseen[i] = parse(line, starts[i], starts[i + 1] - 1);
        if (unseen[i] == null) {
          return false;
        }
      }
    }
    return true;
  }

  private void add(byte[] line) throws IOException {
    for (int i = 0; i < terms; i++) {
      if (numbers[i] == TokenTable.ABSENT && line[starts[i]] == '_') {
        // The table outlives this file, and a blank node's label does not.
        numbers[i] = target.number(requireNonNull(unseen[i]));
      } else if (numbers[i] == TokenTable.ABSENT) {
        numbers[i] = target.newNumber(requireNonNull(unseen[i]));
        target.tokens().put(line, starts[i], starts[i + 1] - 1, numbers[i]);
      }
    }
    if (terms == 3) {
      target.triple(numbers[0], numbers[1], numbers[2]);
    } else {
      target.quad(numbers[0], numbers[1], numbers[2], numbers[3]);
    }
  }

  /** Where the graph's IRI starts if the line has a plain one; else just past where one would. */
  private int graphStart(byte[] line, int from, int end) {
    int start = end;
    while (start > from && line[start - 1] != ' ') {
      start--;
    }
    int objectStart = indexOfSpace(line, indexOfSpace(line, from, end) + 1, end) + 1;
    if (start <= objectStart || line[start] != '<') {
      return end + 1;
    }
    if (!Arrays.equals(line, start, end, lastGraph, 0, lastGraph.length)
        && target.tokens().get(line, start, end) == TokenTable.ABSENT) {
      if (parse(line, start, end) == null) {
        return end + 1;
      }
      lastGraph = Arrays.copyOfRange(line, start, end);
    }
    return start;
  }

  private @Nullable RdfTerm parse(byte[] line, int from, int to) {
    String token = new String(line, from, to - from, UTF_8);
    if (token.length() < 2 || token.indexOf('\\') >= 0 || token.indexOf('\uFFFD') >= 0) {
      return null;
    }
    RdfTerm term =
        switch (token.charAt(0)) {
          case '<' ->
              token.endsWith(">") ? RdfTerm.iri(token.substring(1, token.length() - 1)) : null;
          case '_' ->
              !reading.options().removing() && BLANK.matcher(token).matches()
                  ? reading.piece().file().labelledBlank(token.substring(2))
                  : null;
          case '"' -> literal(token);
          default -> null;
        };
    return term == null || TermChecks.warning(term) != null ? null : term;
  }

  private static @Nullable RdfTerm literal(String token) {
    int close = token.indexOf('"', 1);
    if (close < 0) {
      return null;
    }
    String text = token.substring(1, close);
    String suffix = token.substring(close + 1);
    if (suffix.isEmpty()) {
      return RdfTerm.literal(text, "", "");
    } else if (suffix.startsWith("@")
        && LANGUAGE.matcher(suffix).region(1, suffix.length()).matches()) {
      return RdfTerm.literal(text, "", suffix.substring(1));
    }
    boolean typed =
        suffix.length() > 4
            && suffix.startsWith("^^<")
            && suffix.endsWith(">")
            && !suffix.endsWith("angString>");
    return typed ? RdfTerm.literal(text, suffix.substring(3, suffix.length() - 1), "") : null;
  }

  private static int indexOfSpace(byte[] line, int from, int to) {
    int at = from;
    while (at < to && line[at] != ' ') {
      at++;
    }
    return at;
  }
}
