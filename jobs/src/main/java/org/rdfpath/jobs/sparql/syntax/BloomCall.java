package org.rdfpath.jobs.sparql.syntax;

import static org.rdfpath.parser.Terminals.IRI;

import java.util.List;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.store.error.BadInputException;

/** A call of {@code k:bloom(?variable, "filter")}. */
public record BloomCall(Var variable, NameFilter filter) {
  /**
   * The function's IRI, from Williams, Supporting Identity Reasoning in SPARQL Using Bloom Filters.
   */
  public static final String IRI = "http://kasei.us/code/rdf-query/functions/bloom";

  /** The calls of this function among some. It refuses one that is malformed. */
  static List<BloomCall> among(List<E_Function> calls) {
    return calls.stream().filter(BloomCall::is).map(call -> of(call.getArgs())).toList();
  }

  public static boolean is(Expr expression) {
    return expression instanceof E_Function call && call.getFunctionIRI().equals(IRI);
  }

  public static BloomCall of(List<Expr> arguments) {
    if (arguments.size() != 2
        || !arguments.get(0).isVariable()
        || !arguments.get(1).isConstant()
        || !arguments.get(1).getConstant().isString()) {
      throw new BadInputException(
          "k:bloom takes a variable and a filter in quotes, as in k:bloom(?person, \"…\")");
    }
    return new BloomCall(
        arguments.get(0).asVar(), NameFilter.parse(arguments.get(1).getConstant().getString()));
  }
}
