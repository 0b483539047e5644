package org.rdfpath.jobs.identity;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.zip.CRC32;
import org.rdfpath.store.error.BadInputException;

/** A Bloom filter of names, and its text, which docs/identity.md defines. */
public final class NameFilter implements Serializable {
  /** The most bytes of bits: so many, as text, still fit in a query. */
  public static final int MAX_BYTES = 720_000;

  public static final double DEFAULT_ERROR_RATE = 0.01;

  private static final long serialVersionUID = 1;
  private static final byte[] MAGIC = {'R', 'P', 'B', 1};
  private static final int HEADER_BYTES = MAGIC.length + 2 + Integer.BYTES;

  private final BloomParameters shape;
  private final long[] words;

  private NameFilter(BloomParameters shape) {
    this.shape = shape;
    this.words = new long[Math.toIntExact(shape.words())];
  }

  /** An empty filter for so many names, which passes at most {@code errorRate} of all others. */
  public static NameFilter sizedFor(long names, double errorRate) {
    return new NameFilter(BloomParameters.holding(names, errorRate));
  }

  /** The rate asked for or, if so many names need more bytes for that, the best that they allow. */
  public static double attainableRate(long names, double asked, int maxBytes) {
    long maxWords = Math.max(1, maxBytes / Long.BYTES);
    double best =
        Math.max(asked, BloomParameters.bestRate(BloomHashing.INDEPENDENT, maxWords, names));
    return BloomParameters.holding(names, best).words() <= maxWords
        ? best
        : Math.max(asked, BloomParameters.bestRate(BloomHashing.DOUBLE, maxWords, names));
  }

  /** The filter of a text. */
  public static NameFilter parse(String text) {
    byte[] bytes;
    try {
      bytes =
          Base64.getUrlDecoder()
              .decode(text.replaceAll("\\s", "").replace('+', '-').replace('/', '_'));
    } catch (IllegalArgumentException e) {
      throw refusal("it is not base64");
    }
    if (bytes.length < MAGIC.length
        || !Arrays.equals(bytes, 0, MAGIC.length - 1, MAGIC, 0, MAGIC.length - 1)) {
      throw refusal("it is not in RDFPath's format");
    } else if (bytes[MAGIC.length - 1] != MAGIC[MAGIC.length - 1]) {
      throw refusal(
          "it has version " + bytes[MAGIC.length - 1] + ", and this release reads version 1");
    }
    ByteBuffer fields = ByteBuffer.wrap(bytes);
    int end = bytes.length - Integer.BYTES;
    if (end <= HEADER_BYTES
        || fields.getInt(HEADER_BYTES - Integer.BYTES) * 8L != end - HEADER_BYTES) {
      throw refusal("it is truncated, or its length is wrong");
    } else if (fields.getInt(end) != checksum(bytes, end)) {
      throw refusal("its checksum is wrong");
    }
    Optional<BloomHashing> hashing = BloomHashing.withCode(fields.position(MAGIC.length).get());
    int hashes = Byte.toUnsignedInt(fields.get());
    if (hashing.isEmpty() || hashes == 0) {
      throw refusal("its hashing is unknown");
    }
    NameFilter filter = new NameFilter(new BloomParameters(hashing.get(), hashes, fields.getInt()));
    fields.asLongBuffer().get(filter.words);
    return filter;
  }

  private static BadInputException refusal(String problem) {
    return new BadInputException(
        "k:bloom cannot use its filter: " + problem + "; make one with: rdfpath identity");
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }

  public void add(String name) {
    IntToLongFunction hashes = shape.hashing().hashes(name);
    for (int i = 0; i < shape.hashes(); i++) {
      long bit = bit(hashes.applyAsLong(i));
      words[(int) (bit / Long.SIZE)] |= 1L << (bit % Long.SIZE);
    }
  }

  public boolean mayHave(String name) {
    IntToLongFunction hashes = shape.hashing().hashes(name);
    for (int i = 0; i < shape.hashes(); i++) {
      long bit = bit(hashes.applyAsLong(i));
      if ((words[(int) (bit / Long.SIZE)] & (1L << (bit % Long.SIZE))) == 0) {
        return false;
      }
    }
    return true;
  }

  private long bit(long hash) {
    return (hash & Long.MAX_VALUE) % shape.bits();
  }

  public String toText() {
    ByteBuffer bytes =
        ByteBuffer.allocate(HEADER_BYTES + Long.BYTES * words.length + Integer.BYTES)
            .put(MAGIC)
            .put((byte) shape.hashing().code())
            .put((byte) shape.hashes())
            .putInt(words.length);
    Arrays.stream(words).forEach(bytes::putLong);
    bytes.putInt(checksum(bytes.array(), bytes.position()));
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
  }
}
