package org.rdfpath.jobs.solutions;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.sparql.function.FunctionEnv;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/** What a query from a remote client may do: reach nothing beyond the store, and stop when told. */
final class Untrusted {
  private Untrusted() {}

  /** The algebra with its regular expressions made stoppable; or a refusal. */
  static Op restrict(Op algebra) {
    Contents contents = Contents.of(algebra);
    if (!contents.services().isEmpty()) {
      throw new BadInputException("SERVICE is refused: this endpoint opens no other address");
    }
    // Jena would look for a class, or a script, of any other name.
    for (E_Function call : contents.calls()) {
      String iri = call.getFunctionIRI();
      if (!iri.startsWith(RdfTerm.XSD) && !iri.equals(BloomCall.IRI)) {
        throw new BadInputException(
            "the function <"
                + iri
                + "> is refused: this endpoint has only those of SPARQL 1.1, and k:bloom");
      }
    }
    return Transformer.transform(new TransformCopy(), new RehearseMatches(), algebra);
  }

  private static final class RehearseMatches extends ExprTransformCopy {
    @Override
    public Expr transform(ExprFunctionN function, ExprList arguments) {
      if (!(function instanceof E_Regex || function instanceof E_StrReplace)) {
        return super.transform(function, arguments);
      }
      List<Expr> all = new ArrayList<>(arguments.getList());
      int flags = function instanceof E_Regex ? 2 : 3;
      all.set(
          0,
          new Rehearsal(
              new ExprList(
                  List.of(
                      all.get(0),
                      all.get(1),
                      flags < all.size() ? all.get(flags) : NodeValue.makeString("")))));
      return function.copy(new ExprList(all));
    }
  }

  /**
   * Gives its text, once a pattern has been matched against it. A match can take for ever, and
   * Jena's cannot be stopped; this one can, since it reads the text through its task.
   */
  private static final class Rehearsal extends ExprFunctionN {
    Rehearsal(ExprList arguments) {
      super("rehearsal", arguments);
    }

    @Override
    public NodeValue eval(List<NodeValue> values, FunctionEnv environment) {
      if (values.stream().allMatch(value -> value.asNode().isLiteral())) {
        List<String> texts =
            values.stream().map(value -> value.asNode().getLiteralLexicalForm()).toList();
        Matcher matcher =
            RegexEngine.makePattern("REGEX", texts.get(1), texts.get(2))
                .matcher(new TickingText(texts.get(0), Expressions.of(environment).task()));
        while (matcher.find()) {
          Expressions.of(environment).task().tick();
        }
      }
      return eval(values);
    }

    @Override
    public NodeValue eval(List<NodeValue> values) {
      return values.get(0);
    }

    @Override
    public Expr copy(ExprList arguments) {
      return new Rehearsal(arguments);
    }
  }

  private record TickingText(String text, Task task) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      task.tick();
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return text.subSequence(from, to);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
