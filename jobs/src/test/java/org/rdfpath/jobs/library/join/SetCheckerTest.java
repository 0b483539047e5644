package org.rdfpath.jobs.library.join;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.graph.IdSet;
import org.roaringbitmap.RoaringBitmap;

class SetCheckerTest {
  /** The set is unpacked after a few batches, or never if there is no room. */
  @ParameterizedTest
  @ValueSource(longs = {100, 1 << 24})
  void agreesWithTheSetBeforeAndAfterItIsUnpacked(long bufferBytes) {
    Random random = new Random(1);
    IdSet ids =
        new IdSet.Bitmap(RoaringBitmap.bitmapOf(random.ints(100_000, 70_000, 300_000).toArray()));
    SetChecker checker = new SetChecker(ids, bufferBytes);
    for (int size = 1; size < 200; size++) {
      long[] nodes = random.longs(size, 0, 400_000).toArray();
      BitSet expected = new BitSet();
      for (int i = 0; i < size; i++) {
        expected.set(i, ids.contains(nodes[i]));
      }
      assertThat(checker.passing(nodes)).isEqualTo(expected);
    }
  }
}
