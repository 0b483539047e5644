package org.rdfpath.jobs.load.rdf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermQuad;

/**
 * Holds triples back until the text after them has shown that they were read as meant. Given {@code
 * :a :likes :AC/DC .}, Jena's parser emits {@code :a :likes :AC} and only then fails at the slash.
 * Under {@code --on-error skip} that false triple would be stored.
 *
 * <p>Without that option any error stops the load, so nothing needs to wait. Past {@link
 * #MAX_CHARACTERS}, the oldest triples go on.
 */
final class HeldTriples {
  static final int MAX_CHARACTERS = 8 << 20;

  private static final int CHARACTERS_OF_OVERHEAD = 100;

  private record Held(TermQuad quad, long line) {
    long characters() {
      return (long) CHARACTERS_OF_OVERHEAD
          + quad.subject().value().length()
          + quad.predicate().value().length()
          + quad.object().value().length();
    }
  }

  private final PieceReading reading;
  private final Deque<Held> held = new ArrayDeque<>();
  private long characters;

  /** How many of the oldest a later error does not put in doubt. */
  private int marked;

  HeldTriples(PieceReading reading) {
    this.reading = reading;
  }

  void hold(TermQuad quad, long line) throws IOException {
    if (!reading.options().skipErrors()) {
      reading.triple(quad, line);
      return;
    }
    reading.check(quad, line);
    held.add(new Held(quad, line));
    characters += held.getLast().characters();
    while (characters > MAX_CHARACTERS && held.size() > 1) {
      passOldest();
    }
  }

  /** Marks all that are held as those that {@link #passMarked} passes on. */
  void mark() {
    marked = held.size();
  }

  void passMarked() throws IOException {
    while (marked > 0) {
      passOldest();
    }
  }

  void passAll() throws IOException {
    mark();
    passMarked();
  }

  void drop() {
    held.clear();
    characters = 0;
    marked = 0;
  }

  private void passOldest() throws IOException {
    Held oldest = held.remove();
    characters -= oldest.characters();
    marked = Math.max(0, marked - 1);
    reading.add(oldest.quad(), oldest.line());
  }
}
