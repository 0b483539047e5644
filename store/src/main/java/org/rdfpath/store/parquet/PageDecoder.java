package org.rdfpath.store.parquet;

import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;

/**
 * Decodes the values of one data page into a {@code P}, a form that gives any of them by its row,
 * such as an array of longs or a {@link TextPage}.
 */
public interface PageDecoder<P> {

  /** For a column of 64-bit integers. */
  PageDecoder<long[]> LONGS =
      new PageDecoder<>() {
        @Override
        public long[] decode(byte[] encoded, int rows) {
          return new DeltaReader(encoded).longs(rows);
        }

        @Override
        public Type type() {
          return Type.INT64;
        }

        @Override
        public long bytes(long[] page) {
          return 64 + 8L * page.length;
        }
      };

  /** For the column of 64-bit integers that a file is sorted by. */
  PageDecoder<KeyPage> KEYS =
      new PageDecoder<>() {
        @Override
        public KeyPage decode(byte[] encoded, int rows) {
          return new DeltaReader(encoded).keys(rows);
        }

        @Override
        public KeyPage decodeKeys(
            byte[] encoded, int rows, long minFirst, long maxFirst, long last) {
          KeyPage page = decode(encoded, rows);
          long[] keys = page.keys();
          if (keys[0] < minFirst || keys[0] > maxFirst || keys[keys.length - 1] != last) {
            throw new IllegalArgumentException("its keys are out of order, or not those listed");
          }
          return page;
        }

        @Override
        public Type type() {
          return Type.INT64;
        }

        @Override
        public long bytes(KeyPage page) {
          return 128 + 12L * page.keys().length;
        }
      };

  /** For a column of mostly different strings, which stay bytes until they are asked for. */
  PageDecoder<TextPage> TEXTS =
      new PageDecoder<>() {
        @Override
        public TextPage decode(byte[] encoded, int rows) {
          return new DeltaReader(encoded).texts(rows);
        }

        @Override
        public long bytes(TextPage page) {
          return page.bytes();
        }
      };

  /** For a column of few different strings. A page of one string is an array of one. */
  PageDecoder<String[]> NAMES =
      new PageDecoder<>() {
        @Override
        public String[] decode(byte[] encoded, int rows) {
          String only = new DeltaReader(encoded).onlyText(rows);
          if (only != null) {
            return new String[] {only.intern()};
          }
          TextPage texts = new DeltaReader(encoded).texts(rows);
          String[] names = new String[rows];
          for (int row = 0; row < rows; row++) {
            names[row] =
                row > 0 && texts.repeatsPrevious(row) ? names[row - 1] : texts.get(row).intern();
          }
          return names;
        }

        @Override
        public long bytes(String[] page) {
          return 128 + 8L * page.length;
        }
      };

  P decode(byte[] encoded, int rows);

  /** Decodes a page of the column that a file is sorted by, unless its keys are not as given. */
  default P decodeKeys(byte[] encoded, int rows, long minFirst, long maxFirst, long last) {
    throw new IllegalArgumentException("only integers are keys");
  }

  /** The type of the columns that it reads. */
  default Type type() {
    return Type.BYTE_ARRAY;
  }

  default Encoding encoding() {
    return type() == Type.INT64 ? Encoding.DELTA_BINARY_PACKED : Encoding.DELTA_BYTE_ARRAY;
  }

  /** About how much heap a decoded page takes. */
  long bytes(P page);
}
