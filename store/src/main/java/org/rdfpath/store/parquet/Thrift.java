package org.rdfpath.store.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Reads Thrift's compact protocol, field by field. Bytes that are not in it give a {@link
 * RuntimeException}.
 */
final class Thrift extends Varints {
  private static final int TRUE = 1;
  private static final int FALSE = 2;
  private static final int BYTE = 3;
  private static final int I16 = 4;
  private static final int I32 = 5;
  private static final int I64 = 6;
  private static final int DOUBLE = 7;
  private static final int BINARY = 8;
  private static final int LIST = 9;
  private static final int SET = 10;
  private static final int STRUCT = 12;
  private static final int LONG_LIST = 15;
  private static final int MAX_DEPTH = 16;

  /** The type of the field, or of the list's elements, that comes next. */
  private int type;

  Thrift(byte[] bytes, int at) {
    super(bytes, at);
  }

  /**
   * The id of a struct's next field, which the caller must then read or skip; 0 at its end.
   *
   * @param last the id of the field before it, or 0 at the start of a struct
   */
  int field(int last) {
    int header = bytes[at++] & 0xff;
    type = header & 0xf;
    if (header == 0) {
      return 0;
    }
    return header >> 4 == 0 ? (int) signed() : last + (header >> 4);
  }

  long integer() {
    require(type >= I16 && type <= I64);
    return signed();
  }

  boolean flag() {
    require(type == TRUE || type == FALSE);
    return type == TRUE;
  }

  String text() {
    return new String(binary(), UTF_8);
  }

  byte[] binary() {
    require(type == BINARY);
    int length = size(unsigned());
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  /** Begins a list, and returns the number of its elements. */
  int list() {
    require(type == LIST || type == SET);
    int header = bytes[at++] & 0xff;
    type = header & 0xf;
    return size(header >> 4 == LONG_LIST ? unsigned() : header >> 4);
  }

  void skip() {
    skip(type, 0);
  }

  private void skip(int skipped, int depth) {
    require(depth < MAX_DEPTH);
    switch (skipped) {
      case TRUE, FALSE -> {}
      case BYTE -> at++;
      case I16, I32, I64 -> unsigned();
      case DOUBLE -> at += Double.BYTES;
      case BINARY -> {
        int length = size(unsigned());
        at += length;
      }
      case LIST, SET -> {
        type = skipped;
        int count = list();
        // A field holds its flag in its header, but an element takes a byte.
        int element = type <= FALSE ? BYTE : type;
        for (int i = 0; i < count; i++) {
          skip(element, depth + 1);
        }
      }
      default -> {
        // Parquet's structs have no maps.
        require(skipped == STRUCT);
        for (int id = field(0); id != 0; id = field(id)) {
          skip(type, depth + 1);
        }
      }
    }
  }

  /** A number of bytes or elements, of which there cannot be more than bytes are left. */
  private int size(long size) {
    require(size >= 0 && size <= bytes.length - at);
    return (int) size;
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("it is not the Thrift that Parquet specifies");
    }
  }
}
