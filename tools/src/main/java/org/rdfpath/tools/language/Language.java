package org.rdfpath.tools.language;

import java.util.regex.Pattern;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.jobs.sparql.syntax.SyntaxErrors;
import org.rdfpath.parser.QueryException;
import org.rdfpath.parser.QueryParser;
import org.rdfpath.store.error.BadInputException;

/** The two query languages, told apart by a query's first word. */
public enum Language {
  RDFPATH("query"),
  SPARQL("sparql");

  /** How a text stands to its language. */
  public enum Standing {
    WHOLE,
    UNFINISHED,
    WRONG
  }

  private static final Pattern PROLOGUE =
      Pattern.compile("(?i)(?:\\s++|#.*+|PREFIX\\s+[^\\s:]*\\s*:\\s*<[^>]*>|BASE\\s*<[^>]*>)*+");

  /** RDFPath reserves no word, so one of these before its {@code ::} or a condition is a node. */
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)(SELECT|ASK|CONSTRUCT|DESCRIBE|INSERT|DELETE)(?=[\\s{*?$(<]|$)(?!\\s*(::|\\[))");

  private final String command;

  Language(String command) {
    this.command = command;
  }

  public static Language of(String query) {
    return KEYWORD.matcher(afterPrologue(query)).lookingAt() ? SPARQL : RDFPATH;
  }

  /** Whether a SPARQL query gives triples. */
  public static boolean givesGraph(String query) {
    return afterPrologue(query).matches("(?is)(CONSTRUCT|DESCRIBE).*");
  }

  /** Whether a query is plainly in the other language, so that this one's parser would puzzle. */
  public boolean isPlainlyNot(String query) {
    return this == RDFPATH
        ? of(query) == SPARQL && !isRdfPath(query)
        : of(query) == RDFPATH && isRdfPath(query);
  }

  /** Refuses a query that is plainly in the other language. */
  public void require(String query) {
    if (isPlainlyNot(query)) {
      throw new BadInputException(
          "this is "
              + (this == RDFPATH ? "a SPARQL" : "an RDFPath")
              + " query; run it with: rdfpath "
              + of(query).command);
    }
  }

  private static boolean isRdfPath(String query) {
    try {
      QueryParser.parse(query);
      return true;
    } catch (QueryException e) {
      return false;
    }
  }

  /** What follows the comments and the declarations of prefixes. */
  public static String afterPrologue(String query) {
    return PROLOGUE.matcher(query).replaceFirst("");
  }

  /** The command that runs its queries. */
  public String command() {
    return command;
  }

  public static Standing standing(String query, Prefixes prefixes) {
    if (afterPrologue(query).isEmpty()) {
      return Standing.UNFINISHED;
    }
    try {
      if (of(query) == RDFPATH) {
        QueryParser.parse(query);
      } else {
        PreparedQuery.parse(query, "urn:any", prefixes);
      }
      return Standing.WHOLE;
    } catch (QueryException | BadInputException e) {
      return isUnfinished(query, e) ? Standing.UNFINISHED : Standing.WRONG;
    } catch (RuntimeException | StackOverflowError e) {
      // Its command will meet the same failure and report it, and the shell will go on.
      return Standing.WRONG;
    }
  }

  /** Whether more text may mend what a parser has found wrong with a query. */
  public static boolean isUnfinished(String query, RuntimeException fault) {
    if (fault instanceof QueryException ofPath) {
      return ofPath.isAtEnd();
    }
    boolean awaitsGrouping = query.stripTrailing().endsWith("}");
    String problem = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    return problem.endsWith(SyntaxErrors.ENDS_EARLY)
        || (awaitsGrouping && problem.contains("Non-group key"));
  }
}
