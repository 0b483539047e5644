package org.rdfpath.store.graphs;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rdfpath.store.FileShape;
import org.rdfpath.store.Partition;
import org.rdfpath.store.StoreWriter;

/**
 * Writes the files that say which graphs hold the triples that one task writes. It holds the graphs
 * of up to a million triples, sorts them by graph, and writes them as one file. So the number of
 * files and the memory do not grow with the number of graphs. Until it meets a named graph it holds
 * and writes nothing.
 */
public final class MembershipWriter {
  private static final int ROW_BITS =
      Integer.numberOfTrailingZeros(Partition.GraphFile.MAX_TRIPLES);
  private static final int DIGIT_BITS = 11;

  /**
   * One task's part of a predicate.
   *
   * @param files their rows are counted from the task's first triple of the predicate
   */
  public record Share(long predicate, long triples, List<Partition.GraphFile> files)
      implements Serializable {
    /** For each predicate, the files of all tasks' shares, which are given in order. */
    public static Map<Long, List<Partition.GraphFile>> join(List<Share> shares) {
      Map<Long, List<Partition.GraphFile>> files = new HashMap<>();
      Map<Long, Long> rows = new HashMap<>();
      for (Share share : shares) {
        long before = rows.merge(share.predicate, share.triples, Long::sum) - share.triples;
        for (Partition.GraphFile own : share.files) {
          files
              .computeIfAbsent(share.predicate, unused -> new ArrayList<>())
              .add(new Partition.GraphFile(before + own.firstRow(), own.triples(), own.file()));
        }
      }
      return files;
    }
  }

  private final StoreWriter writer;
  private final int maxMembers;
  private final List<Share> shares = new ArrayList<>();
  private final List<Partition.GraphFile> files = new ArrayList<>();
  private long predicate = -1;
  private long triples;
  private long firstRow;

  /** Each is a graph's id plus one, above the bits of a row. */
  private long[] members = {};

  private long[] spare = {};
  private int size;

  /** Writes with a writer that is used for nothing else. */
  public MembershipWriter(StoreWriter writer, FileShape shape) {
    this.writer = writer;
    this.maxMembers = Math.min(shape.fileRows(), Partition.GraphFile.MAX_TRIPLES);
  }

  /** Begins the next triple of the copy that is sorted by subject, with the first of its graphs. */
  public void triple(long itsPredicate, long graph) throws IOException {
    if (itsPredicate != predicate) {
      endShare();
      predicate = itsPredicate;
    } else if (size >= maxMembers) {
      endFile();
    }
    triples++;
    if (size > 0 || graph != GraphSet.UNNAMED) {
      hold(graph);
    }
  }

  /** Adds a later graph of the same triple. */
  public void alsoIn(long graph) {
    if (size == 0) {
      hold(GraphSet.UNNAMED);
    }
    hold(graph);
  }

  public List<Share> finish() throws IOException {
    endShare();
    return List.copyOf(shares);
  }

  private void hold(long graph) {
    if (size == 0) {
      firstRow = triples - 1;
    }
    if (size == members.length) {
      members = Arrays.copyOf(members, Math.max(16, size + size / 2));
    }
    members[size++] = (graph + 1) << ROW_BITS | (triples - 1 - firstRow);
  }

  private void endShare() throws IOException {
    endFile();
    if (triples > 0) {
      shares.add(new Share(predicate, triples, List.copyOf(files)));
    }
    files.clear();
    triples = 0;
  }

  private void endFile() throws IOException {
    if (size > 0) {
      sortByGraph();
      for (int i = 0; i < size; i++) {
        writer.graphMember(
            predicate, (members[i] >>> ROW_BITS) - 1, members[i] & ((1 << ROW_BITS) - 1));
      }
      files.add(new Partition.GraphFile(firstRow, triples - firstRow, writer.finishGraphMembers()));
    }
    size = 0;
  }

  /** A radix sort, over just the digits that differ. It keeps each graph's rows in order. */
  private void sortByGraph() {
    long differing = 0;
    for (int i = 1; i < size; i++) {
      differing |= members[i] ^ members[0];
    }
    spare = spare.length < size ? new long[members.length] : spare;
    int mask = (1 << DIGIT_BITS) - 1;
    for (int shift = ROW_BITS; shift < Long.SIZE && differing >>> shift != 0; shift += DIGIT_BITS) {
      int[] starts = new int[mask + 2];
      for (int i = 0; i < size; i++) {
        starts[((int) (members[i] >>> shift) & mask) + 1]++;
      }
      for (int digit = 1; digit <= mask; digit++) {
        starts[digit] += starts[digit - 1];
      }
      long[] sorted = spare;
      for (int i = 0; i < size; i++) {
        sorted[starts[(int) (members[i] >>> shift) & mask]++] = members[i];
      }
      spare = members;
      members = sorted;
    }
  }
}
