package org.rdfpath.parser;

import static org.rdfpath.parser.Terminals.AND;
import static org.rdfpath.parser.Terminals.BACKWARD;
import static org.rdfpath.parser.Terminals.CLOSE;
import static org.rdfpath.parser.Terminals.CLOSE_CURLY;
import static org.rdfpath.parser.Terminals.CLOSE_SQUARE;
import static org.rdfpath.parser.Terminals.COMMA;
import static org.rdfpath.parser.Terminals.COST;
import static org.rdfpath.parser.Terminals.DOT;
import static org.rdfpath.parser.Terminals.EOF;
import static org.rdfpath.parser.Terminals.FUNCTION;
import static org.rdfpath.parser.Terminals.IRI;
import static org.rdfpath.parser.Terminals.IS;
import static org.rdfpath.parser.Terminals.NAMESPACE;
import static org.rdfpath.parser.Terminals.NOT;
import static org.rdfpath.parser.Terminals.OF_LIST;
import static org.rdfpath.parser.Terminals.OPEN;
import static org.rdfpath.parser.Terminals.OPEN_CONDITION;
import static org.rdfpath.parser.Terminals.OPEN_CURLY;
import static org.rdfpath.parser.Terminals.OPEN_SQUARE;
import static org.rdfpath.parser.Terminals.OR;
import static org.rdfpath.parser.Terminals.ORDER;
import static org.rdfpath.parser.Terminals.PREFIX;
import static org.rdfpath.parser.Terminals.PREFIXED;
import static org.rdfpath.parser.Terminals.QUOTED;
import static org.rdfpath.parser.Terminals.RANGE;
import static org.rdfpath.parser.Terminals.SELECT;
import static org.rdfpath.parser.Terminals.STAR;
import static org.rdfpath.parser.Terminals.TEST;
import static org.rdfpath.parser.Terminals.THEN;
import static org.rdfpath.parser.Terminals.WORD;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Gives words their roles from their neighbours. No word is reserved, so an edge may be called
 * {@code prefix} or {@code not}; telling the two apart takes more lookahead than LALR(1) has.
 */
final class Keywords {
  private static final Token NOTHING = new Token(EOF, "", 0);

  private final List<Token> tokens;
  private final Deque<Integer> open = new ArrayDeque<>();
  private int conditionDepth;
  private boolean pastStart;

  private Keywords(List<Token> tokens) {
    this.tokens = tokens;
  }

  static List<Token> assignRoles(List<Token> lexed) {
    Keywords keywords = new Keywords(lexed).withFunctionsSplitOff();
    for (int i = 0; i < keywords.tokens.size(); i++) {
      keywords.assignRole(i);
    }
    return keywords.tokens;
  }

