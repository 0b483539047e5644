package org.rdfpath.jobs.sparql.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpNull;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.jobs.sparql.syntax.AlgebraIndex;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.error.BadInputException;

/**
 * Turns Jena's algebra into a logical plan, as the SPARQL specification defines it.
 *
 * @param partners for a slot, the solutions that those of this part will be joined with on it. A
 *     SERVICE asks only for what can match them
 */
record AlgebraTranslator(Scope scope, Map<Integer, Table.Stored> partners) {
  AlgebraTranslator(Scope scope) {
    this(scope, Map.of());
  }

  SparqlNode translate(Op op) {
    if (op instanceof OpFilter filter) {
      SparqlNode node = translate(filter.getSubOp());
      for (Expr condition : ExprList.splitConjunction(filter.getExprs())) {
        scope.prepared().slots(condition.getVarsMentioned());
        node = GraphTranslator.filter(node, condition, scope);
      }
      return node;
    } else if (op instanceof OpBGP
        || op instanceof OpPath
        || op instanceof OpJoin
        || op instanceof OpGraph
        || op instanceof OpSequence) {
      return join(op);
    } else if (op instanceof OpLeftJoin optional) {
      List<Expr> conditions =
          optional.getExprs() == null
              ? List.of()
              : ExprList.splitConjunction(optional.getExprs()).getList();
      return sided(
          TableJoin.Kind.OPTIONAL, translate(optional.getLeft()), optional.getRight(), conditions);
    } else if (op instanceof OpMinus minus) {
      return sided(TableJoin.Kind.MINUS, translate(minus.getLeft()), minus.getRight(), List.of());
    } else if (op instanceof OpUnion union) {
      return new JoinNode.Union(List.of(translate(union.getLeft()), translate(union.getRight())));
    } else if (op instanceof OpExtend extend) {
      return extend(extend);
    } else if (op instanceof OpTable table) {
      return values(table);
    } else if (op instanceof OpService service) {
      return service(service);
    } else if (op instanceof OpNull) {
      return Table.Values.NONE;
    }
    SelectTranslator select = new SelectTranslator(scope);
    return op instanceof OpGroup group ? select.group(group) : select.modifiers(op);
  }

  private boolean isRemote(Op op) {
    return scope.prepared().hasService() && !AlgebraIndex.of(op).services().isEmpty();
  }

  /**
   * Everything that one group joins. A part with a SERVICE waits for the solutions of all before
   * it.
   */
  private SparqlNode join(Op op) {
    List<SparqlNode> tables = new ArrayList<>();
    List<Op> remote = new ArrayList<>();
    List<GraphTranslator> graphs = new ArrayList<>();
    gather(op, tables, graphs, remote);
    graphs.sort(Comparator.comparingDouble(GraphTranslator::rows));
    for (GraphTranslator graph : graphs) {
      tables = List.of(graph.joinedWith(tables));
    }
    SparqlNode joined =
        tables.isEmpty() && !remote.isEmpty()
            ? translate(remote.remove(0))
            : JoinNode.Join.of(tables);
    for (Op part : remote) {
      joined = sided(TableJoin.Kind.INNER, joined, part, List.of());
    }
    return joined;
  }

  private void gather(
      Op op, List<SparqlNode> tables, List<GraphTranslator> graphs, List<Op> remote) {
    if (op instanceof OpBGP patterns) {
      for (Triple triple : patterns.getPattern()) {
        tables.add(
            new Table.Match(
                scope.pattern(triple.getSubject(), triple.getPredicate(), triple.getObject())));
      }
    } else if (op instanceof OpPath path) {
      TriplePath triple = path.getTriplePath();
      tables.addAll(
          new PathTranslator(scope)
              .tables(triple.getSubject(), triple.getPath(), triple.getObject()));
    } else if (op instanceof OpJoin join) {
      gather(join.getLeft(), tables, graphs, remote);
      gather(join.getRight(), tables, graphs, remote);
    } else if (op instanceof OpSequence sequence) {
      sequence.getElements().forEach(part -> gather(part, tables, graphs, remote));
    } else if (op instanceof OpGraph graph) {
      graphs.add(new GraphTranslator(scope, graph));
    } else if (isRemote(op)) {
      remote.add(op);
    } else if (!(op instanceof OpTable table && table.isJoinIdentity())) {
      tables.add(translate(op));
    }
  }

  private SparqlNode sided(TableJoin.Kind kind, SparqlNode left, Op right, List<Expr> conditions) {
    if (!isRemote(right)) {
      return new JoinNode.SidedJoin(
          kind, left, new AlgebraTranslator(scope).translate(right), conditions, null);
    }
    Table.Stored stored = scope.store(left);
    // What an OPTIONAL or a MINUS matches does not depend on what is joined around it.
    Map<Integer, Table.Stored> more =
        new TreeMap<>(kind == TableJoin.Kind.INNER ? partners : Map.of());
    Bindings.expected(left).forEach(slot -> more.put(slot, stored));
    return new JoinNode.SidedJoin(
        kind, left, new AlgebraTranslator(scope, more).translate(right), conditions, stored.name());
  }

  private SparqlNode extend(OpExtend outermost) {
    Deque<VarExprList> lists = new ArrayDeque<>();
    Op inner = outermost;
    while (inner instanceof OpExtend extend) {
      lists.push(extend.getVarExprList());
      inner = extend.getSubOp();
    }
    VarExprList all = new VarExprList();
    lists.forEach(all::addAll);
    return Modifier.Extend.of(translate(inner), all, scope.prepared());
  }

  private SparqlNode values(OpTable table) {
    PreparedQuery prepared = scope.prepared();
    List<Var> variables = table.getTable().getVars();
    Set<Integer> certain = new TreeSet<>(Columns.of(prepared.slots(variables), prepared).toSet());
    List<EncodedSolution> rows = new ArrayList<>();
    for (Iterator<Binding> rest = table.getTable().rows(); rest.hasNext(); ) {
      Binding binding = rest.next();
      EncodedSolution row = EncodedSolution.EMPTY;
      for (Var variable : variables) {
        if (binding.contains(variable)) {
          row =
              row.with(
                  prepared.slot(variable),
                  JenaTerms.term(binding.get(variable)),
                  scope.store().dictionary());
        } else {
          certain.remove(prepared.slot(variable));
        }
      }
      rows.add(row);
    }
    return new Table.Values(List.copyOf(rows), certain);
  }

  private SparqlNode service(OpService op) {
    if (!op.getService().isURI()) {
      throw new BadInputException("SERVICE needs an address in <…>, not a variable");
    }
    Set<Integer> slots = new LinkedHashSet<>();
    for (Var variable : OpVars.visibleVars(op.getSubOp())) {
      if (Var.isNamedVar(variable)) {
        slots.add(scope.prepared().slot(variable));
      }
    }
    Map<Integer, Table.Stored> shared = new TreeMap<>(partners);
    shared.keySet().retainAll(slots);
    return new Table.Service(op, slots, shared);
  }
}
