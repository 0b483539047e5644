package org.rdfpath.store.parquet;

/** Reads Parquet's integers of varying length (ULEB128) from an array, and keeps the position. */
abstract class Varints {
  final byte[] bytes;
  int at;

  Varints(byte[] bytes, int at) {
    this.bytes = bytes;
    this.at = at;
  }

  final long unsigned() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte b = bytes[at++];
      value |= (long) (b & 0x7f) << shift;
      if (b >= 0) {
        return value;
      }
    }
  }

  final long signed() {
    long zigzag = unsigned();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }
}
