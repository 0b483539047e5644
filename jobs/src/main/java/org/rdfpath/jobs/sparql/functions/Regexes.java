package org.rdfpath.jobs.sparql.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.InterruptibleText;
import org.rdfpath.store.error.BadInputException;

/** REGEX and REPLACE at one place of a query. A match can take for ever, so it can be stopped. */
final class Regexes {

  private final SizeLimits limits;
  private final Runnable tick;
  private List<String> source = List.of();
  private @Nullable Pattern pattern;

  Regexes(SizeLimits limits, Runnable tick) {
    this.limits = limits;
    this.tick = tick;
  }

  @Nullable NodeValue regex(List<NodeValue> arguments) {
    Pattern compiled = pattern(arguments, 2);
    if (compiled == null || !StringFunctions.isText(arguments.get(0))) {
      return null;
    }
    CharSequence text = new InterruptibleText(arguments.get(0).getString(), tick);
    return withEnoughStack(() -> NodeValue.booleanReturn(compiled.matcher(text).find()));
  }

  @Nullable NodeValue replace(List<NodeValue> arguments) {
    Pattern compiled = pattern(arguments, 3);
    if (compiled == null
        || !StringFunctions.isText(arguments.get(0))
        || !StringFunctions.isText(arguments.get(2))
        || compiled.matcher("").find()) {
      return null;
    }
    String written = arguments.get(2).getString();
    List<Piece> pieces =
        source.get(1).contains("q")
            ? List.of(new Piece(written, -1))
            : pieces(written, compiled.matcher("").groupCount());
    return pieces == null
        ? null
        : withEnoughStack(
            () ->
                StringFunctions.like(
                    arguments.get(0), replaced(arguments.get(0).getString(), compiled, pieces)));
  }

  /** A part of a replacement: some text, and then a group unless that is -1. */
  private record Piece(String text, int group) {}

  /** The parts of a replacement, or null if it has a stray {@code $} or backslash. */
  private static @Nullable List<Piece> pieces(String written, int groups) {
    List<Piece> pieces = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < written.length()) {
      char c = written.charAt(at++);
      if (c == '\\') {
        if (!written.startsWith("\\", at) && !written.startsWith("$", at)) {
          return null;
        }
        text.append(written.charAt(at++));
      } else if (c != '$') {
        text.append(c);
      } else if (digit(written, at) < 0) {
        return null;
      } else {
        int group = digit(written, at++);
        while (digit(written, at) >= 0 && group * 10 + digit(written, at) <= Math.max(9, groups)) {
          group = group * 10 + digit(written, at++);
        }
        pieces.add(new Piece(text.toString(), group <= groups ? group : -1));
        text.setLength(0);
      }
    }
    pieces.add(new Piece(text.toString(), -1));
    return pieces;
  }

  private static int digit(String text, int at) {
    return at < text.length() ? "0123456789".indexOf(text.charAt(at)) : -1;
  }

  private String replaced(String text, Pattern compiled, List<Piece> pieces) {
    Matcher matcher = compiled.matcher(new InterruptibleText(text, tick));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    while (matcher.find()) {
      result.append(text, copied, matcher.start());
      copied = matcher.end();
      for (Piece piece : pieces) {
        tick.run();
        result.append(piece.text());
        if (piece.group() >= 0 && matcher.start(piece.group()) >= 0) {
          result.append(text, matcher.start(piece.group()), matcher.end(piece.group()));
        }
        checkGrowth(result.length(), text);
      }
    }
    checkGrowth(result.append(text, copied, text.length()).length(), text);
    return result.toString();
  }

  private void checkGrowth(int length, String original) {
    if (length > original.length()) {
      limits.checkLength("REPLACE", length);
    }
  }

  /** The pattern of a call, or null if it or its flags are wrong. The last one is remembered. */
  private @Nullable Pattern pattern(List<NodeValue> arguments, int flagsAt) {
    NodeValue flags = flagsAt < arguments.size() ? arguments.get(flagsAt) : NodeValue.nvEmptyString;
    if (!arguments.get(1).isString() || !flags.isString()) {
      return null;
    }
    List<String> wanted = List.of(arguments.get(1).getString(), flags.getString());
    if (!wanted.equals(source)) {
      source = wanted;
      try {
        pattern = XPathRegex.compile(wanted.get(0), wanted.get(1));
      } catch (PatternSyntaxException e) {
        pattern = null;
      }
    }
    return pattern;
  }

  /** Java's matcher recurses for each round of a repeated group. */
  private static NodeValue withEnoughStack(Supplier<NodeValue> match) {
    try {
      return match.get();
    } catch (StackOverflowError e) {
      return onLargeStack(match);
    }
  }

  private static NodeValue onLargeStack(Supplier<NodeValue> match) {
    try {
      return LargeStack.get(match);
    } catch (StackOverflowError e) {
      throw new BadInputException(
          "a regular expression repeats a group too often for a text this long;"
              + " a class such as [ab]* has no such limit");
    }
  }
}