  /** Labels may hold dots, so the lexer reads the {@code age.avg} of {@code age.avg()} as one. */
  private Keywords withFunctionsSplitOff() {
    List<Token> split = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = at(i);
      int dot = token.isAnyOf(WORD, PREFIXED) ? token.text().lastIndexOf('.') : -1;
      String last = token.text().substring(dot + 1);
      if (dot > 0
          && at(i + 1).isAnyOf(OPEN)
          && (ResultChain.takesPrecedence(last) || !opensRepeat(i + 1))) {
        split.add(new Token(token.terminal(), token.text().substring(0, dot), token.offset()));
        split.add(new Token(DOT, ".", token.offset() + dot));
        split.add(new Token(WORD, last, token.offset() + dot + 1));
      } else {
        split.add(token);
      }
    }
    return new Keywords(split);
  }

  private void assignRole(int i) {
    Token token = at(i).isAnyOf(WORD) ? at(i).as(roleOfWord(i)) : at(i);
    tokens.set(i, token);
    pastStart |= token.isAnyOf(Terminals.START_MARK);
    // Before the steps, braces hold the starts.
    boolean opensCondition =
        token.isAnyOf(OPEN_SQUARE)
            || (token.isAnyOf(OPEN_CURLY) && (pastStart || conditionDepth > 0));
    if (opensCondition || token.isAnyOf(OPEN)) {
      open.push(i);
      conditionDepth += opensCondition ? 1 : 0;
    } else if (token.isAnyOf(CLOSE, CLOSE_SQUARE, CLOSE_CURLY) && !open.isEmpty()) {
      conditionDepth -= at(open.pop()).isAnyOf(OPEN_SQUARE, OPEN_CURLY) ? 1 : 0;
    } else if (token.isAnyOf(TEST, COST, ORDER, IS, NOT, AND, OR) && conditionDepth > 0) {
      markParenthesesAsConditions();
    }
  }

  /** Parentheses that hold a test or an operator group a condition, not a path. */
  private void markParenthesesAsConditions() {
    for (int i : open) {
      if (!at(i).isAnyOf(OPEN) || !startsCondition(i)) {
        return;
      }
      tokens.set(i, at(i).as(OPEN_CONDITION));
    }
  }

  private int roleOfWord(int i) {
    Token word = at(i);
    if (word.isWord("prefix")
        && (i == 0 || at(i - 1).isAnyOf(IRI))
        && open.isEmpty()
        && (at(i + 1).isAnyOf(NAMESPACE) || at(i + 2).isAnyOf(NAMESPACE))) {
      return PREFIX;
    }
    if (at(i - 1).isAnyOf(DOT) && at(i + 1).isAnyOf(OPEN)) {
      return word.isWord("select") ? SELECT : FUNCTION;
    }
    if (isAmongColumns()) {
      if (at(i + 1).isAnyOf(OPEN)
          && at(i - 1).isAnyOf(OPEN, COMMA)
          && !opensRepeat(i + 1)
          && !word.isWord("named")) {
        return OF_LIST;
      } else if (word.isWord("as") && endsOperand(i - 1)) {
        return Terminals.AS;
      }
    }
    if (word.isWord("named") && at(i + 1).isAnyOf(OPEN) && (isNode(i) || !opensRepeat(i + 1))) {
      return Terminals.NAMED;
    }
    if (at(i - 1).isAnyOf(QUOTED) && word.text().startsWith("@")) {
      return Terminals.LANGUAGE;
    }
    if (conditionDepth == 0) {
      return WORD;
    }
    if (endsOperand(i - 1)) {
      return word.isWord("or") ? OR : word.isWord("and") ? AND : WORD;
    }
    if (word.isWord("start") && at(i + 1).isAnyOf(OPEN) && at(i + 2).isAnyOf(CLOSE)) {
      return Terminals.START;
    }
    if (word.isWord("not") && startsCondition(i) && startsOperand(i + 1)) {
      return NOT;
    }
    if (startsCondition(i) && at(i + 1).isAnyOf(OPEN) && !opensRepeat(i + 1)) {
      if (word.isWord("cost")) {
        return COST;
      } else if (word.isWord("increasing") || word.isWord("decreasing")) {
        return ORDER;
      }
    }
    return isTest(i) ? TEST : WORD;
  }

  /** Whether the innermost parentheses are those of {@code select} or of a function in it. */
  private boolean isAmongColumns() {
    return !open.isEmpty() && at(open.element() - 1).isAnyOf(SELECT, OF_LIST);
  }

  private boolean endsOperand(int i) {
    return at(i)
        .isAnyOf(WORD, QUOTED, PREFIXED, NAMESPACE, IRI, STAR, CLOSE, CLOSE_SQUARE, CLOSE_CURLY);
  }

  /** Where an edge may stand, {@code named(2)} repeats the edge so called. */
  private boolean isNode(int i) {
    return (!pastStart && conditionDepth == 0)
        || at(i - 1).isAnyOf(COMMA)
        || (at(i - 1).isAnyOf(OPEN) && at(i - 2).isAnyOf(TEST, FUNCTION));
  }

  private boolean startsCondition(int i) {
    return at(i - 1).isAnyOf(OPEN_SQUARE, OPEN_CURLY, OPEN, OPEN_CONDITION, NOT, AND, OR);
  }

  private boolean startsOperand(int i) {
    return at(i).isAnyOf(WORD, QUOTED, PREFIXED, IRI, STAR, BACKWARD)
        || (at(i).isAnyOf(OPEN) && !opensRepeat(i));
  }

  /** {@code [min(2)]} is a test; {@code [min(2) = equals(x)]} follows an edge twice. */
  private boolean isTest(int i) {
    if (!at(i + 1).isAnyOf(OPEN)) {
      return false;
    }
    if (at(i - 1).isAnyOf(IS)) {
      return true;
    }
    if (!startsCondition(i)) {
      return false;
    }
    return !opensRepeat(i + 1)
        || (Spelling.constant(TestFunction.class, at(i).text()).isPresent()
            && !at(i + 2).isAnyOf(STAR)
            && at(i + 3).isAnyOf(CLOSE)
            && !at(i + 4).isAnyOf(IS, THEN, DOT, OPEN_SQUARE, Terminals.BAR));
  }

  private boolean opensRepeat(int i) {
    return isDigits(at(i + 1))
        ? at(i + 2).isAnyOf(CLOSE, RANGE)
        : at(i + 1).isAnyOf(STAR) && (at(i + 2).isAnyOf(CLOSE) || isDigits(at(i + 2)));
  }

  static boolean isDigits(Token token) {
    return token.isAnyOf(WORD) && token.text().chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private Token at(int i) {
    return i >= 0 && i < tokens.size() ? tokens.get(i) : NOTHING;
  }
}
