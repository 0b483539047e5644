package org.rdfpath.jobs.sparql.syntax;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;

/**
 * Regroups chains of the associative operators {@code ||}, {@code &&}, UNION and a path's {@code
 * |}. Jena parses a chain of n operands into a tree of depth n, and for a few thousand, which
 * programs do write, any recursion over that overflows the stack. A balanced tree has depth log n:
 *
 * <pre>
 * ((a || b) || c) || d    becomes    (a || b) || (c || d)
 * </pre>
 *
 * The operands keep their order. This class itself recurses, and so needs a large stack.
 */
public final class BalancedChains {
  private static final int MAX_TESTS_OF_A_VARIABLE = 32;

  private BalancedChains() {}

  public static Op of(Op algebra) {
    Chains<Expr> or = new Chains<>(E_LogicalOr::new);
    Chains<Expr> and = new Chains<>(E_LogicalAnd::new);
    Chains<Op> union = new Chains<>(OpUnion::new);
    return Transformer.transform(
        new TransformCopy() {
          @Override
          public Op transform(OpUnion op, Op left, Op right) {
            return union.append(left, right);
          }

          @Override
          public Op transform(OpFilter op, Op input) {
            return OpFilter.filterDirect(bundled(op.getExprs()), input);
          }

          @Override
          public Op transform(OpLeftJoin op, Op left, Op right) {
            return op.getExprs() == null
                ? super.transform(op, left, right)
                : OpLeftJoin.createLeftJoin(left, right, bundled(op.getExprs()));
          }

          @Override
          public Op transform(OpPath op) {
            TriplePath pattern = op.getTriplePath();
            Path path = of(pattern.getPath(), new Chains<>(P_Alt::new));
            return new OpPath(new TriplePath(pattern.getSubject(), path, pattern.getObject()));
          }
        },
        new ExprTransformCopy() {
          @Override
          public Expr transform(ExprFunction2 call, Expr left, Expr right) {
            if (call instanceof E_LogicalOr || call instanceof E_LogicalAnd) {
              return (call instanceof E_LogicalOr ? or : and).append(left, right);
            }
            return super.transform(call, left, right);
          }
        },
        algebra);
  }

  /**
   * The planner makes a step of each conjunct of a FILTER, and thousands of steps would fill the
   * stack and the heap. So the surplus tests of one variable become one, {@code !!(a && b && …)}.
   */
  private static ExprList bundled(ExprList filters) {
    ExprList conjuncts = new ExprList();
    Map<Set<Var>, Integer> counts = new HashMap<>();
    Map<Set<Var>, Expr> surplus = new LinkedHashMap<>();
    Chains<Expr> and = new Chains<>(E_LogicalAnd::new);
    for (Expr test : ExprList.splitConjunction(filters)) {
      Set<Var> variables = test.getVarsMentioned();
      if (variables.size() > 1
          || counts.merge(variables, 1, Integer::sum) <= MAX_TESTS_OF_A_VARIABLE) {
        conjuncts.add(test);
      } else {
        surplus.merge(variables, test, and::append);
      }
    }
    surplus.values().forEach(all -> conjuncts.add(new E_LogicalNot(new E_LogicalNot(all))));
    return conjuncts;
  }

  private static Path of(Path path, Chains<Path> either) {
    if (path instanceof P_Alt pair) {
      return either.append(of(pair.getLeft(), either), of(pair.getRight(), either));
    } else if (path instanceof P_Seq pair) {
      return new P_Seq(of(pair.getLeft(), either), of(pair.getRight(), either));
    } else if (path instanceof P_Inverse inverse) {
      return new P_Inverse(of(inverse.getSubPath(), either));
    } else if (path instanceof P_OneOrMore1 repeat) {
      return new P_OneOrMore1(of(repeat.getSubPath(), either));
    } else if (path instanceof P_ZeroOrMore1 repeat) {
      return new P_ZeroOrMore1(of(repeat.getSubPath(), either));
    }
    return path instanceof P_ZeroOrOne one ? new P_ZeroOrOne(of(one.getSubPath(), either)) : path;
  }

  /** Builds the trees of one operator, an operand at a time. */
  private static final class Chains<T> {
    private record Pair<T>(T left, T right, int operands) {}

    private final BinaryOperator<T> operator;
    private final IdentityHashMap<T, Pair<T>> built = new IdentityHashMap<>();

    Chains(BinaryOperator<T> operator) {
      this.operator = operator;
    }

    /** A full tree becomes the left half of a new one. Any other has room in its right half. */
    T append(T tree, T operand) {
      Pair<T> root = built.get(tree);
      int operands = root == null ? 1 : root.operands();
      Pair<T> grown =
          root == null || Integer.bitCount(operands) == 1
              ? new Pair<>(tree, operand, operands + 1)
              : new Pair<>(root.left(), append(root.right(), operand), operands + 1);
      T result = operator.apply(grown.left(), grown.right());
      built.remove(tree);
      built.put(result, grown);
      return result;
    }
  }
}
