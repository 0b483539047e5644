package org.rdfpath.jobs.load;

import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.load.input.Piece;

/** Triples for a parsing task to take in: a piece of a file, or some of the store's own. */
sealed interface Portion extends Serializable {

  /** A guess at how many triples it holds. */
  long triples();

  /** A piece of a file. */
  record OfFile(Piece piece) implements Portion {
    private static final int TYPICAL_LINE_BYTES = 100;
    private static final int TYPICAL_CELL_BYTES = 10;

    /** Opening a file costs about as much as reading this many triples. */
    private static final int OPENING_COST = 200;

    @Override
    public long triples() {
      return OPENING_COST
          + piece.textBytes()
              / (piece.file().table() == null ? TYPICAL_LINE_BYTES : TYPICAL_CELL_BYTES);
    }
  }

  /** A range of the triples of the generation that is appended to. */
  record OfStore(Split<IdTriple> split, long triples) implements Portion {}
}
