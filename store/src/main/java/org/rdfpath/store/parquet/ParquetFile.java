package org.rdfpath.store.parquet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageLocation;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/**
 * Random access to the pages of a store's Parquet file, through its offset and column indexes.
 *
 * <p>Parquet's own readers deliver row groups value by value. A merge join wants single pages as
 * arrays, so this package uses the library for the metadata and decodes the pages itself. It reads
 * only a part of Parquet, and refuses a file that is outside that part.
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
  private final FileMetaData footer;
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
      footer = Util.readFileMetaData(new ByteArrayInputStream(tail, end - length, length));
    } catch (IOException | IndexOutOfBoundsException e) {
      throw source.damaged("its footer cannot be read");
    }
    long rows = 0;
    for (RowGroup group : footer.getRow_groups()) {
      rows += group.getNum_rows();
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
    List<PageLocation> pages = new ArrayList<>();
    long firstRow = 0;
    for (RowGroup group : footer.getRow_groups()) {
      for (PageLocation page : locations(group, name)) {
        pages.add(page.setFirst_row_index(firstRow + page.getFirst_row_index()));
      }
      firstRow += group.getNum_rows();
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
    List<ByteBuffer> maxima = new ArrayList<>();
    try {
      for (RowGroup group : footer.getRow_groups()) {
        long offset = chunk(group, listing.key()).getColumn_index_offset();
        maxima.addAll(Util.readColumnIndex(at(offset)).getMax_values());
      }
    } catch (IOException e) {
      throw source.damaged("its column index cannot be read");
    }
    long[] values = new long[maxima.size()];
    long last = listing.firstKey();
    for (int page = 0; page < values.length; page++) {
      ByteBuffer maximum = maxima.get(page).order(ByteOrder.LITTLE_ENDIAN);
      if (maximum.remaining() != Long.BYTES || maximum.getLong(maximum.position()) < last) {
        throw source.damaged("it is not sorted by " + listing.key());
      }
      last = maximum.getLong();
      values[page] = last;
    }
    if (last != listing.lastKey()) {
      throw source.damaged("its last key is " + last + ", not " + listing.lastKey());
    }
    return values;
  }

  private void requireReadable(String name, PageDecoder<?> decoder) {
    for (SchemaElement field : footer.getSchema()) {
      if (field.getName().equals(name)
          && field.getType() == decoder.type()
          && field.getRepetition_type() == FieldRepetitionType.REQUIRED) {
        return;
      }
    }
    throw source.damaged("it has no required " + decoder.type() + " column " + name);
  }

  /** The pages of a row group, which begin at its first row and each hold at least one. */
  private List<PageLocation> locations(RowGroup group, String name) {
    ColumnChunk chunk = chunk(group, name);
    ColumnMetaData stored = chunk.getMeta_data();
    if (stored.getCodec() != CompressionCodec.ZSTD || stored.isSetDictionary_page_offset()) {
      throw source.damaged("its column " + name + " is not in zstd, or has a dictionary page");
    }
    List<PageLocation> pages;
    try {
      pages = Util.readOffsetIndex(at(chunk.getOffset_index_offset())).getPage_locations();
    } catch (IOException e) {
      throw source.damaged("its offset index cannot be read");
    }
    long next = group.getNum_rows();
    boolean sound = true;
    for (int i = pages.size() - 1; i >= 0; i--) {
      PageLocation page = pages.get(i);
      sound &=
          page.getFirst_row_index() < next
              && page.getOffset() >= 0
              && page.getCompressed_page_size() > 0
              && page.getOffset() <= tailOffset - page.getCompressed_page_size();
      next = page.getFirst_row_index();
    }
    if (!sound || next != 0) {
      throw source.damaged("its offset index is wrong");
    }
    return pages;
  }

  private ColumnChunk chunk(RowGroup group, String name) {
    for (ColumnChunk chunk : group.getColumns()) {
      if (chunk.isSetMeta_data()
          && chunk.getMeta_data().getPath_in_schema().equals(List.of(name))) {
        return chunk;
      }
    }
    throw source.damaged("it has no column " + name);
  }

  private InputStream at(long offset) throws IOException {
    if (offset < tailOffset || offset - tailOffset >= tail.length) {
      throw new IOException("an index is absent, or outside the tail");
    }
    int from = (int) (offset - tailOffset);
    return new ByteArrayInputStream(tail, from, tail.length - from);
  }
}
