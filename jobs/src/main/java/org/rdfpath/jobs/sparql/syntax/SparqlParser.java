package org.rdfpath.jobs.sparql.syntax;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIs;
import org.apache.jena.irix.IRIx;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.nodevalue.NodeValueString;
import org.apache.jena.sparql.lang.SyntaxVarScope;
import org.apache.jena.sparql.lang.sparql_11.ParseException;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11;
import org.apache.jena.sparql.lang.sparql_11.TokenMgrError;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.jobs.sparql.functions.TermValues;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/** Jena's parser of SPARQL 1.1, corrected where it decides something that is not its to decide. */
class SparqlParser extends SPARQLParser11 {
  private final QueryTokens tokens;
  private final SizeLimits limits;
  private final String source;

  /**
   * A parsed query.
   *
   * @param services what each outermost SERVICE asks, in the order of the text
   */
  record Parsed(Query query, List<ServiceText> services) {}

  /** A rule of the grammar that reads a whole text. */
  interface Unit {
    void read() throws ParseException;
  }

  SparqlParser(String source, SizeLimits limits) {
    this(source, new QueryTokens(source, limits), limits);
  }

  private SparqlParser(String source, QueryTokens tokens, SizeLimits limits) {
    super(tokens);
    this.source = source;
    this.tokens = tokens;
    this.limits = limits;
  }

  static Parsed parse(String text, String base, Map<String, String> prefixes, SizeLimits limits) {
    JenaSystem.init();
    Query query = new Query();
    query.setSyntax(Syntax.syntaxSPARQL_11);
    query.setStrict(true);
    query.getPrefixMapping().setNsPrefixes(prefixes);
    query.setBase(resolved(base));
    SparqlParser parser = new SparqlParser(text, limits);
    parser.setQuery(query);
    parser.read(parser::QueryUnit);
    SyntaxVarScope.check(query);
    joinValuesFirst(query);
    return new Parsed(query, parser.tokens.services(query));
  }

  /** Reads the text, and words each kind of failure for its author. */
  final void read(Unit unit) {
    SyntaxErrors errors = new SyntaxErrors(source);
    try {
      unit.read();
    } catch (ParseException e) {
      throw e.currentToken == null ? errors.refused(e) : unexpected(e, errors);
    } catch (TokenMgrError e) {
      throw errors.unreadable(tokens.lastRead());
    } catch (JenaException e) {
      throw refused(e, errors);
    } catch (Error e) {
      // The generated reader reports a malformed Unicode escape with a bare Error.
      if (e.getClass() != Error.class) {
        throw e;
      }
      throw new QueryException(e.getMessage(), e);
    }
  }

  BadInputException unexpected(ParseException e, SyntaxErrors errors) {
    return errors.unexpected(e);
  }

  BadInputException refused(JenaException e, SyntaxErrors errors) {
    return errors.refused(e);
  }

  static IRIx resolved(String base) {
    try {
      return IRIs.resolveIRI(base);
    } catch (IRIException e) {
      return IRIs.getSystemBase();
    }
  }

  /**
   * Makes {@code SELECT *} list its variables. Jena would leave out the projection, and so let the
   * subquery's filters see the variables around an OPTIONAL or an EXISTS.
   */
  @Override
  protected Query endSubSelect(int line, int column) {
    Query subquery = super.endSubSelect(line, column);
    if (subquery.isQueryResultStar() && !subquery.hasGroupBy()) {
      subquery.setQueryResultStar(false);
      if (subquery.getProjectVars().isEmpty()) {
        subquery.addResultVar(Var.alloc(".none"));
      }
    }
    joinValuesFirst(subquery);
    return subquery;
  }

  /** Lets the selected expressions see a closing VALUES, which Jena would join after them. */
  private static void joinValuesFirst(Query query) {
    Set<Var> computed = query.getProject().getExprs().keySet();
    if (query.hasValues()
        && !query.hasGroupBy()
        && !computed.isEmpty()
        && Collections.disjoint(computed, query.getValuesVariables())) {
      ElementGroup joined = new ElementGroup();
      joined.addElement(query.getQueryPattern());
      joined.addElement(new ElementData(query.getValuesVariables(), query.getValuesData()));
      query.setQueryPattern(joined);
      query.setValuesDataBlock(List.of(), List.of(BindingFactory.empty()));
    }
  }

  /** Jena would add each unknown datatype to a table of the whole process. */
  @Override
  protected Node createLiteral(String text, @Nullable String language, @Nullable String datatype) {
    if (datatype == null) {
      return super.createLiteral(text, language, null);
    }
    limits.checkLiteral("the query", text, datatype);
    return JenaTerms.node(RdfTerm.literal(text, datatype, ""));
  }

  @Override
  protected Expr asExpr(Node node) {
    Expr expression = node.isLiteral() ? TermValues.of(node) : super.asExpr(node);
    return tokens.isInPatternCall(token) && expression instanceof NodeValueString string
        ? new Unchecked(string.getString())
        : expression;
  }

  /**
   * A string that Jena does not take for a constant. It would compile a constant pattern by Java's
   * rules and not XPath's, and refuse the whole query if that failed.
   */
  private static final class Unchecked extends NodeValueString {
    Unchecked(String text) {
      super(text);
    }

    @Override
    public boolean isConstant() {
      return false;
    }
  }
}
