package org.rdfpath.parser;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java_cup.runtime.DefaultSymbolFactory;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;

/** Parses queries. */
public final class QueryParser {
  /** The most characters in a query. */
  public static final int MAX_LENGTH = 65_536;

  /** The deepest that parentheses, brackets and braces nest. */
  public static final int MAX_NESTING = 32;

  /** The largest {@code n} in {@code step(n)} and {@code step(m..n)}. */
  public static final int MAX_REPEAT = 10_000;

  /** The names of the functions that can end a query. */
  public static final List<String> RESULT_FUNCTIONS = ResultChain.FUNCTIONS;

  /** Advice for those who take {@code >} for a comparison. */
  public static final String HOW_TO_COMPARE =
      "to compare numbers, write [edge = min(…)] or [edge = max(…)]";

  /** A token of each kind that an error may offer; the text is how the error names it. */
  private static final List<Token> OFFERS =
      List.of(
          new Token(Terminals.QUOTED, "a name", -1),
          new Token(Terminals.WORD, "a number", -1),
          new Token(Terminals.IRI, "an <IRI>", -1),
          new Token(Terminals.TEST, "a test such as equals(…)", -1),
          new Token(Terminals.FUNCTION, "a result function such as count()", -1),
          new Token(Terminals.START_MARK, "'::'", -1),
          new Token(Terminals.THEN, "'>'", -1),
          new Token(Terminals.STAR, "'*'", -1),
          new Token(Terminals.BACKWARD, "'^'", -1),
          new Token(Terminals.BAR, "'|'", -1),
          new Token(Terminals.IS, "'='", -1),
          new Token(Terminals.COMMA, "','", -1),
          new Token(Terminals.DOT, "'.'", -1),
          new Token(Terminals.RANGE, "'..'", -1),
          new Token(Terminals.OPEN, "'('", -1),
          new Token(Terminals.CLOSE, "')'", -1),
          new Token(Terminals.OPEN_SQUARE, "'['", -1),
          new Token(Terminals.CLOSE_SQUARE, "']'", -1),
          new Token(Terminals.OPEN_CURLY, "'{'", -1),
          new Token(Terminals.CLOSE_CURLY, "'}'", -1),
          new Token(Terminals.AS, "'as'", -1),
          new Token(Terminals.AND, "'and'", -1),
          new Token(Terminals.OR, "'or'", -1),
          new Token(Terminals.EOF, "the end of the query", -1));

  private final QueryText query;

  private QueryParser(QueryText query) {
    this.query = query;
  }

  /**
   * The syntax tree of a query.
   *
   * @throws QueryException if the text is not a query, or is past a limit
   */
  public static Query parse(String text) {
    QueryText query = new QueryText(text);
    if (text.length() > MAX_LENGTH) {
      throw query.error(
          MAX_LENGTH, "the query is longer than the limit of " + MAX_LENGTH + " characters");
    }
    QueryParser parser = new QueryParser(query);
    List<Token> tokens = Keywords.assignRoles(parser.lex());
    try {
      return parser.parse(tokens);
    } catch (UnexpectedToken unexpected) {
      throw parser.syntaxError(tokens, unexpected.token);
    }
  }

  // CUP's only factory without positions of its own is the deprecated one.
  @SuppressWarnings("deprecation")
  private Query parse(List<Token> tokens) {
    Iterator<Token> rest = tokens.iterator();
    Scanner scanner =
        () -> {
          Token token =
              rest.hasNext() ? rest.next() : new Token(Terminals.EOF, "", query.text().length());
          return new Symbol(token.terminal(), token);
        };
    Grammar grammar = new Grammar(scanner, new DefaultSymbolFactory());
    grammar.trees = new Trees(query);
    try {
      return (Query) grammar.parse().value;
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException("the grammar's actions throw no checked exception", e);
    }
  }

  private List<Token> lex() {
    Lexer lexer = new Lexer(new StringReader(query.text()), query);
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    try {
      for (Token token = lexer.next(); !token.isAnyOf(Terminals.EOF); token = lexer.next()) {
        depth += token.isAnyOf(Terminals.OPEN, Terminals.OPEN_SQUARE, Terminals.OPEN_CURLY) ? 1 : 0;
        depth -=
            token.isAnyOf(Terminals.CLOSE, Terminals.CLOSE_SQUARE, Terminals.CLOSE_CURLY) ? 1 : 0;
        if (depth > MAX_NESTING) {
          throw query.error(
              token.offset(),
              "the query nests deeper than the limit of " + MAX_NESTING + " levels");
        }
        tokens.add(token);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    tokens.add(new Token(Terminals.EOF, "", query.text().stripTrailing().length()));
    return tokens;
  }

  /** Finds what was expected by trying each kind of token in place of the one that failed. */
  private QueryException syntaxError(List<Token> tokens, Token found) {
    List<Token> before = tokens.subList(0, tokens.indexOf(found));
    List<Token> fitting =
        new ArrayList<>(OFFERS.stream().filter(offer -> fits(before, offer)).toList());
    if (fitting.contains(OFFERS.get(0))) {
      fitting.removeIf(offer -> offer.isAnyOf(Terminals.WORD, Terminals.IRI));
    }
    String expected = Spelling.oneOf(fitting.stream().map(Token::text).toList());
    String actual =
        found.isAnyOf(Terminals.EOF) ? "the query ends" : "found '" + found.text() + "'";
    return query.error(
        found.offset(), "expected " + expected + ", but " + actual + advice(before, found));
  }

  /** What was probably meant by a habit from SQL or SPARQL. */
  private static String advice(List<Token> before, Token found) {
    Token last = before.isEmpty() ? found : before.get(before.size() - 1);
    if (found.isAnyOf(Terminals.CLOSE)
        && before.size() >= 2
        && before.get(before.size() - 2).isAnyOf(Terminals.SELECT)) {
      return "; name the columns, as in select(start, end, end > name)";
    }
    if (found.isAnyOf(Terminals.START)) {
      return "; write equals(start())";
    }
    if (last.isAnyOf(Terminals.THEN) && found.isAnyOf(Terminals.IS)) {
      return "; " + HOW_TO_COMPARE;
    }
    if (before.size() >= 3 && before.get(before.size() - 3).isAnyOf(Terminals.NAMED)) {
      return found.isAnyOf(Terminals.EOF) ? "" : "; put a name of several words in quotes";
    }
    if (found.isAnyOf(Terminals.OPEN_CURLY)
        && last.isAnyOf(Terminals.CLOSE, Terminals.CLOSE_SQUARE)) {
      return "; {…} follows an edge, and stands before its repeat";
    }
    boolean afterEdge =
        before.stream().anyMatch(token -> token.isAnyOf(Terminals.START_MARK))
            && last.isAnyOf(Terminals.WORD, Terminals.PREFIXED, Terminals.IRI, Terminals.CLOSE);
    return afterEdge && found.text().matches("[*+]") ? "; to repeat a step, write edge(*)" : "";
  }

  private boolean fits(List<Token> before, Token offer) {
    try {
      parse(Trees.append(before, offer));
      return true;
    } catch (UnexpectedToken unexpected) {
      return !unexpected.token.equals(offer);
    } catch (QueryException checkedAfterTheGrammarTookIt) {
      return true;
    }
  }
}
