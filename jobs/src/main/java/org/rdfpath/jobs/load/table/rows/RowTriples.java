package org.rdfpath.jobs.load.table.rows;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.read.CodeTable;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TokenTable;
import org.rdfpath.jobs.load.read.TripleTarget;
import org.rdfpath.jobs.load.read.Warning;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Coding;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.store.term.RdfTerm;

/**
 * Holds the triples of a table's row until all of it has been read. A cell is looked up by its
 * bytes and its meaning, and becomes a term only the first time that a chunk meets it.
 */
final class RowTriples implements Layout.Row<RowTriples.Held> {
  /** No UTF-8 text has this byte, so a cell's key is never an N-Triples token. */
  private static final byte CELL = (byte) 0xFF;

  private static final int KEY_PREFIX = 1 + Integer.BYTES;

  /** A term of the row, with its number if the present chunk has one. */
  static final class Held {
    private @Nullable RdfTerm term;
    private @Nullable Cache cache;
    private int column;
    private boolean remembered = true;
    private int number = TokenTable.ABSENT;
    private long chunk;
  }

  /**
   * Where the numbers of the cells of one meaning are kept.
   *
   * @param codes in place of the tokens, if the cells have a {@code coding}
   */
  private record Cache(
      Meaning meaning,
      @Nullable Coding coding,
      int space,
      @Nullable NumberedNodes nodes,
      @Nullable CodeTable codes) {}

  private final PieceReading reading;
  private final TripleTarget target;
  private final TokenTable tokens;
  private final Cells cells;
  private final String statementPrefix;
  private final List<Held> pending = new ArrayList<>();

  /** The cache that each column used last, which spares most cells a look into the map. */
  private @Nullable Cache[] columns = {};

  private final Map<Meaning, Cache> byMeaning = new HashMap<>();
  private byte[] key = new byte[256];
  private long statements;
  private long line;

  RowTriples(PieceReading reading, Cells cells) {
    this.reading = reading;
    this.target = reading.target();
    this.tokens = target.tokens();
    this.cells = cells;
    this.statementPrefix =
        "b" + reading.piece().file().blankScope() + "p" + reading.piece().number() + "r";
  }

  /** Tells the client of a table's namespace, and once for each file of the doubts about it. */
  void announce(Layout layout) {
    reading.report().declare("", layout.namespace());
    if (reading.piece().start() == 0) {
      // These are of the whole table, and so of no line.
      begin(0);
      layout.doubts().forEach(this::doubt);
    }
  }

  /** Forgets the row before. */
  void begin(long atLine) {
    line = atLine;
    pending.clear();
  }

  /** Passes on the row's triples. */
  void end() throws IOException {
    for (int i = 0; i < pending.size(); i += 3) {
      Held predicate = pending.get(i + 1);
      if (target.admitsAll() || target.admits(term(predicate))) {
        target.triple(number(pending.get(i)), number(predicate), number(pending.get(i + 2)));
      }
    }
  }

  @Override
  public Cells cells() {
    return cells;
  }

  @Override
  public Held cell(int column, Meaning meaning) {
    Held cell = new Held();
    cell.column = column;
    cell.cache = cache(column, meaning);
    cell.chunk = tokens.clearings();
    cell.number = lookUp(cell);
    if (cell.number == TokenTable.ABSENT) {
      cell.term =
          meaning.term(
              cells.text(column),
              how -> {
                // Each such cell is to be counted, so none is found by its bytes.
                cell.remembered = false;
                doubt(how);
              });
    }
    return cell;
  }

  @SuppressWarnings("ReferenceEquality") // An equal meaning is found in the map.
  private Cache cache(int column, Meaning meaning) {
    if (column >= columns.length) {
      columns = Arrays.copyOf(columns, 2 * column + 1);
    }
    Cache cache = columns[column];
    Coding coding = cells.coding(column);
    if (cache == null || cache.meaning() != meaning || cache.coding() != coding) {
      Cache shared = byMeaning.computeIfAbsent(meaning, this::newCache);
      CodeTable codes = coding == null ? null : tokens.codes(List.of(meaning, coding));
      cache = new Cache(meaning, coding, shared.space(), shared.nodes(), codes);
      columns[column] = cache;
    }
    return cache;
  }

