package org.rdfpath.jobs;

import com.google.common.base.Suppliers;
import java.io.Closeable;
import java.io.IOException;
import java.util.Random;
import java.util.function.Supplier;
import org.rdfpath.store.Store;
import org.rdfpath.store.parquet.PageCache;

/** A store of mostly unique terms, opened with a cache that holds a sixth of its dictionary. */
public record SmallCache(Store store, PageCache cache) implements Closeable {
  /** Each node has a note, and a link to another node. */
  public static final int NODES = 4000;

  /** The setting that tells plans and tasks of this cache. */
  public static final String ROOM = "rdfpath.decode.bytes=" + (96 << 10);

  private static final Supplier<Store> TEXTS = Suppliers.memoize(SmallCache::load);

  /** The store with an empty cache. */
  public static SmallCache open() throws IOException {
    PageCache cache = new PageCache(128 << 10);
    return new SmallCache(Store.open(TEXTS.get().generation(), Fixtures.conf(), cache), cache);
  }

  /** The same store with the usual cache, which holds all of it. */
  public static Store roomy() {
    return TEXTS.get();
  }

  /** The pages of one pass through the dictionary: 32 terms to a page, in four columns. */
  public long onePass() {
    return store.dictionary().all().size() / 32 * 4;
  }

  private static Store load() {
    Random random = new Random(1);
    StringBuilder turtle = new StringBuilder();
    for (int node = 0; node < NODES; node++) {
      String note = Long.toHexString(random.nextLong()).repeat(8);
      turtle.append(
          ":q%d :note 'x%s'%s ; :link :q%d .\n"
              .formatted(node, note, node % 2 == 0 ? "@en" : "", random.nextInt(NODES)));
    }
    return SampleStores.load(turtle.toString(), "rdfpath.page.rows=128");
  }

  @Override
  public void close() throws IOException {
    store.close();
  }
}
