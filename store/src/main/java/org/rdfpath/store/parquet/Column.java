package org.rdfpath.store.parquet;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.CRC32;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageLocation;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one required column, read, checked and decoded on demand. */
public final class Column<P> {
  /** No checksum covers a page's header, so a greater size is believed only as the bytes come. */
  private static final int MAX_TRUSTED_SIZE = 16 << 20;

  /** What the manifest and the column index say of the column that a file is sorted by. */
  record Keys(long first, long[] lastOfPage) {}

  private final @Nullable Keys keys;
  private final List<PageLocation> locations;
  private final int[] firstRows;
  private final AtomicReferenceArray<P> pages;
  private final PageDecoder<P> decoder;
  private final PageCache cache;
  private final ParquetFile.Source source;

  Column(
      List<PageLocation> locations,
      int rows,
      @Nullable Keys keys,
      PageDecoder<P> decoder,
      PageCache cache,
      ParquetFile.Source source) {
    this.locations = locations;
    this.firstRows = new int[locations.size() + 1];
    for (int page = 0; page < locations.size(); page++) {
      firstRows[page] = (int) locations.get(page).getFirst_row_index();
    }
    firstRows[locations.size()] = rows;
    this.pages = new AtomicReferenceArray<>(locations.size());
    this.keys = keys;
    this.decoder = decoder;
    this.cache = cache;
    this.source = source;
  }

  public int pageCount() {
    return pages.length();
  }

  public int firstRow(int page) {
    return firstRows[page];
  }

  /** The page that holds a row. */
  public int pageOf(int row) {
    int ifAllAreFull = row / firstRows[1];
    if (ifAllAreFull < pageCount()
        && firstRows[ifAllAreFull] <= row
        && row < firstRows[ifAllAreFull + 1]) {
      return ifAllAreFull;
    }
    int found = Arrays.binarySearch(firstRows, row);
    return found >= 0 ? found : -found - 2;
  }

  public P page(int index) {
    P page = pages.get(index);
    return page != null ? page : load(index);
  }

  private P load(int index) {
    PageLocation location = locations.get(index);
    byte[] stored = source.read(location.getOffset(), location.getCompressed_page_size());
    P page;
    try {
      page = decode(index, values(stored));
    } catch (IOException | RuntimeException e) {
      throw source.damaged(
          "the page at byte " + location.getOffset() + " is damaged (" + e.getMessage() + ")");
    }
    cache.admit(pages, index, page, decoder.bytes(page));
    return page;
  }

  private P decode(int index, byte[] values) {
    int rows = firstRows[index + 1] - firstRows[index];
    if (keys == null) {
      return decoder.decode(values, rows);
    }
    long[] last = keys.lastOfPage();
    return index == 0
        ? decoder.decodeKeys(values, rows, keys.first(), keys.first(), last[0])
        : decoder.decodeKeys(values, rows, last[index - 1], last[index], last[index]);
  }

  private byte[] values(byte[] stored) throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(stored);
    PageHeader header = Util.readPageHeader(in);
    int length = in.available();
    int body = stored.length - length;
    CRC32 checksum = new CRC32();
    checksum.update(stored, body, length);
    if (!header.isSetCrc() || header.getCrc() != (int) checksum.getValue()) {
      throw new IOException("its checksum is wrong");
    }
    DataPageHeaderV2 data = header.getData_page_header_v2();
    if (data == null || !data.isIs_compressed() || data.getEncoding() != decoder.encoding()) {
      throw new IOException("it is not a compressed version 2 page in " + decoder.encoding());
    }
    int size = header.getUncompressed_page_size();
    if (size > MAX_TRUSTED_SIZE) {
      try (InputStream unpacked = new ZstdInputStreamNoFinalizer(in)) {
        return unpacked.readAllBytes();
      }
    }
    byte[] values = new byte[size];
    if (Zstd.decompressByteArray(values, 0, size, stored, body, length) != size) {
      throw new IOException("its size is wrong");
    }
    return values;
  }
}
