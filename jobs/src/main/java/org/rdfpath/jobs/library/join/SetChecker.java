package org.rdfpath.jobs.library.join;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.IdSet;
import org.roaringbitmap.BitSetUtil;

/**
 * Checks nodes against a set. Once it has been asked about enough of them, it unpacks a compressed
 * bitmap into a plain one, if that takes at most a quarter of a task's buffer.
 */
final class SetChecker implements NodeTest.Checker {
  /** Unpacking so many ids takes about as long as finding one in the compressed bitmap. */
  private static final int IDS_PER_NODE = 512;

  private final IdSet ids;
  private final long bufferBytes;
  private long asked;
  private long @Nullable [] words;

  SetChecker(IdSet ids, long bufferBytes) {
    this.ids = ids;
    this.bufferBytes = bufferBytes;
  }

  @Override
  public BitSet passing(long[] nodes) {
    asked += nodes.length;
    if (words == null && ids instanceof IdSet.Bitmap bitmap && !bitmap.ids().isEmpty()) {
      long bits = bitmap.ids().last();
      if (bits <= asked * IDS_PER_NODE && bits / Byte.SIZE <= bufferBytes / 4) {
        words = BitSetUtil.toLongArray(bitmap.ids());
      }
    }
    long[] plain = words;
    long[] passing = new long[(nodes.length + Long.SIZE - 1) / Long.SIZE];
    for (int i = 0; i < nodes.length; i++) {
      long node = nodes[i];
      if (plain == null) {
        passing[i >>> 6] |= (ids.contains(node) ? 1L : 0) << i;
      } else if (node >>> 6 < plain.length) {
        passing[i >>> 6] |= (plain[(int) (node >>> 6)] >>> node & 1) << i;
      }
    }
    return BitSet.valueOf(passing);
  }
}
