package org.rdfpath.jobs.sparql.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.lang.sparql_11.ParseException;
import org.apache.jena.sparql.lang.sparql_11.Token;
import org.apache.jena.sparql.modify.UpdateRequestSink;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.update.UpdateRequest;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.functions.LargeStack;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.parser.QueryException;
import org.rdfpath.store.error.BadInputException;

/**
 * Jena's parser of SPARQL 1.1 Update, made to note where each operation stands and what the text of
 * its WHERE is. That text becomes a SELECT, since a query reaches its tasks as text.
 */
public final class UpdateParser extends SparqlParser {
  private static final Set<Integer> OPERATIONS =
      Set.of(
          INSERT,
          INSERT_DATA,
          DELETE,
          DELETE_DATA,
          DELETE_WHERE,
          WITH,
          LOAD,
          CLEAR,
          DROP,
          CREATE,
          ADD,
          MOVE,
          COPY);
  private static final Set<Integer> QUERIES = Set.of(SELECT, ASK, CONSTRUCT, DESCRIBE);

  private final String text;
  private final UpdateRequest request = new UpdateRequest();
  private final List<UpdateOperation> operations = new ArrayList<>();

  /** The token before the operation that is being read, or null between operations. */
  private @Nullable Token before;

  private UpdateParser(String text) {
    super(text, SizeLimits.TRUSTED);
    this.text = text;
  }

  /** The operations of a request, which may use {@code prefixes} without declaring them. */
  public static List<UpdateOperation> parse(String text, String base, Prefixes prefixes) {
    JenaSystem.init();
    // The grammar nests a call for each operation, and one for each subject of a block of data.
    return LargeStack.get(() -> new UpdateParser(text).operations(base, prefixes));
  }

  private List<UpdateOperation> operations(String base, Prefixes prefixes) {
    request.getPrefixMapping().setNsPrefixes(prefixes.namespaces());
    request.setBase(resolved(base));
    setUpdate(request, new UpdateRequestSink(request));
    try {
      read(this::UpdateUnit);
    } catch (QueryException e) {
      throw new SyntaxErrors(text).refused(e);
    } catch (StackOverflowError e) {
      throw SyntaxErrors.tooDeep();
    }
    return operations;
  }

  /** Some of Jena's checks give no place. They fail soon after the token that is at fault. */
  @Override
  BadInputException refused(JenaException e, SyntaxErrors errors) {
    boolean placed = e instanceof QueryParseException parse && parse.getLine() > 0;
    if (placed) {
      return errors.refused(e);
    }
    Token fault = token;
    if (before != null && Set.of(INSERT_DATA, DELETE_DATA).contains(before.next.kind)) {
      fault =
          tokensAfter(before).stream()
              .filter(next -> next.kind == VAR1 || next.kind == VAR2)
              .findFirst()
              .orElse(token);
    }
    return at(fault, String.valueOf(e.getMessage()));
  }

  @Override
  BadInputException unexpected(ParseException e, SyntaxErrors errors) {
    Token found = e.currentToken.next;
    if (before == null && QUERIES.contains(found.kind)) {
      return at(found, "this is a query, which changes nothing; run it with: rdfpath sparql");
    } else if (OPERATIONS.contains(found.kind)) {
      return at(
          found,
          before == null
              ? "expected ';' between two operations"
              : "'"
                  + found.image
                  + "' cannot stand here; the order is WITH, DELETE, INSERT, USING, WHERE");
    } else if (found.kind == EOF
        && before != null
        && Set.of(INSERT, DELETE).contains(before.next.kind)
        && Arrays.stream(e.expectedTokenSequences).anyMatch(next -> next[0] == WHERE)) {
      return at(
          before.next,
          "this operation has no WHERE; for fixed triples, write "
              + (before.next.kind == INSERT ? "INSERT" : "DELETE")
              + " DATA { … }");
    }
    return errors.unexpected(e);
  }

  private BadInputException at(Token place, String problem) {
    return new SyntaxErrors(text)
        .refused(new QueryParseException(problem, place.beginLine, place.beginColumn));
  }

  @Override
  protected void startUpdateOperation() {
    super.startUpdateOperation();
    before = token;
  }

  @Override
  protected void finishUpdateOperation() {
    super.finishUpdateOperation();
    Token first = requireNonNull(before).next;
    operations.add(
        new UpdateOperation(
            request.getOperations().get(operations.size()),
            where(requireNonNull(before)),
            request.getBaseURI(),
            new Prefixes(request.getPrefixMapping().getNsPrefixMap()),
            text,
            first.beginLine,
            first.beginColumn));
    before = null;
  }

  /** The text after the first WHERE of the operation that has just been read. */
  private String where(Token start) {
    return tokensAfter(start).stream()
        .dropWhile(next -> next.kind != WHERE && next.kind != DELETE_WHERE)
        .skip(1)
        .map(next -> next.image)
        .collect(joining(" "));
  }

  /** The tokens that have been read since one. */
  @SuppressWarnings("ReferenceEquality") // Tokens are the links of a list.
  private List<Token> tokensAfter(Token start) {
    List<Token> read = new ArrayList<>();
    for (Token last = start; last != token; last = last.next) {
      read.add(last.next);
    }
    return read;
  }
}
