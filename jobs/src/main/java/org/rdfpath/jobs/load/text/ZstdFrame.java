package org.rdfpath.jobs.load.text;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.rdfpath.jobs.dataflow.BulkInputStream;

/**
 * The stored bytes of one Zstandard frame. The library reads ahead, so it can say neither where a
 * frame ends nor, in every case, that one was cut short. This class finds the end by the sizes in
 * the headers of the frame and its blocks (RFC 8878, section 3.1).
 */
final class ZstdFrame extends BulkInputStream {
  private static final long MAGIC = 0xFD2FB528L;
  private static final long SKIPPABLE_MAGIC = 0x184D2A50L;
  private static final int RUN_LENGTH_BLOCK = 1;

  /** The largest window that {@code zstd --long} writes is 2 to this power. */
  private static final int MAX_WINDOW_LOG = 31;

  private final InputStream stored;
  private int checksumBytes;
  private boolean moreBlocks;

  /** What is left of the header or block that is being read. */
  private long left;

  private ZstdFrame(InputStream stored) throws IOException {
    this.stored = stored;
    long magic = peek(0, 4);
    if ((magic & ~0xF) == SKIPPABLE_MAGIC) {
      left = 8 + peek(4, 4);
    } else if (magic == MAGIC) {
      int descriptor = (int) peek(4, 1);
      int singleSegment = descriptor >> 5 & 1;
      int dictionaryIdBytes = (1 << (descriptor & 3)) / 2;
      int contentSizeBytes = descriptor >> 6 == 0 ? singleSegment : 1 << (descriptor >> 6);
      left = 5L + (1 - singleSegment) + dictionaryIdBytes + contentSizeBytes;
      checksumBytes = descriptor & 4;
      moreBlocks = true;
    } else {
      throw new IOException("a frame is followed by something else");
    }
  }

  /** Decompresses the frame that comes next in a stream, which must support marks. */
  static InputStream decompressed(InputStream stored) throws IOException {
    return new ZstdInputStreamNoFinalizer(new ZstdFrame(stored)).setLongMax(MAX_WINDOW_LOG);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (left == 0 && moreBlocks) {
      long header = peek(0, 3);
      moreBlocks = (header & 1) == 0;
      left = 3 + ((header >> 1 & 3) == RUN_LENGTH_BLOCK ? 1 : header >> 3);
      left += moreBlocks ? 0 : checksumBytes;
    } else if (left == 0) {
      return -1;
    }
    int read = stored.read(bytes, offset, (int) Math.min(length, left));
    if (read < 0) {
      throw new EOFException();
    }
    left -= read;
    return read;
  }

  /** A little-endian number that lies some bytes ahead, and stays unread. */
  private long peek(int skipped, int size) throws IOException {
    stored.mark(skipped + size);
    byte[] ahead = stored.readNBytes(skipped + size);
    stored.reset();
    if (ahead.length < skipped + size) {
      throw new EOFException();
    }
    long number = 0;
    for (int i = ahead.length - 1; i >= skipped; i--) {
      number = number << 8 | (ahead[i] & 0xff);
    }
    return number;
  }
}
