package org.rdfpath.jobs.library.decode;

import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Order;

/**
 * The orders of the two shuffles that look ids up when nothing fits in memory. A record is cut into
 * a cell for each id. The first shuffle brings the cells to the pages of their ids, and the second
 * brings those of each record together again.
 */
public record CellOrder<C extends CellOrder.Placed>(boolean isById) implements Order<C> {
  /** One id of a record. Its id and its position may be -1, and no less. */
  public interface Placed extends Serializable {
    /** The serial number of the record. */
    long row();

    int position();

    long id();
  }

  public static <C extends Placed> Order<C> byId() {
    return new CellOrder<>(true);
  }

  public static <C extends Placed> Order<C> byRow() {
    return new CellOrder<>(false);
  }

  @Override
  public long major(C cell) {
    return isById ? cell.id() + 1 : cell.row();
  }

  @Override
  public long minor(C cell) {
    return isById ? 0 : cell.position() + 1;
  }

  @Override
  public int compare(C left, C right) {
    int order = compareGroups(left, right);
    return order != 0 ? order : Long.compare(minor(left), minor(right));
  }

  @Override
  public int compareGroups(C left, C right) {
    return Long.compare(major(left), major(right));
  }

  @Override
  public boolean numbersDecide() {
    return true;
  }

  @Override
  public boolean spreads() {
    return isById;
  }
}
