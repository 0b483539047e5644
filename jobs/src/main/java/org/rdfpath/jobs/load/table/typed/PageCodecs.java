package org.rdfpath.jobs.load.table.typed;

import com.github.luben.zstd.Zstd;
import io.airlift.compress.lz4.Lz4Decompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.brotli.BrotliCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.rdfpath.jobs.load.text.InputError;
import org.xerial.snappy.Snappy;

/**
 * Decompresses Parquet's pages. Its own factory asks Hadoop for the codecs, which has none for
 * Brotli, and reads only one of the two forms that writers have given to LZ4.
 */
final class PageCodecs implements CompressionCodecFactory {
  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        if (codec == CompressionCodecName.UNCOMPRESSED) {
          return page;
        }
        return BytesInput.from(
            inflated(codec, page.toInputStream().readNBytes((int) page.size()), size));
      }

      @Override
      public void decompress(ByteBuffer page, int stored, ByteBuffer out, int size) {
        throw new UnsupportedOperationException("pages are read into the heap");
      }

      @Override
      public void release() {}
    };
  }

  private static byte[] inflated(CompressionCodecName codec, byte[] page, int size)
      throws IOException {
    byte[] plain = new byte[size];
    long length = size == 0 ? 0 : inflate(codec, page, plain);
    if (length != size) {
      throw new IOException("a page does not have the size that its header gives");
    }
    return plain;
  }

  private static long inflate(CompressionCodecName codec, byte[] page, byte[] plain)
      throws IOException {
    return switch (codec) {
      // Snappy's native code trusts the length in the page, and would write past the array.
      case SNAPPY ->
          Snappy.uncompressedLength(page) == plain.length
              ? Snappy.uncompress(page, 0, page.length, plain, 0)
              : -1;
      case ZSTD -> Zstd.decompress(plain, page);
      case GZIP -> fill(plain, new GZIPInputStream(new ByteArrayInputStream(page)));
      case BROTLI -> fill(plain, new BrotliCompressorInputStream(new ByteArrayInputStream(page)));
      case LZ4 -> hasHadoopsFrames(page, plain.length) ? framedLz4(page, plain) : lz4(page, plain);
      case LZ4_RAW -> lz4(page, plain);
      default ->
          throw InputError.ofFile(
              "its pages are compressed with "
                  + codec
                  + ", which is not read; write it with zstd or Snappy");
    };
  }

  private static int fill(byte[] plain, InputStream stream) throws IOException {
    try (stream) {
      int length = stream.readNBytes(plain, 0, plain.length);
      // Only at its end does gzip compare its checksum.
      return stream.read() < 0 ? length : -1;
    }
  }

  private static int lz4(byte[] page, byte[] plain) {
    return new Lz4Decompressor().decompress(page, 0, page.length, plain, 0, plain.length);
  }

  /**
   * Whether a page begins with its plain size, as Hadoop writes it. Blocks of LZ4 follow, each
   * after its own length. A bare block cannot be taken for that, as it never begins with so small a
   * byte.
   */
  private static boolean hasHadoopsFrames(byte[] page, int size) {
    return page.length > 2 * Integer.BYTES && ByteBuffer.wrap(page).getInt() == size;
  }

  private static int framedLz4(byte[] page, byte[] plain) {
    ByteBuffer blocks = ByteBuffer.wrap(page).position(Integer.BYTES);
    int filled = 0;
    while (filled < plain.length) {
      int length = blocks.getInt();
      filled +=
          new Lz4Decompressor()
              .decompress(page, blocks.position(), length, plain, filled, plain.length - filled);
      blocks.position(blocks.position() + length);
    }
    return filled;
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("tables are only read");
  }

  @Override
  public void release() {}
}
