package org.rdfpath.jobs.sparql.functions;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.ValueSpace;
import org.apache.jena.sparql.expr.nodevalue.NodeValueDateTime;
import org.apache.jena.sparql.expr.nodevalue.NodeValueNode;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.term.RdfTerm;

/** The values of terms, and the order of ORDER BY, MIN and MAX. */
public final class TermValues {
  static {
    JenaSystem.init(); // In a task, this class may be the first way into Jena.
  }

  private static final Pattern LONG_FRACTION = Pattern.compile("(\\.\\d{9})\\d+");

  private TermValues() {}

  /** The value of any term. A malformed literal is only itself, and no cause for a log line. */
  public static NodeValue of(RdfTerm term) {
    return of(JenaTerms.node(term));
  }

  public static NodeValue of(Node node) {
    try {
      if (node.isLiteral() && !node.getLiteral().isWellFormed()) {
        return new NodeValueNode(node);
      }
      // Only a literal that Jena has failed to read has a stand-in for a datatype that it knows.
      return node.isLiteral()
              && !(node.getLiteralDatatype() instanceof XSDDatatype)
              && DateFunctions.isTemporal(node.getLiteralDatatypeURI())
          ? precise(node)
          : NodeValue.makeNode(node);
    } catch (RuntimeException e) {
      return new NodeValueNode(node);
    }
  }

  private static NodeValue precise(Node node) {
    String text = node.getLiteralLexicalForm().trim();
    NodeValue coarse =
        NodeValue.makeNode(
            LONG_FRACTION.matcher(text).replaceFirst("$1"),
            JenaTerms.datatype(node.getLiteralDatatypeURI()));
    return coarse.hasDateTime()
        ? new PreciseMoment(
            NodeValue.xmlDatatypeFactory.newXMLGregorianCalendar(text), node, coarse.isTime())
        : new NodeValueNode(node);
  }

  /** A time, or a date with one, whose seconds have more decimals than Jena reads. */
  private static final class PreciseMoment extends NodeValueDateTime {
    private final boolean isTime;

    PreciseMoment(XMLGregorianCalendar moment, Node node, boolean isTime) {
      super(moment, node);
      this.isTime = isTime;
    }

    @Override
    public boolean isDateTime() {
      return !isTime;
    }

    @Override
    public boolean isTime() {
      return isTime;
    }
  }

  /** The characters of a value, or 0 if it is too small to matter and not written out yet. */
  public static long length(@Nullable NodeValue value) {
    if (value instanceof Concatenation joined) {
      return joined.length();
    } else if (value == null || !(value.hasNode() || StringFunctions.isText(value))) {
      return 0;
    }
    return StringFunctions.isText(value)
        ? value.getString().length()
        : text(value.asNode()).length();
  }

  /** A hash that is the same, in every process, for any two values that {@code =} finds equal. */
  public static int hash(NodeValue value) {
    return switch (value.getValueSpace()) {
      // Two numbers may be compared as floats, so no finer difference may count.
      case VSPACE_NUM -> Float.hashCode((float) value.getDouble() + 0f);
      case VSPACE_STRING, VSPACE_LANG -> value.getString().hashCode();
      case VSPACE_BOOLEAN -> Boolean.hashCode(value.getBoolean());
      case VSPACE_DATETIME, VSPACE_DATE, VSPACE_TIME -> DateFunctions.hash(value.getDateTime());
      case VSPACE_DURATION ->
          Double.hashCode(DateFunctions.seconds(value.getDuration()).doubleValue());
      default -> text(value.asNode()).hashCode();
    };
  }

  /**
   * A total order that agrees with {@code <}. Jena's is not total, since it falls back on the text
   * wherever two values have no order, and a sort by it can fail or leave rows out of place.
   */
  public static int compare(NodeValue left, NodeValue right) {
    ValueSpace space = left.getValueSpace();
    int order = Integer.compare(space.comparisonOrder(), right.getValueSpace().comparisonOrder());
    if (order == 0) {
      order = byValue(space, left, right);
    }
    return order != 0 ? Integer.signum(order) : byTerm(left.asNode(), right.asNode());
  }

  private static int byValue(ValueSpace space, NodeValue left, NodeValue right) {
    return switch (space) {
      case VSPACE_NUM -> numbers(left, right);
      case VSPACE_STRING -> Comparisons.codePoints(left.getString(), right.getString());
      case VSPACE_LANG -> left.getLang().compareToIgnoreCase(right.getLang());
      case VSPACE_BOOLEAN -> Boolean.compare(left.getBoolean(), right.getBoolean());
      case VSPACE_DATETIME, VSPACE_DATE, VSPACE_TIME ->
          DateFunctions.seconds(left.getDateTime())
              .compareTo(DateFunctions.seconds(right.getDateTime()));
      case VSPACE_DURATION ->
          DateFunctions.seconds(left.getDuration())
              .compareTo(DateFunctions.seconds(right.getDuration()));
      case VSPACE_SORTKEY -> left.getSortKey().compareTo(right.getSortKey());
      default -> 0;
    };
  }

  /** By exact value, since rounding to a common type is not transitive. NaN comes last. */
  private static int numbers(NodeValue left, NodeValue right) {
    if (left.isDecimal() && right.isDecimal()) {
      return XSDFuncOp.compareNumeric(left, right);
    } else if (!left.isDecimal() && !right.isDecimal()) {
      return Double.compare(left.getDouble(), right.getDouble());
    } else if (left.isDecimal()) {
      return -numbers(right, left);
    }
    double binary = left.getDouble();
    if (!Double.isFinite(binary)) {
      return binary < 0 ? -1 : 1;
    }
    int order = new BigDecimal(binary).compareTo(right.getDecimal());
    return order == 0 && binary == 0 ? Double.compare(binary, 0) : order;
  }

  private static int byTerm(Node left, Node right) {
    int order = Integer.signum(Comparisons.codePoints(text(left), text(right)));
    return order != 0 || !left.isLiteral()
        ? order
        : Integer.signum(suffix(left).compareTo(suffix(right)));
  }

  private static String text(Node node) {
    return node.isLiteral()
        ? node.getLiteralLexicalForm()
        : node.isURI() ? node.getURI() : node.getBlankNodeLabel();
  }

  private static String suffix(Node literal) {
    RdfTerm term = JenaTerms.term(literal);
    return term.datatype() + term.language();
  }
}
