package org.rdfpath.store;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.rdfpath.store.parquet.Column;
import org.rdfpath.store.parquet.KeyPage;
import org.rdfpath.store.parquet.PageDecoder;
import org.rdfpath.store.parquet.ParquetFile;
import org.rdfpath.store.parquet.TextPage;

/** Finds the kept names of a node, reading only the pages that hold them. Threads may share it. */
public final class NameTable {
  /** The column that its files are sorted by. */
  static final String KEY = "node";

  private record Pages(Column<KeyPage> nodes, Column<TextPage> names, long[] lastNodes) {}

  private final List<DataFile> files;
  private final StoreFiles reader;
  private final Map<DataFile, Pages> pages = new ConcurrentHashMap<>();

  NameTable(KeptNames names, StoreFiles reader) {
    this.files = names.files();
    this.reader = reader;
  }

  /** Offers a node's names in turn until one is wanted, and says whether one was. */
  public boolean anyOf(long node, Predicate<String> wanted) {
    for (DataFile file : files) {
      if (file.firstKey() <= node && node <= file.lastKey()) {
        Pages of = pages.computeIfAbsent(file, this::open);
        for (int page = EdgeCursor.gallop(of.lastNodes(), 0, node);
            page < of.lastNodes().length;
            page++) {
          KeyPage nodes = of.nodes().page(page);
          int run = EdgeCursor.gallop(nodes.keys(), 0, node);
          if (nodes.keys()[run] != node) {
            return false;
          }
          for (int row = nodes.starts()[run]; row < nodes.starts()[run + 1]; row++) {
            if (wanted.test(name(of.names(), of.nodes().firstRow(page) + row))) {
              return true;
            }
          }
          if (run + 1 < nodes.keys().length) {
            return false;
          }
        }
      }
    }
    return false;
  }

  private static String name(Column<TextPage> names, int row) {
    int page = names.pageOf(row);
    return names.page(page).get(row - names.firstRow(page));
  }

  private Pages open(DataFile file) {
    ParquetFile parquet = reader.parquet(file, KEY);
    return new Pages(
        parquet.column(KEY, PageDecoder.KEYS),
        parquet.column("name", PageDecoder.TEXTS),
        parquet.pageMaxima(KEY));
  }
}
