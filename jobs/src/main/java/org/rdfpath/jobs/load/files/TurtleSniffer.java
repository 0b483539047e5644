package org.rdfpath.jobs.load.files;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.text.TurtleScanner;

/** Tells N-Triples, N-Quads, Turtle, TriG and Notation3 apart by the punctuation of some lines. */
final class TurtleSniffer {
  private static final String NODE = "(<>|_:[^\\s<\"]++)\\s*+";
  private static final String TRIPLE =
      NODE + "<>\\s*+(<>|_:[^\\s<\"]*[^\\s<\".]|\"\"(@[\\w-]++|\\^\\^<>)?)\\s*+";
  private static final Pattern TRIPLE_LINE = Pattern.compile(TRIPLE + "\\.");
  private static final Pattern QUAD_LINE = Pattern.compile(TRIPLE + "(<>|_:\\S+?)\\s*+\\.");
  private static final Pattern DIRECTIVE =
      Pattern.compile("@?(?i:prefix\\s*+[^\\s:]*+:|base)\\s*+<>|@?(?i:version)\\s*+\"\"");
  private static final Pattern STATEMENT = Pattern.compile("(<>|<<|_:|\\[).*[.;,]");

  /** A brace where a statement begins, after at most a graph's name, and then the closing one. */
  private static final Pattern GRAPH =
      Pattern.compile(
          "(\\A|[.}]\\s|>\\n)\\s*+((?i:graph)\\s++)?(<>|\\[\\s*+]|[\\w-]*+:[^\\s{]*+)?\\s*+"
              + "\\{(\\s*+}|\\s*+(<>|\\[|[\\w-]*+:\\S*+)\\s)");

  private static final String TERM = "(a|<>|\"\"|[\\w-]*+:[\\w-]*+)";

  /** An implication, a directive of Notation3, or a formula as a subject. */
  private static final Pattern RULE =
      Pattern.compile(
          "}\\s*+(=>|<=|log:implies)|^(=>|<=)\\s*+(\\{|$)|^@(forAll|forSome|keywords)\\b"
              + ("|(^|[\\s.])}\\s++" + TERM + "\\s++" + TERM + "\\s*+[.;]$"));

  private final StringBuilder code = new StringBuilder();
  private final boolean whole;
  private int triples;
  private int quads;
  private int others;
  private int directives;
  private int statements;
  private int continued;
  private long lineOfRule;

  /** The shape of a text that is a whole file, or only its start. */
  TurtleSniffer(String text, boolean whole) {
    this.whole = whole;
    TurtleScanner scanner = TurtleScanner.withCode();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size() - (whole || lines.size() == 1 ? 0 : 1); i++) {
      scanner.scan(lines.get(i) + "\n");
      String line = scanner.code();
      if (!line.isEmpty()) {
        count(line, i + 1L);
      }
    }
  }

  private void count(String line, long number) {
    code.append(line).append('\n');
    if (TRIPLE_LINE.matcher(line).matches()) {
      triples++;
    } else if (QUAD_LINE.matcher(line).matches()) {
      quads++;
    } else {
      others++;
      directives += DIRECTIVE.matcher(line).lookingAt() ? 1 : 0;
      statements += STATEMENT.matcher(line).matches() ? 1 : 0;
      continued += line.endsWith(";") ? 1 : 0;
      lineOfRule = lineOfRule == 0 && RULE.matcher(line).find() ? number : lineOfRule;
    }
  }

  /** The first line with what only Notation3 has; 0 if there is none. */
  long lineOfRule() {
    return lineOfRule;
  }

  /** The syntax of the name, if the lines may be that with a few errors; else the likeliest. */
  @Nullable Syntax syntax(@Nullable Syntax byName) {
    boolean mostlyOthers = others > triples + quads;
    boolean graphs = GRAPH.matcher(code).find() && (!whole || code.indexOf("}") >= 0);
    boolean turtle = DIRECTIVE.matcher(code).lookingAt() || (mostlyOthers && directives > 0);
    if (byName == Syntax.TURTLE || byName == Syntax.TRIG) {
      return quads > triples + others ? Syntax.NQUADS : graphs ? Syntax.TRIG : byName;
    } else if (byName != null && byName.isLineBased()) {
      if (graphs || turtle || (mostlyOthers && continued > 0 && statements > 0)) {
        return graphs ? Syntax.TRIG : Syntax.TURTLE;
      }
      return quads > triples ? Syntax.NQUADS : byName;
    } else if (graphs || turtle || (statements > 0 && (continued > 0 || mostlyOthers))) {
      return graphs ? Syntax.TRIG : Syntax.TURTLE;
    } else if (mostlyOthers || triples + quads == 0) {
      return byName;
    }
    return quads > 0 ? Syntax.NQUADS : Syntax.NTRIPLES;
  }
}
