package org.rdfpath.jobs.sparql.syntax;

import static org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants.EOF;
import static org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants.EQ;
import static org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants.INTEGER;
import static org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants.IRIref;
import static org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants.KW_A;
import static org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants.STR;
import static org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants.VAR1;
import static org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants.tokenImage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.sparql.lang.sparql_11.ParseException;
import org.apache.jena.sparql.lang.sparql_11.Token;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.hints.NearestNames;
import org.rdfpath.parser.QueryText;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/**
 * Words the errors of Jena's parser for a query's author. In place of a list of every token that
 * could have come next, each is one sentence, with the line of the query and a caret below it.
 */
public record SyntaxErrors(String query) {
  /** What an error says if more text could mend it. */
  public static final String ENDS_EARLY = "but the query ends";

  private static final Set<String> UPDATES =
      Set.of("INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "ADD", "MOVE", "COPY", "WITH");
  private static final Set<String> AGGREGATES =
      Set.of("COUNT", "SUM", "AVG", "MIN", "MAX", "SAMPLE", "GROUP_CONCAT");
  private static final List<String> CLOSERS = List.of("'.'", "';'", "','", "')'", "']'", "'}'");
  private static final Pattern SPACE = Pattern.compile("(?:\\s++|#.*+)*+");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\w-]*+(?!:)");
  private static final int MAX_LISTED = 8;
  private static final int MAX_QUOTED = 40;

  /** The refusal of a query whose parts lie too deep inside each other for a thread's stack. */
  public static BadInputException tooDeep() {
    return new BadInputException(
        "the query nests too deep: each bracket is a level, and so is each further OPTIONAL, MINUS,"
            + " step of a path or arithmetic operator in a row");
  }

  /** The error for a token that the grammar does not allow where it stands. */
  public BadInputException unexpected(ParseException e) {
    Token found = e.currentToken.next;
    Set<Integer> expected = new TreeSet<>();
    Arrays.stream(e.expectedTokenSequences).forEach(sequence -> expected.add(sequence[0]));
    String wanted = "expected " + Spelling.oneOf(described(expected)) + ", ";
    if (found.kind == EOF) {
      return at(query.stripTrailing().length(), wanted + ENDS_EARLY);
    }
    int offset = offset(found.beginLine, found.beginColumn);
    String word = found.image.split("\\W", -1)[0].toUpperCase(Locale.ROOT);
    String plain =
        wanted + "but found '" + StringUtils.abbreviate(found.image, "…", MAX_QUOTED) + "'";
    return commonSlip(offset)
        .orElseGet(
            () -> {
              if (UPDATES.contains(word)) {
                return at(
                    offset,
                    "this is an update, and a query only reads a store; run it with: rdfpath update");
              }
              return at(
                  offset,
                  AGGREGATES.contains(word) ? plain + "; write (" + word + "(…) AS ?name)" : plain);
            });
  }

  /** The error for text that is no token, after the last one that was read, if any was. */
  public BadInputException unreadable(@Nullable Token last) {
    int end = last == null ? 0 : Math.min(query.length(), offset(last.endLine, last.endColumn) + 1);
    Matcher space = SPACE.matcher(query).region(end, query.length());
    int offset = space.lookingAt() ? space.end() : end;
    String rest = query.substring(offset);
    if (rest.startsWith("\"") || rest.startsWith("'")) {
      return at(offset, unreadableString(offset, last));
    }
    return commonSlip(offset)
        .orElseGet(
            () ->
                at(
                    offset,
                    rest.isEmpty()
                        ? "expected more, " + ENDS_EARLY
                        : "'" + Character.toString(rest.codePointAt(0)) + "' cannot stand here"));
  }

  private String unreadableString(int offset, @Nullable Token last) {
    String quote = query.substring(offset, offset + 1);
    // The first two quotes of a long string that is not closed were read as an empty string.
    boolean isLong = last != null && query.startsWith(quote.repeat(3), offset - 2);
    String rest = query.substring(offset + 1);
    String text = StringUtils.substringBefore(rest.replaceAll("\\\\[tbnrf\"'\\\\]", ""), quote);
    if (text.contains("\\")) {
      return "this string has a backslash that escapes nothing; write two, as in \"\\\\d\"";
    }
    return isLong
        ? "expected the end of this string, " + ENDS_EARLY
        : "this string has no closing quote";
  }

