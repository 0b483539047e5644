package org.rdfpath.jobs.load.rdf;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.NoSuchElementException;
import java.util.Set;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.store.term.RdfTerm;

/**
 * Stands between Jena's tokenizer and its strict, recursive parsers. It bounds their depth, and
 * mends the dot after a directive with a warning.
 *
 * <p>The parsers look one token ahead, so when one asks for a token it has accepted the last.
 */
final class GuardedTokens implements Tokenizer {
  /** The deepest that blank nodes, lists and reified triples nest in Turtle and TriG. */
  static final int MAX_NESTING = 200;

  private static final Set<TokenType> STATEMENT_ENDS =
      EnumSet.of(TokenType.DOT, TokenType.LBRACE, TokenType.RBRACE);
  private static final Set<TokenType> STATEMENT_STARTS =
      EnumSet.of(
          TokenType.IRI,
          TokenType.PREFIXED_NAME,
          TokenType.BNODE,
          TokenType.LBRACKET,
          TokenType.LT2,
          TokenType.DIRECTIVE);

  private final Tokenizer tokens;
  private final JenaBridge bridge;
  private final IORunnable nextStatement;
  private @Nullable Token directive;
  private @Nullable Token ready;
  private boolean directiveEnded;
  private boolean lastEndsDirective;
  private int depth;
  private int openTriples;
  private @Nullable Token last;
  private @Nullable Token beforeLast;

  /** {@code nextStatement} hears when what follows a statement's dot begins like another. */
  GuardedTokens(Tokenizer tokens, JenaBridge bridge, IORunnable nextStatement) {
    this.tokens = tokens;
    this.bridge = bridge;
    this.nextStatement = nextStatement;
  }

  /** Whether the last token ended a statement or a directive, or began or ended a graph. */
  boolean isBetweenStatements() {
    return last == null
        || (depth == 0 && STATEMENT_ENDS.contains(last.getType()))
        || (last.hasType(TokenType.IRI) && lastEndsDirective);
  }

  boolean isOutsideBrackets() {
    return depth == 0;
  }

  boolean hasClosedTooMany() {
    return depth < 0;
  }

  /** Whether the last token begins its line, and could begin a statement. */
  boolean isAtLineStart() {
    return last != null && last.getColumn() == 1 && STATEMENT_STARTS.contains(last.getType());
  }

  @Override
  public boolean hasNext() {
    if (ready == null && directiveEnded) {
      mendDot(requireNonNull(directive));
    }
    if (ready == null && tokens.hasNext()) {
      ready = withBooleanSpelledOut(inspected(tokens.next()));
    }
    return ready != null;
  }

  private void mendDot(Token ended) {
    directive = null;
    directiveEnded = false;
    boolean wanted = ended.hasType(TokenType.DIRECTIVE);
    if (wanted != (tokens.hasNext() && tokens.peek().hasType(TokenType.DOT))) {
      bridge
          .getErrorHandler()
          .warning(
              wanted ? "no dot after @" + ended.getImage() : "a dot after " + ended.getImage(),
              ended.getLine(),
              ended.getColumn());
      if (wanted) {
        ready = new Token(ended.getLine(), ended.getColumn()).setType(TokenType.DOT);
      } else {
        tokens.next();
      }
    }
  }

  private Token inspected(Token token) {
    if (followsStatement(token)) {
      Uncheck.run(nextStatement);
    }
    beforeLast = last;
    last = token;
    switch (token.getType()) {
      case LBRACKET, LPAREN, LT2, L_TRIPLE, L_ANN -> depth++;
      case RBRACKET, RPAREN, GT2, R_TRIPLE, R_ANN -> depth--;
      case DIRECTIVE, KEYWORD ->
          directive = token.getImage().matches("(?i)prefix|base") ? token : null;
      case IRI -> directiveEnded = directive != null;
      default -> {}
    }
    lastEndsDirective = directiveEnded;
    if (depth > MAX_NESTING) {
      refuse(
          token,
          "blank nodes, lists and triples nest deeper than the limit of "
              + MAX_NESTING
              + " levels");
    }
    return token;
  }

  /** Jena does not take {@code true} or {@code false} inside a reified triple or a triple term. */
  private Token withBooleanSpelledOut(Token token) {
    switch (token.getType()) {
      case LT2, L_TRIPLE -> openTriples++;
      case GT2, R_TRIPLE -> openTriples--;
      case KEYWORD -> {
        if (openTriples > 0 && token.getImage().matches("true|false")) {
          Token datatype = new Token(token.getLine(), token.getColumn());
          datatype.setType(TokenType.IRI).setImage(RdfTerm.XSD + "boolean");
          token.setType(TokenType.LITERAL_DT).setSubToken2(datatype);
        }
      }
      default -> {}
    }
    return token;
  }

  /** A dot with no space on either side may be part of a broken name. */
  private boolean followsStatement(Token token) {
    return last != null
        && last.hasType(TokenType.DOT)
        && STATEMENT_STARTS.contains(token.getType())
        && (token.getLine() > last.getLine()
            || token.getColumn() > last.getColumn() + 1
            || (beforeLast != null && beforeLast.hasType(TokenType.IRI)));
  }

  private void refuse(Token token, String problem) {
    throw InputError.ofLine(problem).at(bridge.lineInPiece(token.getLine()));
  }

  @Override
  public Token next() {
    Token token = peek();
    if (token == null) {
      throw new NoSuchElementException();
    }
    ready = null;
    return token;
  }

  @Override
  public @Nullable Token peek() {
    return hasNext() ? ready : null;
  }

  @Override
  public boolean eof() {
    return !hasNext();
  }

  @Override
  public long getLine() {
    return tokens.getLine();
  }

  @Override
  public long getColumn() {
    return tokens.getColumn();
  }

  @Override
  public void close() {
    tokens.close();
  }
}