  private Cache newCache(Meaning meaning) {
    return new Cache(
        meaning,
        null,
        tokens.space(meaning),
        meaning.isOfNodes() ? new NumberedNodes(tokens) : null,
        null);
  }

  @Override
  public Held of(RdfTerm term) {
    Held held = new Held();
    held.term = term;
    return held;
  }

  @Override
  public Held newStatement() {
    return of(RdfTerm.blank(statementPrefix + statements++));
  }

  @Override
  public void triple(Held subject, Held predicate, Held object) {
    pending.add(subject);
    pending.add(predicate);
    pending.add(object);
  }

  @Override
  public void doubt(Doubt doubt) {
    Warning warning =
        switch (doubt.kind()) {
          case NUMBER -> Warning.AMBIGUOUS_NUMBER;
          case DATE -> Warning.AMBIGUOUS_DATE;
          case TYPE -> Warning.UNFIT_CELL;
          case COLUMN -> Warning.UNREAD_COLUMN;
          case LAYOUT -> Warning.DOUBTFUL_TABLE;
        };
    reading.warn(warning, line, doubt.detail());
  }

  @Override
  public boolean isRemoved() {
    return reading.options().removing();
  }

  private RdfTerm term(Held held) {
    if (held.term == null) {
      held.term = requireNonNull(held.cache).meaning().term(cells.text(held.column), told -> {});
    }
    return held.term;
  }

  /** A chunk may end between two triples of a row, and its numbers with it. */
  private int number(Held held) throws IOException {
    if (held.number == TokenTable.ABSENT || held.chunk != tokens.clearings()) {
      held.chunk = tokens.clearings();
      held.number = numberAnew(held);
    }
    return held.number;
  }

  private int numberAnew(Held held) throws IOException {
    RdfTerm term = term(held);
    if (term.kind() == RdfTerm.Kind.BLANK) {
      // A statement is its row's own, so nothing will ask for it again.
      return target.newNumber(term);
    } else if (held.cache == null || !held.remembered) {
      return target.number(term);
    }
    int number = lookUp(held);
    if (number == TokenTable.ABSENT) {
      number = target.newNumber(term);
      CodeTable codes = held.cache.codes();
      if (codes != null) {
        codes.put(cells.code(held.column), number);
      } else {
        int length = makeKey(held);
        tokens.put(key, 0, length, number);
      }
    }
    return number;
  }

  private int lookUp(Held cell) {
    int column = cell.column;
    Cache cache = requireNonNull(cell.cache);
    CodeTable codes = cache.codes();
    if (codes != null) {
      return codes.get(cells.code(column));
    }
    NumberedNodes nodes = cache.nodes();
    int value = NumberedNodes.valueOf(cells.bytes(), cells.start(column), cells.end(column));
    if (nodes == null || value < 0) {
      return token(cell);
    }
    int number = nodes.get(value);
    if (number == TokenTable.ABSENT) {
      number = token(cell);
      nodes.put(value, number);
    }
    return number;
  }

  private int token(Held cell) {
    int length = makeKey(cell);
    return tokens.get(key, 0, length);
  }

  /** Leaves the cell's key in {@link #key}, and returns its length. */
  private int makeKey(Held cell) {
    int column = cell.column;
    int space = requireNonNull(cell.cache).space();
    int length = cells.end(column) - cells.start(column);
    if (key.length < KEY_PREFIX + length) {
      key = new byte[KEY_PREFIX + length];
    }
    key[0] = CELL;
    for (int i = 0; i < Integer.BYTES; i++) {
      key[1 + i] = (byte) (space >> (Byte.SIZE * i));
    }
    System.arraycopy(cells.bytes(), cells.start(column), key, KEY_PREFIX, length);
    return KEY_PREFIX + length;
  }
}
