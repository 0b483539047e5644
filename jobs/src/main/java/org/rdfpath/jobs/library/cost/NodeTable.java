package org.rdfpath.jobs.library.cost;

import java.io.IOException;
import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.store.Dictionary;

/**
 * The charges of nodes, ready to be read by tasks.
 *
 * @param cost the path of the cost, in words
 * @param inSearch whether a negative charge is an error
 * @param notice the counter that stands for a node without a number
 */
public record NodeTable(LeastNumbers prices, String cost, boolean inSearch, int notice)
    implements Serializable {
  public static NodeTable prepare(LeastNumbersPlan plan, boolean inSearch, Executor executor)
      throws IOException {
    return new NodeTable(
        plan.prepare(executor),
        plan.text(),
        inSearch,
        executor
            .engine()
            .notices()
            .counterOf(
                "hops to nodes that have no number for cost(" + plan.text() + ") are not taken"));
  }

  public Reader open(Task task) {
    return new Reader(
        this, prices.open(task), new ChargeCheck(task, notice), task.store().dictionary());
  }

  /** Looks up batches of ascending nodes. */
  public static final class Reader {
    private final NodeTable table;
    private final LeastNumbers.Reader prices;
    private final ChargeCheck check;
    private final Dictionary dictionary;

    private Reader(
        NodeTable table, LeastNumbers.Reader prices, ChargeCheck check, Dictionary dictionary) {
      this.table = table;
      this.prices = prices;
      this.check = check;
      this.dictionary = dictionary;
    }

    public Charge[] charges(long[] nodes) throws IOException {
      return prices.of(nodes);
    }

    /** Whether a hop to a node with this charge is taken. */
    public boolean admits(long node, Charge charge) {
      if (table.inSearch && charge.amount().signum() < 0) {
        throw ChargeCheck.negative(charge, "the node " + dictionary.term(node), table.cost);
      }
      return check.admits(charge);
    }
  }
}
