package org.rdfpath.jobs.library.algorithms.components;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.TemporaryFile;

/** An array of numbers that grows as it is written. A cell that was never written holds 0. */
interface Cells {
  long get(long index);

  void set(long index, long value);

  /** Cells for indexes and values that fit an int. */
  final class InHeap implements Cells {
    private int[] cells;

    /** Cells that begin as an array. Only those in it, or written since, may be read. */
    InHeap(int[] cells) {
      this.cells = cells;
    }

    @Override
    public long get(long index) {
      return cells[(int) index];
    }

    @Override
    public void set(long index, long value) {
      if (index >= cells.length) {
        cells = IntArrays.grow(cells, Math.toIntExact(index + 1));
      }
      cells[(int) index] = (int) value;
    }
  }

  /**
   * Cells in a temporary file, behind a cache in which each page has one place. A mapped file would
   * be simpler, but YARN counts its pages as the task's memory.
   */
  final class OnDisk implements Cells, Closeable {
    /** Pages are small, since a depth-first search jumps about. */
    private static final int PAGE = 64;

    private final FileChannel file;
    private final ByteBuffer transfer =
        ByteBuffer.allocateDirect(PAGE * Long.BYTES).order(ByteOrder.nativeOrder());
    private final LongBuffer transferred = transfer.asLongBuffer();
    private final long[] cache;
    private final long[] pages;
    private final boolean[] changed;
    private long pagesInFile;

    OnDisk(long cacheBytes) throws IOException {
      int places =
          Integer.highestOneBit(
              (int) Math.max(1, Math.min(1 << 24, cacheBytes / (PAGE * Long.BYTES))));
      this.cache = new long[places * PAGE];
      this.pages = new long[places];
      this.changed = new boolean[places];
      Arrays.setAll(pages, place -> place);
      this.file =
          FileChannel.open(
              Files.createTempFile("rdfpath", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }

    @Override
    public long get(long index) {
      return cache[cached(index)];
    }

    @Override
    public void set(long index, long value) {
      int at = cached(index);
      cache[at] = value;
      changed[at / PAGE] = true;
    }

    /** Where in the cache a cell is, once its page has been brought there. */
    private int cached(long index) {
      int at = (int) index & (cache.length - 1);
      if (pages[at / PAGE] != index / PAGE) {
        try {
          swap(at / PAGE, index / PAGE);
        } catch (IOException e) {
          throw new RunFailedException(
              "cannot use a temporary file in "
                  + TemporaryFile.folder()
                  + " ("
                  + e.getMessage()
                  + ")",
              e);
        }
      }
      return at;
    }

    private void swap(int place, long page) throws IOException {
      if (changed[place]) {
        transferred.put(0, cache, place * PAGE, PAGE);
        for (transfer.clear(); transfer.hasRemaining(); ) {
          file.write(transfer, pages[place] * transfer.capacity() + transfer.position());
        }
        pagesInFile = Math.max(pagesInFile, pages[place] + 1);
      }
      if (page < pagesInFile) {
        for (transfer.clear(); transfer.hasRemaining(); ) {
          if (file.read(transfer, page * transfer.capacity() + transfer.position()) < 0) {
            throw new EOFException("it is truncated");
          }
        }
        transferred.get(0, cache, place * PAGE, PAGE);
      } else {
        Arrays.fill(cache, place * PAGE, (place + 1) * PAGE, 0);
      }
      pages[place] = page;
      changed[place] = false;
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
