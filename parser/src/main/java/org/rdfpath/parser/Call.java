package org.rdfpath.parser;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;

/**
 * One result function with its arguments, not yet checked. An argument is one or two words, as are
 * the {@code 3} and the {@code per start} of {@code top(3, per start)}.
 */
record Call(Token function, List<List<Name>> arguments, List<Column> columns) {
  /** A call of any function but {@code select}, which has columns in place of arguments. */
  Call(Token function, List<List<Name>> arguments) {
    this(function, arguments, List.of());
  }

  /** The argument {@code key = value} or {@code key = {a, b}}, with the sign as its second word. */
  static List<Name> setting(Name key, Token sign, List<Name> values) {
    return Trees.concat(List.of(key, Trees.name(Name.Form.WORD, sign)), values);
  }

  String name() {
    return function.text().toLowerCase(Locale.ROOT);
  }

  /** The arguments from one on, in lower case, as in {@code by start, end}. */
  String textFrom(int first) {
    return arguments.stream()
        .skip(first)
        .map(words -> words.stream().map(Name::text).collect(joining(" ")))
        .collect(joining(", "))
        .toLowerCase(Locale.ROOT);
  }

  /** Where an argument begins. */
  int offsetOf(int argument) {
    return arguments.get(argument).get(0).offset();
  }
}
