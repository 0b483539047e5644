package org.rdfpath.jobs.graph;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;

/**
 * What the records of a query hold of their paths, and which paths they may take. The less they
 * hold, the more of them are alike and can merge: for {@code .count()}, all paths that end at one
 * node are one record with their number.
 *
 * @param start whether they hold the first node; likewise {@code length} and {@code cost}
 */
public record Payload(Detail detail, boolean start, boolean length, boolean cost, Cycles cycles)
    implements Walker<EncodedPath> {
  /** Only which nodes are reached. */
  public static final Payload NODES = new Payload(Detail.PRESENCE, false, false, Cycles.ALL);

  /** Only which nodes are reached from which start. */
  public static final Payload PAIRS = new Payload(Detail.PRESENCE, true, false, Cycles.ALL);

  /** Whole paths, found from their ends; see {@link Detail#BACKWARD_HOPS}. */
  public static final Payload BACKWARD_PATHS =
      new Payload(Detail.BACKWARD_HOPS, true, true, Cycles.ALL);

  /** How much is known of the paths that a record stands for. */
  public enum Detail {
    /** One path with every hop. */
    HOPS,
    /**
     * One path that is found from its end. The record's start and end are swapped, but each hop is
     * put in front as it reads forwards, so two paths tie as they would if they had been found from
     * their start.
     */
    BACKWARD_HOPS,
    /** How many there are. */
    COUNTS,
    /** That there is one. */
    PRESENCE
  }

  /** A payload for which costs do not matter, or that has whole paths. */
  public Payload(Detail detail, boolean start, boolean length, Cycles cycles) {
    this(detail, start, length, false, cycles);
  }

  public static Payload wholePaths(Cycles cycles) {
    return new Payload(Detail.HOPS, true, true, cycles);
  }

  public boolean hops() {
    return detail == Detail.HOPS || isBackward();
  }

  public boolean isBackward() {
    return detail == Detail.BACKWARD_HOPS;
  }

  /** This payload with what a search compares: the lengths of the paths of one start. */
  public Payload forSearch() {
    return new Payload(detail, true, true, cost, Cycles.ALL);
  }

  public Payload withCycles(Cycles other) {
    return new Payload(detail, start, length, cost, other);
  }

  /** The path of no edge at a start node. */
  public EncodedPath origin(long node) {
    return EncodedPath.summary(node, start ? node : EncodedPath.NO_START, 0, 1);
  }

  /** A record that holds no more of a path than this payload has. */
  public EncodedPath reduce(EncodedPath path) {
    return hops()
        ? path
        : new EncodedPath(
            path.end(),
            start ? path.start() : EncodedPath.NO_START,
            length ? path.length() : 0,
            weight(path.weight()),
            EncodedPath.NONE,
            EncodedPath.NONE,
            cost ? path.cost() : Cost.ZERO);
  }

  /** The weight of a record without hops that stands for so many paths. */
  public long weight(long paths) {
    return detail == Detail.COUNTS ? paths : 1;
  }

  @Override
  public @Nullable EncodedPath extend(EncodedPath path, long edge, long to) {
    long[] hops = EncodedPath.NONE;
    if (isBackward()) {
      hops = new long[path.hops().length + 2];
      hops[0] = EdgeIds.reversed(edge);
      hops[1] = path.end();
      System.arraycopy(path.hops(), 0, hops, 2, path.hops().length);
    } else if (hops()) {
      if (cycles != Cycles.ALL && !cycles.allows(path, path.length(), edge, to)) {
        return null;
      }
      hops = Arrays.copyOf(path.hops(), path.hops().length + 2);
      hops[hops.length - 2] = edge;
      hops[hops.length - 1] = to;
    }
    return new EncodedPath(
        to,
        path.start(),
        length ? path.length() + 1 : 0,
        path.weight(),
        hops,
        path.scope(),
        path.cost(),
        path.trace());
  }

  /** Where the batch's records are alike, so are the longer ones, and none need be made. */
  @Override
  public Extender extender(List<EncodedPath> batch, Task task, Sink<EncodedPath> out) {
    PathArrays paths = hops() ? null : PathArrays.of(batch);
    if (paths == null) {
      return Walker.super.extender(batch, task, out);
    }
    EncodedPath like = requireNonNull(extend(paths.like, 0, 0));
    return (edge, matches) -> {
      PathArrays longer = new PathArrays(like, matches.size);
      for (int i = 0; i < matches.size; i++) {
        for (int path = matches.from[i]; path < matches.to[i]; path++) {
          longer.add(matches.reached[i], paths.weights[path], out);
        }
      }
      longer.flush(out);
    };
  }

  @Override
  public Operator<EncodedPath, EncodedPath> combine(IdRange nodes) {
    return new CombineByNode(requireNonNull(merge()), nodes.from(), nodes.to());
  }

  @Override
  public EncodedPath charge(EncodedPath path, BigDecimal amount, boolean listed) {
    return path.withCost(
        listed ? path.cost().plus(amount, 2 * path.length() - 1) : path.cost().plus(amount));
  }

  @Override
  public RecordType<EncodedPath> type() {
    return EncodedPath.Type.INSTANCE;
  }

  @Override
  public long node(EncodedPath path) {
    return path.end();
  }

  @Override
  public EncodedPath probe(long node) {
    return EncodedPath.at(node);
  }

  @Override
  public Order<EncodedPath> byNode() {
    return PathOrder.BY_END;
  }

  @Override
  public @Nullable PathMerge merge() {
    return switch (detail) {
      case HOPS, BACKWARD_HOPS -> null;
      case COUNTS -> PathMerge.ADD;
      case PRESENCE -> PathMerge.DISTINCT;
    };
  }

  @Override
  public boolean mergesByNode() {
    return !hops() && !start && !cost;
  }

  /** What the records hold, in words. */
  public String text() {
    if (hops()) {
      return "whole paths" + (cycles == Cycles.ALL ? "" : " under --cycles " + Spelling.of(cycles));
    }
    return "last node"
        + (start ? ", start" : "")
        + (length ? ", length" : "")
        + (cost ? ", cost" : "")
        + (detail == Detail.COUNTS ? ", number of paths" : "");
  }
}
