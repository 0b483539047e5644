package org.rdfpath.jobs.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters hold their rate, and stay readable across releases. */
@Tag("slow")
class NameFilterTest {
  private static final int OTHERS = 200_000;
  private static final int FRAME_BYTES = 14;
  private static final int HASHING_OFFSET = 4;

  private static String name(int number) {
    return "<http://example.org/n" + number + ">";
  }

  private static String text(int names, double rate) {
    NameFilter filter = NameFilter.sizedFor(names, rate);
    IntStream.range(0, names).forEach(i -> filter.add(name(i)));
    return filter.toText();
  }

  private static byte[] bytes(NameFilter filter) {
    return Base64.getUrlDecoder().decode(filter.toText());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.999, 0.9, 0.5, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-7, 1e-12, 1e-30})
  void everySizeHoldsTheRate(double rate) {
    for (int names : new int[] {0, 1, 2, 3, 6, 13, 47, 200, 3000}) {
      NameFilter filter = NameFilter.parse(text(names, rate));
      assertThat(IntStream.range(0, names)).allMatch(i -> filter.mayHave(name(i)));
      double allowed = rate * OTHERS;
      assertThat(IntStream.rangeClosed(1, OTHERS).filter(i -> filter.mayHave(name(-i))).count())
          .as("other names that pass a filter of %d", names)
          .isLessThanOrEqualTo(names == 0 ? 0 : (long) (allowed + 3 * Math.sqrt(allowed)));
    }
  }

  /** No sample shows so low a rate. With independent hashes, it follows from the bits set. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-15, 1e-30})
  void theLowestRatesFollowFromTheBitsSet(double rate) {
    for (int names : new int[] {1, 2, 7, 100, 5000}) {
      byte[] bytes = Base64.getUrlDecoder().decode(text(names, rate));
      double set =
          IntStream.range(10, bytes.length - 4).map(i -> Integer.bitCount(bytes[i] & 0xff)).sum();
      assertThat(bytes[HASHING_OFFSET]).isEqualTo((byte) 2);
      assertThat(Math.pow(set / (8 * (bytes.length - FRAME_BYTES)), bytes[5] & 0xff))
          .isLessThanOrEqualTo(rate);
      assertThat(bytes.length).isLessThan(32 + 21 * names);
    }
  }

  @Test
  void ordinaryRatesKeepTheHashingThatEveryReleaseReads() {
    for (double asked : new double[] {0.5, NameFilter.DEFAULT_ERROR_RATE, 1e-4}) {
      for (long names = 0; names < 10_000_000_000L; names += 1 + names / 4) {
        double rate = NameFilter.attainableRate(names, asked, NameFilter.MAX_BYTES);
        assertThat(bytes(NameFilter.sizedFor(names, rate))[HASHING_OFFSET])
            .as("%d names at %s", names, asked)
            .isEqualTo((byte) 1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 1000, NameFilter.MAX_BYTES})
  void theAttainableRateFitsItsBytes(int maxBytes) {
    for (double asked : new double[] {0.9, 0.01, 1e-6, 1e-30}) {
      for (long names = 0; names < 10_000_000_000L; names = 1 + 3 * names) {
        double rate = NameFilter.attainableRate(names, asked, maxBytes);
        assertThat(rate).isBetween(asked, 1.0);
        assertThat(bytes(NameFilter.sizedFor(names, rate)).length - FRAME_BYTES)
            .isLessThanOrEqualTo(maxBytes);
      }
    }
    assertThat(NameFilter.attainableRate(590_000, 0.01, NameFilter.MAX_BYTES)).isEqualTo(0.01);
  }

  /** The texts are release 1.0.0's, and so are the counts of other names that pass them. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, UlBCAQEHAAAAAQAAAAAAAAAAW9SPIw",
    "1, 758, UlBCAQENAAAAAQIGDBgwIECBxYyFiA",
    "3, 3173, UlBCAQEoAAAAA1F3JUHBwQUHDQ1RcWVFwclHRU2NFSNHRekCXs4",
    "30, 2434, UlBCAQEHAAAABVyBDm0NTKTJ9PRM2lked6CZ60Bvv1V_nJifF2EM7XpP1XcUFaGguk10hm01",
  })
  void releasedFiltersMeanWhatTheyDid(int names, long passing, String text) {
    NameFilter filter = NameFilter.parse(text);
    assertThat(IntStream.range(0, names)).allMatch(i -> filter.mayHave(name(i)));
    assertThat(IntStream.rangeClosed(1, OTHERS).filter(i -> filter.mayHave(name(-i))).count())
        .isEqualTo(passing);
    assertThat(filter.toText()).isEqualTo(text);
  }
}
