package org.rdfpath.jobs.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/** How a Bloom filter derives its hashes from a name. docs/identity.md defines both ways. */
enum BloomHashing {
  /** All hashes are steps of one progression. Every release reads this. */
  DOUBLE(1) {
    @Override
    IntToLongFunction hashes(String name) {
      ByteBuffer halves =
          ByteBuffer.wrap(MURMUR.hashBytes(name.getBytes(UTF_8)).asBytes())
              .order(ByteOrder.LITTLE_ENDIAN);
      long first = halves.getLong();
      long step = halves.getLong();
      return i -> first + i * step;
    }

    /**
     * About one name in {@code bits} has a step that returns to the same few bits, or that runs
     * along a member's, however many hashes there are. Those pass at up to 5 times the fill.
     */
    @Override
    double rate(double fill, double bits, int hashes) {
      return Math.pow(fill, hashes) + (hashes == 1 ? 0 : 6 * fill / bits);
    }
  },

  /** Each hash is computed on its own, so that no rate is too low. Release 1.0.0 refuses this. */
  INDEPENDENT(2) {
    @Override
    IntToLongFunction hashes(String name) {
      byte[] bytes = name.getBytes(UTF_8);
      return i -> MURMUR.newHasher().putByte((byte) i).putBytes(bytes).hash().asLong();
    }

    @Override
    double rate(double fill, double bits, int hashes) {
      return Math.pow(fill, hashes);
    }
  };

  private static final HashFunction MURMUR = Hashing.murmur3_128();

  private final int code;

  BloomHashing(int code) {
    this.code = code;
  }

  static Optional<BloomHashing> withCode(int code) {
    return Arrays.stream(values()).filter(hashing -> hashing.code == code).findFirst();
  }

  /** Its number in a filter's bytes. */
  int code() {
    return code;
  }

  /** A name's hashes, by their numbers from 0. */
  abstract IntToLongFunction hashes(String name);

  /** The most that passes of other names, when the share {@code fill} of the bits is set. */
  abstract double rate(double fill, double bits, int hashes);
}
