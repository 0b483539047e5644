package org.rdfpath.jobs.library.cost;

import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.Numbers;

/**
 * Decides within one task whether a hop with some charge is taken. A hop whose cost has no number
 * is not, and the first such hop raises a notice. In a search, a negative charge is an error.
 */
public final class ChargeCheck {
  private final Task task;
  private final int notice;
  private boolean reported;

  /** A toll that raises the counter of a {@code notice} when a number is missing. */
  ChargeCheck(Task task, int notice) {
    this.task = task;
    this.notice = notice;
  }

  boolean admits(Charge charge) {
    if (charge.kind() == Charge.Kind.NO_NUMBER && !reported) {
      reported = true;
      task.count(notice, 1);
    }
    return charge.kind() == Charge.Kind.AMOUNT;
  }

  /** The error for a negative charge on a hop. */
  public static BadInputException negative(
      Charge charge, Store store, long edge, long from, long to, String cost) {
    boolean backward = EdgeIds.isBackward(edge);
    Dictionary terms = store.dictionary();
    return negative(
        charge,
        "the edge "
            + terms.term(backward ? to : from)
            + " "
            + terms.term(EdgeIds.predicate(edge))
            + " "
            + terms.term(backward ? from : to),
        cost);
  }

  /** The error for a negative charge on some edge or node. */
  static BadInputException negative(Charge charge, String payer, String cost) {
    return new BadInputException(
        payer
            + " has the negative cost "
            + Numbers.print(charge.amount())
            + " by cost("
            + cost
            + "); in a search a cost must be 0 or more, and a check with min(0) leaves such hops out");
  }
}
