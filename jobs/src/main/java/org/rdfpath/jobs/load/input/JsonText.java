package org.rdfpath.jobs.load.input;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.Map;
import java.util.NoSuchElementException;

/**
 * Parses JSON for the JSON-LD processor, whose own parsing ignores what follows the first value.
 */
final class JsonText {
  private static final JsonParserFactory PARSERS = Json.createParserFactory(Map.of());

  private JsonText() {}

  /** The object or array of a text that begins at a line of its piece. */
  static JsonStructure parse(String text, long line) {
    try {
      check(text, line);
      try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
        parser.next();
        JsonValue value = parser.getValue();
        if (value instanceof JsonStructure structure) {
          return structure;
        }
        throw Flaw.ofLine("a JSON-LD document is an object or an array").at(line);
      }
    } catch (JsonParsingException e) {
      long within = Math.min(text.lines().count(), Math.max(1, e.getLocation().getLineNumber()));
      String problem = String.valueOf(e.getMessage()).replaceAll(" at \\(line no=[^)]*\\)", "");
      throw Flaw.ofLine("this is not valid JSON: " + problem).at(line + within - 1);
    } catch (JsonException | NoSuchElementException | NumberFormatException e) {
      throw Flaw.ofLine("this is not valid JSON: " + e.getMessage()).at(line);
    }
  }

  /** Goes through the whole text without recursion, which all later steps use. */
  private static void check(String text, long line) {
    try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
      int depth = 0;
      while (parser.hasNext()) {
        switch (parser.next()) {
          case START_ARRAY, START_OBJECT -> depth++;
          case END_ARRAY, END_OBJECT -> depth--;
          default -> {}
        }
        if (depth > GuardedTokens.MAX_NESTING) {
          throw Flaw.ofLine(
                  "the JSON nests deeper than the limit of "
                      + GuardedTokens.MAX_NESTING
                      + " levels")
              .at(line + parser.getLocation().getLineNumber() - 1);
        }
      }
    }
  }
}
