package org.rdfpath.jobs.sparql.hints;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.hints.EdgeValues;
import org.rdfpath.jobs.sparql.syntax.AlgebraIndex;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;

/**
 * Knows where the values of a query's variables come from. In {@code ?p :age ?a}, those of {@code
 * ?a} are objects of {@code :age}.
 *
 * <p>It ignores scopes and joins, and takes all places of a variable together. So it may allow a
 * variable more values than it can have, but never fewer, and no hint that rests on it is wrong.
 */
final class VariableValues {
  private final Store store;
  private final Map<Var, Set<Long>> edges = new HashMap<>();
  private final Map<Var, EdgeValues> values = new HashMap<>();

  /** The variables of a VALUES block. */
  private final Set<Var> listed = new HashSet<>();

  /** Those that can be anything: computed ones, remote ones, and the ends of unknown edges. */
  private final Set<Var> open = new HashSet<>();

  VariableValues(Store store, AlgebraIndex index) {
    this.store = store;
    index.services().forEach(service -> open.addAll(OpVars.mentionedVars(service.getSubOp())));
    index.services().forEach(service -> open.addAll(OpVars.visibleVars(service.getSubOp())));
    for (Op op : index.ops()) {
      patterns(op).forEach(this::add);
      if (op instanceof OpTable table) {
        listed.addAll(table.getTable().getVars());
      } else if (op instanceof OpGraph graph && Var.isVar(graph.getNode())) {
        open.add(Var.alloc(graph.getNode()));
      } else if (op instanceof OpExtend extend) {
        open.addAll(extend.getVarExprList().getVars());
      } else if (op instanceof OpGroup group) {
        open.addAll(group.getGroupVars().getExprs().keySet());
        group.getAggregators().forEach(aggregate -> open.add(aggregate.getVar()));
      }
    }
  }

  /** The triple patterns and paths that an operator itself holds. */
  static Stream<TriplePath> patterns(Op op) {
    if (op instanceof OpBGP triples) {
      return triples.getPattern().getList().stream().map(TriplePath::new);
    }
    return op instanceof OpPath path ? Stream.of(path.getTriplePath()) : Stream.empty();
  }

  private void add(TriplePath pattern) {
    if (Var.isVar(pattern.getPredicate())) {
      open.add(Var.alloc(pattern.getPredicate()));
    }
    for (boolean object : new boolean[] {false, true}) {
      Node end = object ? pattern.getObject() : pattern.getSubject();
      if (Var.isVar(end)) {
        Set<Long> own = edges.computeIfAbsent(Var.alloc(end), none -> new LinkedHashSet<>());
        if (!collect(pattern.getPath(), object, own)) {
          open.add(Var.alloc(end));
        }
      }
    }
  }

  /** Adds the edges that leave one end of a path, and says whether those are all its values. */
  private boolean collect(@Nullable Path path, boolean object, Set<Long> into) {
    if (path instanceof P_Path0 link) {
      for (Partition partition : store.manifest().partitions()) {
        if (partition.iri().equals(link.getNode().getURI())) {
          into.add(EdgeIds.of(partition.id(), object == link.isForward()));
        }
      }
      return true;
    } else if (path instanceof P_Inverse inverse) {
      return collect(inverse.getSubPath(), !object, into);
    } else if (path instanceof P_Seq sequence) {
      return collect(object ? sequence.getRight() : sequence.getLeft(), object, into);
    } else if (path instanceof P_Alt either) {
      return collect(either.getLeft(), object, into) && collect(either.getRight(), object, into);
    }
    return path instanceof P_OneOrMore1 repeat && collect(repeat.getSubPath(), object, into);
  }

  /** The terms that one end of a pattern can match; null if they are not known. */
  @Nullable EdgeValues atEnd(TriplePath pattern, boolean object) {
    Set<Long> found = new LinkedHashSet<>();
    return collect(pattern.getPath(), object, found) && !found.isEmpty() ? of(found) : null;
  }

  /** All values that a variable can have; null if they are not known. */
  @Nullable EdgeValues of(Var variable) {
    return listed.contains(variable) ? null : matched(variable);
  }

  /** The same, but for those that VALUES lists. */
  @Nullable EdgeValues matched(Var variable) {
    Set<Long> own = edges.getOrDefault(variable, Set.of());
    return own.isEmpty() || open.contains(variable)
        ? null
        : values.computeIfAbsent(variable, none -> of(own));
  }

  private EdgeValues of(Set<Long> leaving) {
    return new EdgeValues(store, leaving.stream().mapToLong(id -> id).toArray());
  }

  /** Whether any part of the query gives a variable values. */
  boolean isBound(Var variable) {
    return edges.containsKey(variable) || listed.contains(variable) || open.contains(variable);
  }
}
