package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.lang.LangTurtle;
import org.apache.jena.riot.tokens.Tokenizer;
import org.rdfpath.jobs.load.text.TurtleScanner;

/**
 * Parses a line of N-Triples-star, which Jena reads only as Turtle. Each property of an edge has a
 * line of its own there, so a quoted triple must be the same statement in every line and task.
 */
final class QuotedTripleLine extends LangTurtle {
  private static final Pattern QUOTED = Pattern.compile("<<(?!\\()");

  private final JenaBridge bridge;

  QuotedTripleLine(Tokenizer tokens, JenaBridge bridge) {
    super(tokens, bridge, bridge.prefixSink());
    this.bridge = bridge;
  }

  static boolean isOne(String line) {
    if (!line.contains("<<")) {
      return false;
    }
    TurtleScanner scanner = TurtleScanner.withCode();
    scanner.scan(line);
    return QUOTED.matcher(scanner.code()).find();
  }

  @Override
  protected Node possibleReifier(
      Node subject, Node predicate, Node object, long line, long column) {
    String triple =
        bridge.term(subject, line)
            + " "
            + bridge.term(predicate, line)
            + " "
            + bridge.term(object, line);
    // No label in a file has a space.
    return bridge.createBlankNode(
        subject,
        " " + Hashing.sha256().hashString(triple, UTF_8).toString().substring(0, 32),
        line,
        column);
  }
}
