package org.rdfpath.jobs.sparql.syntax;

import org.apache.jena.query.QueryParseException;
import org.apache.jena.update.Update;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.store.error.BadInputException;

/**
 * One operation of an update request.
 *
 * @param update what Jena made of it; of a WHERE, only {@code where} is used
 * @param where the text of its WHERE pattern with the braces, or empty if it has none
 * @param base what relative IRIs resolve against at this point of the request
 * @param request the text of the whole request, in which it begins at {@code line} and {@code
 *     column}
 */
public record UpdateOperation(
    Update update,
    String where,
    String base,
    Prefixes prefixes,
    String request,
    int line,
    int column) {

  /** An error that points to this operation. */
  public BadInputException error(String problem) {
    return new SyntaxErrors(request).refused(new QueryParseException(problem, line, column));
  }

  /** A notice that names this operation's place. */
  public String notice(String text) {
    return "line " + line + ", column " + column + ": " + text;
  }
}
