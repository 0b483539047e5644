package org.rdfpath.jobs.load.text;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Guards against a decompression bomb. It counts the bytes that go into a decompressor and those
 * that come out, and stops when they are in a ratio that no real dump reaches.
 */
public final class ExpansionLimit {
  private static final int MAX_RATIO = 500;
  private static final long FREE_BYTES = 256 << 20;

  private final long storedBytes;
  private long taken;
  private long given;

  /** Bytes that are read twice earn nothing beyond {@code storedBytes}. */
  public ExpansionLimit(long storedBytes) {
    this.storedBytes = storedBytes;
  }

  void took(int bytes) {
    taken = Math.min(storedBytes, taken + Math.max(0, bytes));
  }

  public InputStream input(InputStream stored) {
    return new ProxyInputStream(stored) {
      @Override
      protected void afterRead(int bytes) {
        took(bytes);
      }
    };
  }

  public InputStream output(InputStream expanded) {
    return new ProxyInputStream(expanded) {
      @Override
      protected void afterRead(int bytes) {
        given += Math.max(0, bytes);
        if (given > FREE_BYTES + MAX_RATIO * taken) {
          throw InputError.ofFile(
              "it expands past the limit of "
                  + (FREE_BYTES >> 20)
                  + " MiB plus "
                  + MAX_RATIO
                  + " times its size; if that is meant, unpack it first");
        }
      }
    };
  }
}
