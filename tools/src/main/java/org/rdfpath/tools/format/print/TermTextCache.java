package org.rdfpath.tools.format.print;

import java.util.Arrays;
import java.util.function.Function;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/**
 * A cache of the printed form of a store's terms, by id, so that each is decoded and escaped once.
 * The texts lie side by side in one array of bytes, so a term that comes again costs a copy and no
 * object. When the array is full, the cache is emptied.
 */
public final class TermTextCache {
  private static final int PAGE_BITS = 6;
  private static final int PAGE_IDS = 1 << PAGE_BITS;
  private static final int PAGE_BYTES = (PAGE_IDS + 3) * Long.BYTES;
  private static final int MAX_PAGES = 1 << 18;

  private final Dictionary dictionary;
  private final Function<RdfTerm, byte[]> printer;
  private final long room;
  private final Utf8Text texts = new Utf8Text();

  /**
   * Pages of neighbouring ids, which are found without a hash; in a very large dictionary, some
   * take turns at one index. For each id, a page has the start of its text in the upper half of a
   * number and the length in the lower, or 0. Its last number says which page it is.
   */
  private final long[][] pages;

  private long pageBytes;

  public TermTextCache(Dictionary dictionary, TermForm form, long roomBytes) {
    this(dictionary, term -> form.text(term, null), roomBytes);
  }

  public TermTextCache(Dictionary dictionary, Function<RdfTerm, byte[]> printer, long roomBytes) {
    this.dictionary = dictionary;
    this.printer = printer;
    this.room = Math.min(roomBytes, Integer.MAX_VALUE / 4);
    long wanted =
        Math.min(Math.min(MAX_PAGES / 2, room / PAGE_BYTES), dictionary.all().size() >> PAGE_BITS);
    this.pages = new long[2 * (int) Long.highestOneBit(wanted | 1)][];
  }

  public void append(Utf8Text out, long id) {
    long[] page = pages[(int) (id >> PAGE_BITS) & (pages.length - 1)];
    long place =
        page != null && page[PAGE_IDS] == id >> PAGE_BITS ? page[(int) id & (PAGE_IDS - 1)] : 0;
    if (place != 0) {
      out.append(texts, (int) (place >>> Integer.SIZE), (int) place);
    } else {
      byte[] text = printer.apply(dictionary.term(id));
      out.append(text);
      if (text.length <= room) {
        remember(id, text);
      }
    }
  }

  private void remember(long id, byte[] text) {
    if (texts.length() + pageBytes > room) {
      texts.clear();
      Arrays.fill(pages, null);
      pageBytes = 0;
    }
    int index = (int) (id >> PAGE_BITS) & (pages.length - 1);
    if (pages[index] == null || pages[index][PAGE_IDS] != id >> PAGE_BITS) {
      pages[index] = new long[PAGE_IDS + 1];
      pages[index][PAGE_IDS] = id >> PAGE_BITS;
      pageBytes += PAGE_BYTES;
    }
    pages[index][(int) id & (PAGE_IDS - 1)] = (long) texts.length() << Integer.SIZE | text.length;
    texts.append(text);
  }
}
