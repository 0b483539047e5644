package org.rdfpath.jobs.load.table.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TripleTarget;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.store.term.RdfTerm;

/**
 * Reads rows to remove a second time, as release 1.1.0 read them, and passes on that version where
 * it differs from today's. See {@link RowVersion}.
 */
final class EarlierRows {
  private record Triple(RdfTerm subject, RdfTerm predicate, RdfTerm object) {}

  private final PieceReading reading;
  private final Terms current;
  private final Terms earlier;

  EarlierRows(PieceReading reading, Layout current, Layout earlier) {
    this.reading = reading;
    this.current = new Terms(current);
    this.earlier = new Terms(earlier);
  }

  /** Passes on a row's earlier version if it differs, and says whether it has one. */
  boolean add(byte[] row, long line, boolean isRowToday) throws IOException {
    if (reading.piece().start() == 0 && line <= earlier.layout.form().skipLines()) {
      return false;
    }
    List<Triple> then = earlier.read(row);
    List<Triple> now = isRowToday ? current.read(row) : List.of();
    if (then.equals(now)) {
      return !then.isEmpty();
    }
    String label =
        "b" + reading.piece().file().blankScope() + "p" + reading.piece().number() + "l" + line;
    for (int i = 0; i < then.size(); i++) {
      Triple triple = then.get(i);
      if (triple.subject().kind() == RdfTerm.Kind.BLANK) {
        RdfTerm statement = RowVersion.EARLIER.statement(label + triple.subject().value());
        add(statement, triple.predicate(), triple.object());
      } else if (earlier.layout.isOfEdges() && !now.contains(triple)) {
        RdfTerm statement = RowVersion.EARLIER_EDGE.statement(label + "e" + i);
        add(statement, Reification.SUBJECT, triple.subject());
        add(statement, Reification.PREDICATE, triple.predicate());
        add(statement, Reification.OBJECT, triple.object());
      } else if (!now.contains(triple)) {
        reading.report().countEarlierTriple();
        add(triple.subject(), triple.predicate(), triple.object());
      }
    }
    return !then.isEmpty();
  }

  private void add(RdfTerm subject, RdfTerm predicate, RdfTerm object) throws IOException {
    TripleTarget target = reading.target();
    if (target.admits(predicate)) {
      target.triple(target.number(subject), target.number(predicate), target.number(object));
    }
  }

  /** Reads rows by one layout into plain terms, which can be compared. */
  private static final class Terms implements Layout.Row<RdfTerm> {
    private final Layout layout;
    private final Cells cells;
    private final List<Triple> triples = new ArrayList<>();

    Terms(Layout layout) {
      this.layout = layout;
      this.cells = new Cells(layout.form().dialect());
    }

    /** A row's triples, which hold until the next; none if this layout rejects it. */
    List<Triple> read(byte[] row) {
      triples.clear();
      try {
        layout.read(row, 0, row.length, this);
        return triples;
      } catch (BadTable e) {
        return List.of();
      }
    }

    @Override
    public Cells cells() {
      return cells;
    }

    @Override
    public RdfTerm cell(int column, Meaning meaning) {
      return meaning.term(cells.text(column), this::doubt);
    }

    @Override
    public RdfTerm of(RdfTerm term) {
      return term;
    }

    @Override
    public RdfTerm newStatement() {
      return RdfTerm.blank("s" + triples.size());
    }

    @Override
    public void triple(RdfTerm subject, RdfTerm predicate, RdfTerm object) {
      triples.add(new Triple(subject, predicate, object));
    }

    @Override
    public boolean isRemoved() {
      return true;
    }

    @Override
    public void doubt(Doubt doubt) {
      // The user has heard of it from the first reading.
    }
  }
}
