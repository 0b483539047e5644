package org.rdfpath.store;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileSystem;
import org.rdfpath.store.parquet.Column;
import org.rdfpath.store.parquet.PageDecoder;
import org.rdfpath.store.parquet.ParquetFile;
import org.rdfpath.store.parquet.TextPage;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

/** A store's terms by id. Ids run from 0 in the order of {@link SortKeys}. */
public final class Dictionary {
  /** The column that its files are sorted by. */
  static final String KEY = "id";

  /** Every search begins with the same probes, so the keys of its first twelve are kept. */
  private static final int KEPT_PROBES = 1 << 12;

  private static final int MAX_KEPT_KEY_BYTES = 512;

  private record Columns(
      Column<String[]> kinds,
      Column<TextPage> values,
      Column<String[]> datatypes,
      Column<String[]> languages) {}

  private final List<DataFile> files;
  private final StoreFiles reader;
  private final long[] firstIds;
  private final AtomicReferenceArray<Columns> columns;
  private final AtomicReferenceArray<byte[]> probes = new AtomicReferenceArray<>(KEPT_PROBES);
  private final long size;
  private final long numbers;

  Dictionary(Manifest manifest, StoreFiles reader) {
    this.files = manifest.dictionary();
    this.reader = reader;
    this.firstIds = new long[files.size()];
    for (int i = 0; i < firstIds.length; i++) {
      firstIds[i] = files.get(i).firstKey();
    }
    this.columns = new AtomicReferenceArray<>(files.size());
    this.size = manifest.terms();
    this.numbers = manifest.numbers();
  }

  /** Some terms of a dictionary that a load has written but not yet committed. */
  public static Map<Long, RdfTerm> lookUp(
      FileSystem fs, Generation generation, List<DataFile> files, Collection<Long> ids)
      throws IOException {
    try (StoreFiles reader = new StoreFiles(fs, generation)) {
      Dictionary dictionary =
          new Dictionary(new Manifest(0, 0, 0, new TreeMap<>(), files, List.of()), reader);
      return ids.stream().collect(Collectors.toMap(id -> id, dictionary::term));
    }
  }

  public IdRange all() {
    return new IdRange(0, size);
  }

  public IdRange numbers() {
    return new IdRange(0, numbers);
  }

  public RdfTerm term(long id) {
    return term(id, false);
  }

  /** With {@code inPassing}, a term that begins a page is read without the others there. */
  private RdfTerm term(long id, boolean inPassing) {
    if (id < 0 || id >= size) {
      throw reader.damaged(Layout.TRIPLES, "a file there has the id " + id + ", which no term has");
    }
    int file = fileOf(id);
    int row = (int) (id - firstIds[file]);
    Columns of = columns(file);
    int page = of.values().pageOf(row);
    int inPage = row - of.values().firstRow(page);
    String value =
        inPassing && inPage == 0 && !of.values().has(page)
            ? of.values().firstText(page)
            : of.values().page(page).get(inPage);
    return switch (name(of.kinds(), row)) {
      case "IRI" -> RdfTerm.iri(value);
      case "BLANK" -> RdfTerm.blank(value);
      case "LITERAL" ->
          new RdfTerm(
              RdfTerm.Kind.LITERAL, value, name(of.datatypes(), row), name(of.languages(), row));
      default ->
          throw reader.damaged(
              files.get(file).path(), "the term with id " + id + " is of no known kind");
    };
  }

  /** The id of a term, if the store has it. */
  public OptionalLong id(RdfTerm term) {
    long id = search(SortKeys.of(term), false);
    return id < size && term(id).equals(term) ? OptionalLong.of(id) : OptionalLong.empty();
  }

