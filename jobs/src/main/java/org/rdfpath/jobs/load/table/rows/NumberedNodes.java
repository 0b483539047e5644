package org.rdfpath.jobs.load.table.rows;

import java.util.Arrays;
import org.rdfpath.jobs.load.read.TokenTable;

/**
 * A cache in front of the tokens, for nodes whose cells are small whole numbers, as in most large
 * edge lists. An array by value stays in the processor's cache long after a hash table has left it.
 */
final class NumberedNodes {
  private static final int MAX_DIGITS = 9;

  /** The tokens' heap is what a task counts, so the array stays a small part of it. */
  private static final int TOKEN_BYTES_PER_ENTRY = 16;

  private final TokenTable tokens;

  /** By a cell's value, its term's number plus 1; or 0. */
  private int[] numbers = {};

  private long chunk;

  NumberedNodes(TokenTable tokens) {
    this.tokens = tokens;
  }

  /** The value of a cell that is digits without a leading zero; else -1. */
  static int valueOf(byte[] bytes, int from, int to) {
    if (to == from || to - from > MAX_DIGITS || (bytes[from] == '0' && to - from > 1)) {
      return -1;
    }
    int value = 0;
    for (int i = from; i < to; i++) {
      if (bytes[i] < '0' || bytes[i] > '9') {
        return -1;
      }
      value = value * 10 + bytes[i] - '0';
    }
    return value;
  }

  int get(int value) {
    return value < numbers.length && chunk == tokens.clearings()
        ? numbers[value] - 1
        : TokenTable.ABSENT;
  }

  void put(int value, int number) {
    if (chunk != tokens.clearings()) {
      chunk = tokens.clearings();
      numbers = new int[0];
    }
    if (value >= numbers.length) {
      long length = Math.max(value + 1L, numbers.length * 3L / 2);
      if (length > tokens.bytes() / TOKEN_BYTES_PER_ENTRY) {
        return;
      }
      numbers = Arrays.copyOf(numbers, (int) length);
    }
    numbers[value] = number + 1;
  }
}
