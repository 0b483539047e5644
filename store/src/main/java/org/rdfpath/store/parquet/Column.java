package org.rdfpath.store.parquet;

import static java.util.Objects.requireNonNull;

import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The pages of one required column, read, checked and decoded on demand. */
public final class Column<P> {
  /** No checksum covers a page's header, so a greater size is believed only as the bytes come. */
  private static final int MAX_TRUSTED_SIZE = 16 << 20;

  /** What the manifest and the column index say of the column that a file is sorted by. */
  record Keys(long first, long[] lastOfPage) {}

  /**
   * Making a context takes longer than unpacking a small page, so they are used again. Their memory
   * is native, and would outlive a thread that kept one.
   */
  private static final Queue<ZstdDecompressCtx> IDLE = new ConcurrentLinkedQueue<>();

  private final @Nullable Keys keys;
  private final List<PageIndexes.Location> locations;
  private final int[] firstRows;
  private final AtomicReferenceArray<P> pages;
  private final PageDecoder<P> decoder;

  /** These two are null for a column in memory, whose page is never loaded or dropped. */
  private final @Nullable PageCache cache;

  private final ParquetFile.@Nullable Source source;

  Column(
      List<PageIndexes.Location> locations,
      int rows,
      @Nullable Keys keys,
      PageDecoder<P> decoder,
      @Nullable PageCache cache,
      ParquetFile.@Nullable Source source) {
    this.locations = locations;
    this.firstRows = new int[locations.size() + 1];
    for (int page = 0; page < locations.size(); page++) {
      firstRows[page] = (int) locations.get(page).firstRow();
    }
    firstRows[locations.size()] = rows;
    this.pages = new AtomicReferenceArray<>(locations.size());
    this.keys = keys;
    this.decoder = decoder;
    this.cache = cache;
    this.source = source;
  }

  /** A column of one page that is in memory. */
  public static <P> Column<P> of(P page, int rows, PageDecoder<P> decoder) {
    Column<P> column =
        new Column<>(List.of(new PageIndexes.Location(0, 0, 0)), rows, null, decoder, null, null);
    column.pages.set(0, page);
    return column;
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

  /** Whether a page is decoded and at hand. */
  public boolean has(int index) {
    return pages.get(index) != null;
  }

  /**
   * The first string of a page of strings. Each call reads the page, but decodes no other and keeps
   * nothing.
   */
  public String firstText(int index) {
    requireNonNull(cache).countPassing();
    return read(index, values -> new DeltaReader(values).firstText(rows(index)));
  }

  private P load(int index) {
    P page = read(index, values -> decode(index, values));
    requireNonNull(cache).admit(pages, index, page, decoder.bytes(page));
    return page;
  }

  private <R> R read(int index, Function<byte[], R> decoding) {
    PageIndexes.Location location = locations.get(index);
    byte[] stored = requireNonNull(source).read(location.offset(), location.bytes());
    try {
      return decoding.apply(values(stored));
    } catch (IOException | RuntimeException e) {
      throw requireNonNull(source)
          .damaged(
              "the page at byte " + location.offset() + " is damaged (" + e.getMessage() + ")");
    }
  }

  private int rows(int index) {
    return firstRows[index + 1] - firstRows[index];
  }

  private P decode(int index, byte[] values) {
    int rows = rows(index);
    if (keys == null) {
      return decoder.decode(values, rows);
    }
    long[] last = keys.lastOfPage();
    return index == 0
        ? decoder.decodeKeys(values, rows, keys.first(), keys.first(), last[0])
        : decoder.decodeKeys(values, rows, last[index - 1], last[index], last[index]);
  }

  private byte[] values(byte[] stored) throws IOException {
    PageHeader header = PageHeader.read(stored);
    int body = header.end();
    int length = stored.length - body;
    CRC32 checksum = new CRC32();
    checksum.update(stored, body, length);
    if (header.crc() != checksum.getValue()) {
      throw new IOException("its checksum is wrong");
    }
    if (header.encoding() != decoder.encoding().getValue()) {
      throw new IOException("it is not a compressed version 2 page in " + decoder.encoding());
    }
    int size = header.size();
    if (size > MAX_TRUSTED_SIZE) {
      try (InputStream unpacked =
          new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(stored, body, length))) {
        return unpacked.readAllBytes();
      }
    }
    byte[] values = new byte[size];
    ZstdDecompressCtx idle = IDLE.poll();
    ZstdDecompressCtx zstd = idle != null ? idle : new ZstdDecompressCtx();
    try {
      if (zstd.decompressByteArray(values, 0, size, stored, body, length) != size) {
        throw new IOException("its size is wrong");
      }
      return values;
    } finally {
      IDLE.add(zstd);
    }
  }
}
