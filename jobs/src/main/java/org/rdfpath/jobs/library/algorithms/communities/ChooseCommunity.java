package org.rdfpath.jobs.library.algorithms.communities;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.algorithms.Message;

/**
 * Takes each node's offers in turn, and gives its membership after it has taken the best.
 *
 * <p>All nodes move at once, so two could swap places for ever. A node therefore moves only to a
 * community that has more volume than its own, or as much and a higher lot. If its best offer is
 * from a smaller one, it stays, and mostly that community's nodes come to it.
 */
record ChooseCommunity(Modularity modularity) implements Operator<Offer, Message> {
  /**
   * What a task has seen: how many of its nodes moved, and their part in the modularity before
   * that.
   *
   * @param inner the weight of their edges within their communities
   * @param expected the {@link Modularity#expected} shares of the communities that they name, in
   *     whole units, so that the sum does not depend on the tasks
   */
  record Report(long moves, double inner, long expected) implements Serializable {
    private static final double UNIT = 0x1p-60;
  }

  /** The modularity before a round, of which these are all the reports. */
  double modularityIn(List<Report> reports) {
    return modularity.of(
        reports.stream().mapToDouble(Report::inner).sum(),
        Report.UNIT * (double) reports.stream().mapToLong(Report::expected).sum());
  }

  @Override
  public Sink<Offer> open(Task task, Sink<Message> out) {
    return new Chooser(task, out);
  }

  private static long lot(Offer offer) {
    return HashCommon.murmurHash3(offer.community());
  }

  private final class Chooser implements Sink<Offer> {
    private final Task task;
    private final Sink<Message> out;
    private @Nullable Offer own;
    private @Nullable Offer best;
    private double bestGain;

    /** The weight of the node's edges to the other nodes of its community. */
    private double inner;

    private long moves;
    private double allInner;
    private long expected;

    Chooser(Task task, Sink<Message> out) {
      this.task = task;
      this.out = out;
    }

    @Override
    public void accept(Offer offer) throws IOException {
      if (offer.kind() == Offer.MEMBER) {
        decide();
        own = offer;
        best = null;
        inner = 0;
      } else if (offer.community() == requireNonNull(own).community()) {
        allInner += offer.weight();
        inner += offer.kind() == Offer.LOOP ? 0 : offer.weight();
      } else {
        double gain = modularity.gain(offer.weight(), own.weight(), offer.volume());
        if (best == null || gain > bestGain || (gain == bestGain && lot(offer) > lot(best))) {
          best = offer;
          bestGain = gain;
        }
      }
    }

    private void decide() throws IOException {
      if (own == null) {
        return;
      }
      double degree = own.weight();
      long community = own.community();
      if (own.node() == community) {
        expected += Math.round(modularity.expected(own.volume()) / Report.UNIT);
      }
      if (best != null
          && Modularity.beats(
              bestGain, modularity.gain(inner, degree, own.volume() - degree), degree)
          && (best.volume() > own.volume()
              || (best.volume() == own.volume() && lot(best) > lot(own)))) {
        community = best.community();
        moves++;
      }
      out.accept(new Message(own.node(), 0, community, degree));
    }

    @Override
    public void finish() throws IOException {
      decide();
      task.report(new Report(moves, allInner, expected));
    }
  }
}