  /**
   * The id of the term with a sort key or, as {@link Arrays#binarySearch} has it, -1 less the id
   * before which it belongs. That must not be below {@code from}. The search looks near there
   * first, so ascending keys pass through the pages once.
   */
  public long seek(byte[] key, long from) {
    long low = from;
    long high = size;
    long step = 1;
    while (low < high) {
      long probe = high == size && step < size - low ? low + step - 1 : (low + high) >>> 1;
      int order = Arrays.compareUnsigned(SortKeys.of(term(probe)), key);
      if (order == 0) {
        return probe;
      } else if (order < 0) {
        low = probe + 1;
        step *= 2;
      } else {
        high = probe;
      }
    }
    return -1 - low;
  }

  /** The numbers of exactly this value; an empty range, at the right place, if there is none. */
  public IdRange withValue(BigDecimal value) {
    return withKeyPrefix(SortKeys.numberPrefix(value));
  }

  /** The terms of exactly this label: those that are numbers, then the others. */
  public List<IdRange> withLabel(String label) {
    IdRange others = withKeyPrefix(SortKeys.wholeLabelPrefix(label, null));
    BigDecimal number = Numbers.parse(label);
    return number == null
        ? List.of(others)
        : List.of(withKeyPrefix(SortKeys.wholeLabelPrefix(label, number)), others);
  }

  /** The terms other than numbers whose labels begin with {@code prefix}. */
  public IdRange withLabelPrefix(String prefix) {
    return withKeyPrefix(SortKeys.labelPrefix(prefix));
  }

  private IdRange withKeyPrefix(byte[] prefix) {
    return new IdRange(search(prefix, false), search(prefix, true));
  }

  /**
   * The first id whose key is not below the prefix or, if {@code past}, is above all that have it.
   */
  private long search(byte[] prefix, boolean past) {
    long low = 0;
    long high = size;
    long probe = 1;
    while (low < high) {
      long middle = middle(low, high);
      byte[] key = key(middle, probe);
      int order =
          Arrays.compareUnsigned(
              key, 0, Math.min(key.length, prefix.length), prefix, 0, prefix.length);
      if (order < 0 || (order == 0 && past)) {
        low = middle + 1;
        probe = 2 * probe + 1;
      } else {
        high = middle;
        probe = 2 * probe;
      }
    }
    return low;
  }

  /**
   * An id near the middle of a range: if it can be, the first of a page, which is cheap to read.
   */
  private long middle(long low, long high) {
    long middle = (low + high) >>> 1;
    int file = fileOf(middle);
    Column<TextPage> values = columns(file).values();
    int page = values.pageOf((int) (middle - firstIds[file]));
    long first = firstIds[file] + values.firstRow(page);
    long next = firstIds[file] + values.firstRow(page + 1);
    return first >= low ? first : next < high ? next : middle;
  }

  private int fileOf(long id) {
    int found = Arrays.binarySearch(firstIds, id);
    return found >= 0 ? found : -found - 2;
  }

  /** The sort key of an id, at a node of the binary search's tree, numbered as in a heap. */
  private byte[] key(long id, long probe) {
    byte[] key = probe < KEPT_PROBES ? probes.get((int) probe) : null;
    if (key == null) {
      key = SortKeys.of(term(id, probe < KEPT_PROBES));
      if (probe < KEPT_PROBES && key.length <= MAX_KEPT_KEY_BYTES) {
        probes.set((int) probe, key);
      } else if (probe < KEPT_PROBES) {
        // The next search comes here again, and should find the page at hand.
        term(id);
      }
    }
    return key;
  }

  private static String name(Column<String[]> column, int row) {
    int page = column.pageOf(row);
    String[] names = column.page(page);
    return names[names.length == 1 ? 0 : row - column.firstRow(page)];
  }

  private Columns columns(int file) {
    Columns known = columns.get(file);
    if (known == null) {
      ParquetFile parquet = reader.parquet(files.get(file), KEY);
      columns.compareAndSet(
          file,
          null,
          new Columns(
              parquet.column("kind", PageDecoder.NAMES),
              parquet.column("value", PageDecoder.TEXTS),
              parquet.column("datatype", PageDecoder.NAMES),
              parquet.column("language", PageDecoder.NAMES)));
    }
    return columns.get(file);
  }
}
