package org.rdfpath.jobs.functions;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.RegexEngine;

final class XPathRegex {
  private XPathRegex() {}

  static Pattern compile(String pattern, String flags) {
    try {
      return RegexEngine.makePattern("REGEX", pattern, flags);
    } catch (ExprEvalException e) {
      throw new PatternSyntaxException(e.getMessage(), pattern, -1);
    }
  }
}
