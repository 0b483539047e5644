package org.rdfpath.jobs.load.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.rdfpath.jobs.dataflow.BulkInputStream;

/**
 * Decompresses a bzip2 file from the first block that begins in a range of its bytes.
 *
 * <p>Hadoop's splittable codec skips what lies between the blocks that it recognises, so it loses a
 * damaged block or a cut-off end without a word. Here every bit belongs to a block or a stream's
 * frame, and each block goes to the decompressor as a stream of its own.
 */
final class Bzip2Blocks extends BulkInputStream {
  private static final long BLOCK_MAGIC = 0x314159265359L;
  private static final long END_MAGIC = 0x177245385090L;
  private static final int MAGIC_BITS = 48;
  private static final long MAGIC_MASK = (1L << MAGIC_BITS) - 1;
  private static final int CHECKSUM_BITS = 32;
  private static final int HEADER_BITS = 32;
  private static final int MAX_BLOCK_BYTES = 4 << 20;

  /** A magic number, at a position counted in bits; a magic of 0 is the end of the file. */
  private record Marker(long magic, long bit) {}

  private final FSDataInputStream file;
  private final InputStream scanned;
  private final long end;
  private long scannedBytes;
  private long bytesUpToPadding;
  private long window;
  private Marker marker;
  private InputStream block = InputStream.nullInputStream();
  private long delivered;
  private long ownBytes = Long.MAX_VALUE;

  Bzip2Blocks(FSDataInputStream file, long start, long end) throws IOException {
    this.file = file;
    this.end = end;
    file.seek(start);
    this.scanned = new BufferedInputStream(file, 1 << 16);
    this.scannedBytes = start;
    // No magic begins with a set bit, so these cannot pass for the start of one.
    this.window = -1;
    this.marker = nextMarker();
    if (start == 0 && (marker.bit() != HEADER_BITS || marker.magic() == 0)) {
      throw InputError.ofFile("the bzip2 archive is damaged in its first block");
    }
  }

  /** How many decompressed bytes the range's own blocks hold; known once they have been read. */
  long ownBytes() {
    return ownBytes;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = block.read(bytes, offset, length);
    while (read < 0 && marker.magic() != 0) {
      advance();
      read = block.read(bytes, offset, length);
    }
    delivered += Math.max(0, read);
    return read;
  }

  private void advance() throws IOException {
    Marker from = marker;
    marker = nextMarker();
    if (from.magic() == END_MAGIC) {
      long streamEnd = (from.bit() + MAGIC_BITS + CHECKSUM_BITS + 7) / 8 * 8;
      // After the last stream there may be zeros, as bsdtar pads its output with.
      boolean whole =
          marker.magic() == 0
              ? marker.bit() >= streamEnd && bytesUpToPadding * 8 <= streamEnd
              : marker.bit() == streamEnd + HEADER_BITS;
      if (!whole) {
        throw new IOException("a stream is followed by something else at byte " + streamEnd / 8);
      }
    } else if (marker.magic() == 0 || marker.bit() - from.bit() > 8L * MAX_BLOCK_BYTES) {
      throw new IOException("the block at byte " + from.bit() / 8 + " has no end");
    } else {
      ownBytes = from.bit() / 8 >= end ? Math.min(ownBytes, delivered) : ownBytes;
      block =
          new BZip2CompressorInputStream(
              new ByteArrayInputStream(asStream(from.bit(), marker.bit())));
    }
  }

  private Marker nextMarker() throws IOException {
    for (int next = scanned.read(); next >= 0; next = scanned.read()) {
      window = window << 8 | next;
      scannedBytes++;
      bytesUpToPadding = next == 0 ? bytesUpToPadding : scannedBytes;
      for (int shift = 7; shift >= 0; shift--) {
        long candidate = window >>> shift & MAGIC_MASK;
        if (candidate == BLOCK_MAGIC || candidate == END_MAGIC) {
          return new Marker(candidate, scannedBytes * 8 - shift - MAGIC_BITS);
        }
      }
    }
    return new Marker(0, scannedBytes * 8);
  }

  /** A block between a header and an end. A one-block stream's checksum is its block's. */
  private byte[] asStream(long fromBit, long toBit) throws IOException {
    int bits = (int) (toBit - fromBit);
    int shift = (int) (fromBit % 8);
    byte[] stored = new byte[(bits + 7) / 8 + 1];
    file.readFully(fromBit / 8, stored);
    ByteBuffer stream = ByteBuffer.allocate(stored.length + 16).put("BZh9".getBytes(UTF_8));
    for (int i = 0; i < stored.length - 1; i++) {
      stream.put((byte) (stored[i] << shift | (stored[i + 1] & 0xff) >>> (8 - shift)));
    }
    long checksum = stream.getInt((HEADER_BITS + MAGIC_BITS) / 8);
    putBits(stream.array(), HEADER_BITS + bits, END_MAGIC, MAGIC_BITS);
    putBits(stream.array(), HEADER_BITS + bits + MAGIC_BITS, checksum, CHECKSUM_BITS);
    return stream.array();
  }

  private static void putBits(byte[] bytes, int firstBit, long value, int count) {
    for (int i = 0; i < count; i++) {
      int bit = firstBit + i;
      int mask = 0x80 >>> (bit % 8);
      bytes[bit / 8] =
          (byte)
              ((value >>> (count - 1 - i) & 1) == 1
                  ? bytes[bit / 8] | mask
                  : bytes[bit / 8] & ~mask);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
