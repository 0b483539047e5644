package org.rdfpath.parser;

import java.util.List;

/** What the paths of one row of an aggregate have in common. */
public enum Grouping {
  NONE(),
  START("start"),
  END("end"),
  LENGTH("length"),
  START_AND_END("start", "end");

  private final String keys;

  Grouping(String... keys) {
    this.keys = String.join(", ", keys);
  }

  /** The names of its keys, in the order in which they print. */
  public List<String> keys() {
    return switch (this) {
      case NONE -> List.of();
      case START, END, LENGTH -> List.of(keys);
      case START_AND_END -> List.of(START.keys, END.keys);
    };
  }

  /** What follows {@code by} in a query. */
  public String text() {
    return keys;
  }

  public boolean hasStart() {
    return this == START || this == START_AND_END;
  }

  public boolean hasEnd() {
    return this == END || this == START_AND_END;
  }
}
