package org.rdfpath.store.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.CompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Random access to the pages of a store's Parquet file, through its offset and column indexes.
 *
 * <p>Parquet's own readers deliver row groups value by value. A merge join wants single pages as
 * arrays, so this package reads the metadata and decodes the pages itself. It reads only a part of
 * Parquet, and refuses a file that is outside that part.
 */
public final class ParquetFile {
  private static final int FOOTER_SUFFIX = 8;

  /** The bytes of the file, and its name for errors. */
  public interface Source {
    byte[] read(long offset, int length);

    RuntimeException damaged(String problem);
  }

  /**
   * What the manifest says of a file.
   *
   * @param key the column of 64-bit integers that it is sorted by
   */
  public record Listing(long rows, String key, long firstKey, long lastKey) {}

  private final byte[] tail;
  private final long tailOffset;
  private final Listing listing;
  private final PageCache cache;
  private final Source source;
  private final Footer footer;
  private long @Nullable [] lastKeys;

  /** Opens a file whose bytes from {@code tailOffset} on, already checked, are {@code tail}. */
  public ParquetFile(
      byte[] tail, long tailOffset, Listing listing, PageCache cache, Source source) {
    this.tail = tail;
    this.tailOffset = tailOffset;
    this.listing = listing;
    this.cache = cache;
    this.source = source;
    try {
      int end = tail.length - FOOTER_SUFFIX;
      int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt(end);
      footer = Footer.read(new Thrift(tail, end - length));
    } catch (RuntimeException e) {
      throw source.damaged("its footer cannot be read");
    }
    long rows = 0;
    for (Footer.Group group : footer.groups()) {
      rows += group.rows();
    }
    if (rows != listing.rows()) {
      throw source.damaged("it has " + rows + " rows, not " + listing.rows());
    } else if (rows > Integer.MAX_VALUE) {
      throw source.damaged("it has more than " + Integer.MAX_VALUE + " rows");
    }
  }

  /**
   * A column, whose pages the decoder turns into values of type {@code P}. Each column breaks its
   * pages where it likes.
   */
  public <P> Column<P> column(String name, PageDecoder<P> decoder) {
    requireReadable(name, decoder);
    List<PageIndexes.Location> pages = new ArrayList<>();
    long firstRow = 0;
    for (Footer.Group group : footer.groups()) {
      pages.addAll(locations(group, name, firstRow));
      firstRow += group.rows();
    }
    Column.Keys keys = null;
    if (name.equals(listing.key())) {
      keys = new Column.Keys(listing.firstKey(), pageMaxima(name));
      if (keys.lastOfPage().length != pages.size()) {
        throw source.damaged("its two indexes of the column " + name + " differ");
      }
    }
    return new Column<>(pages, (int) firstRow, keys, decoder, cache, source);
  }

  /** The last value in each page of the column that the file is sorted by. */
  public long[] pageMaxima(String name) {
    if (!name.equals(listing.key())) {
      throw source.damaged("it is sorted by " + listing.key() + ", not by " + name);
    }
    if (lastKeys == null) {
      lastKeys = readLastKeys();
    }
    return lastKeys;
  }

  private long[] readLastKeys() {
    List<byte[]> maxima = new ArrayList<>();
    for (Footer.Group group : footer.groups()) {
      long offset = chunk(group, listing.key()).columnIndex();
      try {
        maxima.addAll(PageIndexes.maxima(at(offset)));
      } catch (RuntimeException e) {
        throw source.damaged("its column index cannot be read");
      }
    }
    long[] values = new long[maxima.size()];
    long last = listing.firstKey();
    for (int page = 0; page < values.length; page++) {
      byte[] maximum = maxima.get(page);
      for (int i = maximum.length - 1; i >= 0; i--) {
        values[page] = values[page] << Byte.SIZE | (maximum[i] & 0xff);
      }
      if (maximum.length != Long.BYTES || values[page] < last) {
        throw source.damaged("it is not sorted by " + listing.key());
      }
      last = values[page];
    }
    if (last != listing.lastKey()) {
      throw source.damaged("its last key is " + last + ", not " + listing.lastKey());
    }
    return values;
  }

  private void requireReadable(String name, PageDecoder<?> decoder) {
    if (footer.required().getOrDefault(name, -1) != decoder.type().getValue()) {
      throw source.damaged("it has no required " + decoder.type() + " column " + name);
    }
  }

  /** The pages of a row group, which begin at its first row and each hold at least one. */
  private List<PageIndexes.Location> locations(Footer.Group group, String name, long firstRow) {
    Footer.Chunk chunk = chunk(group, name);
    if (chunk.codec() != CompressionCodec.ZSTD.getValue() || chunk.hasDictionary()) {
      throw source.damaged("its column " + name + " is not in zstd, or has a dictionary page");
    }
    List<PageIndexes.Location> pages;
    try {
      pages = PageIndexes.locations(at(chunk.offsetIndex()), firstRow);
    } catch (RuntimeException e) {
      throw source.damaged("its offset index cannot be read");
    }
    long next = firstRow + group.rows();
    boolean sound = true;
    for (int i = pages.size() - 1; i >= 0; i--) {
      PageIndexes.Location page = pages.get(i);
      sound &=
          page.firstRow() < next
              && page.offset() >= 0
              && page.bytes() > 0
              && page.offset() <= tailOffset - page.bytes();
      next = page.firstRow();
    }
    if (!sound || next != firstRow) {
      throw source.damaged("its offset index is wrong");
    }
    return pages;
  }

  private Footer.Chunk chunk(Footer.Group group, String name) {
    Footer.Chunk chunk = group.chunks().get(name);
    if (chunk == null) {
      throw source.damaged("it has no column " + name);
    }
    return chunk;
  }

  private Thrift at(long offset) {
    if (offset < tailOffset || offset - tailOffset >= tail.length) {
      throw new IllegalArgumentException("an index is absent, or outside the tail");
    }
    return new Thrift(tail, (int) (offset - tailOffset));
  }
}
