package org.rdfpath.store.parquet;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Keeps decoded pages up to a number of bytes, and drops the oldest beyond it. */
public final class PageCache {
  private record Entry(AtomicReferenceArray<?> pages, int index, long bytes) {}

  private final long capacity;
  private final Queue<Entry> entries = new ArrayDeque<>();
  private long used;
  private long admitted;

  public PageCache(long capacity) {
    this.capacity = capacity;
  }

  /** How many pages have been read, which is more than there are if some were dropped. */
  public synchronized long pagesRead() {
    return admitted;
  }

  /** Counts a page that was read and not kept. */
  synchronized void countPassing() {
    admitted++;
  }

  /** Puts a page in its column's array, where readers find it without taking this lock. */
  public synchronized <P> void admit(AtomicReferenceArray<P> pages, int index, P page, long bytes) {
    admitted++;
    if (pages.compareAndSet(index, null, page)) {
      entries.add(new Entry(pages, index, bytes));
      used += bytes;
    }
    while (used > capacity && entries.size() > 1) {
      Entry oldest = entries.remove();
      oldest.pages().set(oldest.index(), null);
      used -= oldest.bytes();
    }
  }
}