  /** The error for one of Jena's own checks. */
  public BadInputException refused(Exception e) {
    if (e.getMessage() == null) {
      return tooDeep();
    }
    String problem = e.getMessage().strip().replaceAll("\\s*\n\\s*", " ");
    if (!(e instanceof QueryParseException placed) || placed.getLine() < 1) {
      return new BadInputException(problem);
    }
    return at(
        offset(placed.getLine(), placed.getColumn()),
        problem
            .replaceFirst("^Line \\d+, column \\d+: ", "")
            .replaceFirst(
                "^Unresolved prefixed name: ([^:]*:).*",
                "the prefix '$1' is unknown; declare it with PREFIX $1 <…>"));
  }

  private Optional<BadInputException> commonSlip(int offset) {
    for (int from = Math.max(0, offset - 1); from <= offset; from++) {
      if (query.startsWith("{|", from) || query.startsWith("<<", from)) {
        return Optional.of(
            at(
                from,
                (query.startsWith("{|", from) ? "{| … |}" : "<< … >>")
                    + " is SPARQL 1.2, which is not read; match an edge's statement as in"
                    + " [] rdf:subject ?s ; rdf:predicate ?p ; rdf:object ?o ; :since ?year"));
      }
    }
    // The lexer takes a keyword off the front of a word, so that "age" fails after its "a".
    int start = offset;
    while (start > 0 && Character.isLetter(query.charAt(start - 1))) {
      start--;
    }
    boolean endsAName = start > 0 && "?$:@_".indexOf(query.charAt(start - 1)) >= 0;
    Matcher word = WORD.matcher(query).region(endsAName ? offset : start, query.length());
    return word.lookingAt()
            && word.end() > offset
            && !keywords().contains(word.group().toUpperCase(Locale.ROOT))
        ? Optional.of(at(word.start(), noKeyword(word.group())))
        : Optional.empty();
  }

  private static String noKeyword(String word) {
    String shown = StringUtils.abbreviate(word, "…", MAX_QUOTED);
    List<String> offers =
        new ArrayList<>(
            NearestNames.among(
                    keywords().stream().map(RdfTerm::iri),
                    word,
                    word.length() > 5 ? 2 : 1,
                    RdfTerm::value)
                .stream()
                .limit(1)
                .toList());
    if (offers.isEmpty()) {
      return "'"
          + shown
          + "' is no keyword; a name needs a prefix, as in :"
          + shown
          + ", or is a whole <IRI>";
    } else if (!word.equals(word.toUpperCase(Locale.ROOT))) {
      offers.add("the name :" + shown);
    }
    return "'" + shown + "' is no keyword" + NearestNames.didYouMean(offers);
  }

  private static List<String> keywords() {
    return IntStream.range(0, tokenImage.length)
        .mapToObj(SyntaxErrors::spelled)
        .filter(text -> text.matches("\\w+"))
        .toList();
  }

  /** A keyword in capitals, a sign in quotes, or nothing for a kind of token such as a number. */
  private static String spelled(int kind) {
    String image = tokenImage[kind];
    if (!image.startsWith("\"")) {
      return "";
    }
    String text = image.substring(1, image.length() - 1);
    return text.matches("\\w+") ? text.toUpperCase(Locale.ROOT) : "'" + text + "'";
  }

  /** What some kinds of token have in common, in a few words. */
  private static List<String> described(Set<Integer> kinds) {
    if (kinds.contains(STR)) {
      return List.of("an expression");
    }
    List<String> fixed =
        kinds.stream().map(SyntaxErrors::spelled).filter(text -> !text.isEmpty()).toList();
    List<String> words = new ArrayList<>();
    boolean isTerm = kinds.contains(IRIref) && kinds.contains(VAR1);
    if (kinds.contains(KW_A)) {
      words.add("a predicate");
    } else if (isTerm) {
      words.addAll(List.of("a term", "a variable"));
    } else if (kinds.contains(EQ)) {
      words.add("an operator");
    } else if (kinds.contains(VAR1) || kinds.contains(IRIref) || kinds.contains(INTEGER)) {
      words.add(
          kinds.contains(VAR1) ? "a variable" : kinds.contains(IRIref) ? "an IRI" : "a number");
    }
    boolean few = fixed.size() <= MAX_LISTED && !isTerm && !kinds.contains(KW_A);
    words.addAll(few ? fixed : CLOSERS.stream().filter(fixed::contains).toList());
    if (kinds.contains(EOF)) {
      words.add("the end of the query");
    }
    return words.isEmpty() ? List.of("something else") : words;
  }

  private int offset(int line, int column) {
    Matcher breaks = Pattern.compile("\r\n?|\n").matcher(query);
    int start = 0;
    for (int i = 1; i < line && breaks.find(); i++) {
      start = breaks.end();
    }
    return Math.min(query.length(), start + Math.max(0, column - 1));
  }

  private BadInputException at(int offset, String problem) {
    return new BadInputException(
        String.valueOf(new QueryText(query).error(offset, problem).getMessage()));
  }
}
