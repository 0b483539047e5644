package org.rdfpath.jobs.sparql.steps;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.roaringbitmap.longlong.LongIterator;
import org.roaringbitmap.longlong.Roaring64Bitmap;

/**
 * Follows a property path from one node, by seeking in the store. A search holds the nodes that it
 * has reached as a bitmap: at most about a bit for each term of the store.
 */
sealed interface StoreWalk {
  /** Offers the nodes that it reaches until one is accepted, and says whether one was. */
  boolean any(long start, LongPredicate accept);

  boolean canBeEmpty();

  static StoreWalk of(Path path, boolean backward, Task task) {
    if (path instanceof P_Link link) {
      return new Step(predicates(task, link.getNode().getURI()::equals), backward, task);
    } else if (path instanceof P_Inverse inverse) {
      return of(inverse.getSubPath(), !backward, task);
    } else if (path instanceof P_Seq sequence) {
      StoreWalk left = of(sequence.getLeft(), backward, task);
      StoreWalk right = of(sequence.getRight(), backward, task);
      return backward ? new Then(right, left) : new Then(left, right);
    } else if (path instanceof P_Alt either) {
      return new Either(
          of(either.getLeft(), backward, task), of(either.getRight(), backward, task));
    } else if (path instanceof P_NegPropSet negated) {
      return new Either(
          new Step(otherThan(task, negated.getFwdNodes()), backward, task),
          new Step(otherThan(task, negated.getBwdNodes()), !backward, task));
    }
    return new Search(
        of(((P_Path1) path).getSubPath(), backward, task),
        !(path instanceof P_OneOrMore1),
        !(path instanceof P_ZeroOrOne));
  }

  static long[] predicates(Task task, Predicate<String> wanted) {
    return task.store().manifest().partitions().stream()
        .filter(partition -> wanted.test(partition.iri()))
        .mapToLong(Partition::id)
        .toArray();
  }

  /** The predicates that one direction of a negated set allows: none, if it excludes none. */
  static long[] otherThan(Task task, List<Node> excluded) {
    return predicates(
        task, iri -> !excluded.isEmpty() && !excluded.contains(NodeFactory.createURI(iri)));
  }

  /** Whether a term is the subject or the object of a triple. */
  static boolean isNode(Task task, long id) {
    long[] all = predicates(task, iri -> true);
    return new Either(new Step(all, false, task), new Step(all, true, task)).any(id, end -> true);
  }

  /** One edge. */
  record Step(long[] predicates, boolean backward, Task task) implements StoreWalk {
    @Override
    public boolean any(long start, LongPredicate accept) {
      for (long predicate : predicates) {
        task.tick();
        EdgeCursor cursor = task.store().adjacency(EdgeIds.of(predicate, backward)).cursor();
        for (boolean more = cursor.seek(start) && cursor.from() == start;
            more;
            more = cursor.nextOf(start)) {
          task.tick();
          if (accept.test(cursor.to())) {
            return true;
          }
        }
      }
      return false;
    }

    @Override
    public boolean canBeEmpty() {
      return false;
    }
  }

  /** One path, and then another. */
  record Then(StoreWalk first, StoreWalk second) implements StoreWalk {
    @Override
    public boolean any(long start, LongPredicate accept) {
      Roaring64Bitmap seen = new Roaring64Bitmap();
      return first.any(start, middle -> isNew(seen, middle) && second.any(middle, accept));
    }

    @Override
    public boolean canBeEmpty() {
      return first.canBeEmpty() && second.canBeEmpty();
    }
  }

  /** One path or another. */
  record Either(StoreWalk left, StoreWalk right) implements StoreWalk {
    @Override
    public boolean any(long start, LongPredicate accept) {
      return left.any(start, accept) || right.any(start, accept);
    }

    @Override
    public boolean canBeEmpty() {
      return left.canBeEmpty() || right.canBeEmpty();
    }
  }

  /** A breadth-first search, which offers each node once. */
  record Search(StoreWalk step, boolean optional, boolean repeats) implements StoreWalk {
    @Override
    public boolean any(long start, LongPredicate accept) {
      Roaring64Bitmap seen = new Roaring64Bitmap();
      if (optional && isNew(seen, start) && accept.test(start)) {
        return true;
      }
      Roaring64Bitmap frontier = Roaring64Bitmap.bitmapOf(start);
      do {
        Roaring64Bitmap next = new Roaring64Bitmap();
        LongPredicate reach = end -> isNew(seen, end) && isNew(next, end) && accept.test(end);
        for (LongIterator nodes = frontier.getLongIterator(); nodes.hasNext(); ) {
          if (step.any(nodes.next(), reach)) {
            return true;
          }
        }
        frontier = next;
      } while (repeats && !frontier.isEmpty());
      return false;
    }

    @Override
    public boolean canBeEmpty() {
      return optional || step.canBeEmpty();
    }
  }

  private static boolean isNew(Roaring64Bitmap seen, long node) {
    boolean isNew = !seen.contains(node);
    seen.addLong(node);
    return isNew;
  }
}
