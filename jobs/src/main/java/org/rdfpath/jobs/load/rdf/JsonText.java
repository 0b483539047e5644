package org.rdfpath.jobs.load.rdf;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonException;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.store.term.Numbers;

/**
 * Parses JSON for the JSON-LD processor, whose own parsing ignores what follows the first value,
 * and all but the last value of a repeated key.
 */
final class JsonText {
  private static final JsonProvider JSON = JsonProvider.provider();
  private static final JsonParserFactory PARSERS = JSON.createParserFactory(Map.of());
  private static final JsonBuilderFactory BUILDERS = JSON.createBuilderFactory(Map.of());
  private static final Pattern CHARACTER_CODE =
      Pattern.compile("char (3[3-9]|[4-9]\\d|1\\d\\d)\\b");

  /** Sees the strings of a text, and says what the processor gets in their place. */
  interface Strings {
    default String key(String key) {
      return key;
    }

    /** A string that stands under a key, perhaps within arrays. */
    default String value(String key, String text, long line) {
      return text;
    }

    /** Hears that an object has a key for the second time. Its last value stands. */
    default void repeated(String key, long line) {}
  }

  private final JsonParser parser;
  private final long firstLine;
  private final Strings strings;

  private JsonText(JsonParser parser, long firstLine, Strings strings) {
    this.parser = parser;
    this.firstLine = firstLine;
    this.strings = strings;
  }

  /** The object or array of a text that begins at a line of its piece. */
  static JsonStructure parse(String text, long line, Strings strings) {
    try (JsonParser parser = PARSERS.createParser(new StringReader(text))) {
      JsonValue value = new JsonText(parser, line, strings).value(parser.next(), "", 1);
      // Asking for more is what makes the parser refuse any further text.
      if (!parser.hasNext() && value instanceof JsonStructure structure) {
        return structure;
      }
      throw InputError.ofLine("a JSON-LD document is an object or an array").at(line);
    } catch (JsonParsingException e) {
      long within = Math.min(text.lines().count(), Math.max(1, e.getLocation().getLineNumber()));
      String problem = String.valueOf(e.getMessage()).replaceAll(" at \\(line no=[^)]*\\)", "");
      problem =
          CHARACTER_CODE
              .matcher(problem)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          "character '" + (char) Integer.parseInt(code.group(1)) + "'"));
      throw InputError.ofLine("this is not valid JSON: " + problem).at(line + within - 1);
    } catch (JsonException | NoSuchElementException | NumberFormatException e) {
      throw InputError.ofLine("this is not valid JSON: " + e.getMessage()).at(line);
    }
  }

  private JsonValue value(Event event, String key, int depth) {
    if ((event == Event.START_OBJECT || event == Event.START_ARRAY)
        && depth > GuardedTokens.MAX_NESTING) {
      throw error(
          "the JSON nests deeper than the limit of " + GuardedTokens.MAX_NESTING + " levels");
    } else if (event == Event.VALUE_NUMBER && parser.getString().length() > Numbers.MAX_LENGTH) {
      throw error("a number is longer than the limit of " + Numbers.MAX_LENGTH + " characters");
    }
    return switch (event) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> array(key, depth);
      case VALUE_STRING -> JSON.createValue(strings.value(key, parser.getString(), line()));
      default -> parser.getValue();
    };
  }

  private JsonValue object(int depth) {
    JsonObjectBuilder object = BUILDERS.createObjectBuilder();
    Set<String> keys = new HashSet<>();
    while (parser.next() != Event.END_OBJECT) {
      String key = parser.getString();
      if (!keys.add(key)) {
        strings.repeated(key, line());
      }
      object.add(strings.key(key), value(parser.next(), key, depth + 1));
    }
    return object.build();
  }

  private JsonValue array(String key, int depth) {
    JsonArrayBuilder array = BUILDERS.createArrayBuilder();
    for (Event event = parser.next(); event != Event.END_ARRAY; event = parser.next()) {
      array.add(value(event, key, depth + 1));
    }
    return array.build();
  }

  private long line() {
    return firstLine + parser.getLocation().getLineNumber() - 1;
  }

  private InputError error(String problem) {
    return InputError.ofLine(problem).at(line());
  }
}
