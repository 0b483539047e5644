package org.rdfpath.jobs.sparql.syntax;

import static java.util.stream.Collectors.joining;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIs;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.lang.sparql_11.JavaCharStream;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11TokenManager;
import org.apache.jena.sparql.lang.sparql_11.Token;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.store.term.RdfTerm;

/** Splits a query into tokens, and notes those within SERVICE, REGEX and REPLACE. */
final class QueryTokens extends SPARQLParser11TokenManager {
  private static final int OUTSIDE = -1;

  private final Set<Token> inPatternCalls = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<List<Token>> services = new ArrayList<>();
  private final SizeLimits limits;
  private int parentheses;
  private int braces;
  private int callDepth = OUTSIDE;
  private int serviceDepth = OUTSIDE;
  private boolean declaresBase;
  private @Nullable Token lastRead;

  QueryTokens(String text, SizeLimits limits) {
    super(new JavaCharStream(new StringReader(text), 1, 1));
    this.limits = limits;
  }

  @Override
  public Token getNextToken() {
    Token token = super.getNextToken();
    lastRead = token;
    declaresBase |= token.kind == BASE;
    if (token.kind >= INTEGER && token.kind <= DOUBLE_NEGATIVE) {
      limits.checkLiteral("the query", token.image, RdfTerm.XSD + "decimal");
    }
    followCalls(token);
    followServices(token);
    return token;
  }

  private void followCalls(Token token) {
    if (callDepth != OUTSIDE) {
      inPatternCalls.add(token);
    } else if (token.kind == REGEX || token.kind == REPLACE) {
      callDepth = parentheses;
    }
    if (token.kind == LPAREN) {
      parentheses++;
    } else if (token.kind == RPAREN && --parentheses == callDepth) {
      callDepth = OUTSIDE;
    }
  }

  private void followServices(Token token) {
    if (token.kind == SERVICE && serviceDepth == OUTSIDE) {
      serviceDepth = braces;
      services.add(new ArrayList<>());
    } else if (token.kind == LBRACE) {
      braces++;
    }
    if (serviceDepth != OUTSIDE && braces > serviceDepth) {
      services.get(services.size() - 1).add(token);
    }
    if (token.kind == RBRACE && --braces == serviceDepth) {
      serviceDepth = OUTSIDE;
    }
  }

  /** The last token that could be read, if any could. */
  @Nullable Token lastRead() {
    return lastRead;
  }

  /** Whether a token stands among the arguments of REGEX or REPLACE. */
  boolean isInPatternCall(Token token) {
    return inPatternCalls.contains(token);
  }

  /** The text of each outermost SERVICE of the query that these tokens were parsed into. */
  List<ServiceText> services(Query query) {
    return services.stream()
        .map(group -> new ServiceText(prologue(group, query), text(group, query)))
        .toList();
  }

  /** Declares the prefixes that are used. A base that the query does not state is a local path. */
  private String prologue(List<Token> group, Query query) {
    return (declaresBase ? "BASE <" + query.getBaseURI() + ">\n" : "")
        + group.stream()
            .filter(token -> token.kind == PNAME_LN || token.kind == PNAME_NS)
            .map(token -> token.image.substring(0, token.image.indexOf(':')))
            .distinct()
            .map(prefix -> "PREFIX " + prefix + ": <" + query.getPrefix(prefix) + ">\n")
            .collect(joining());
  }

  private static String text(List<Token> group, Query query) {
    StringBuilder text = new StringBuilder();
    Token last = null;
    for (Token token : group) {
      if (last != null
          && (last.endLine != token.beginLine || last.endColumn + 1 != token.beginColumn)) {
        text.append(' ');
      }
      text.append(token.kind == IRIref ? absolute(token.image, query) : token.image);
      last = token;
    }
    return text.toString();
  }

  private static String absolute(String bracketed, Query query) {
    String iri = bracketed.substring(1, bracketed.length() - 1);
    try {
      return IRIs.scheme(iri) != null ? bracketed : "<" + query.getBase().resolve(iri) + ">";
    } catch (IRIException malformed) {
      return bracketed;
    }
  }
}
