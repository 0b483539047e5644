package org.rdfpath.jobs.sparql.functions;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueVisitor;

/**
 * A string that GROUP_CONCAT is building. It shares its characters with the one that it grew from,
 * so that a group of any size takes time in proportion to its length.
 */
public final class Concatenation extends NodeValue {
  private final StringBuilder characters;
  private final int length;

  private Concatenation(StringBuilder characters) {
    this.characters = characters;
    this.length = characters.length();
  }

  public static NodeValue of(NodeValue left, String separator, NodeValue right, SizeLimits limits) {
    limits.checkLength(
        "GROUP_CONCAT", TermValues.length(left) + separator.length() + TermValues.length(right));
    StringBuilder start =
        left instanceof Concatenation grown && grown.length == grown.characters.length()
            ? grown.characters
            : new StringBuilder(left.getString());
    return new Concatenation(start.append(separator).append(right.getString()));
  }

  int length() {
    return length;
  }

  @Override
  public boolean isString() {
    return true;
  }

  @Override
  public String getString() {
    return characters.substring(0, length);
  }

  @Override
  protected Node makeNode() {
    return NodeFactory.createLiteralString(getString());
  }

  @Override
  public void visit(NodeValueVisitor visitor) {
    NodeValue.makeString(getString()).visit(visitor);
  }
}
