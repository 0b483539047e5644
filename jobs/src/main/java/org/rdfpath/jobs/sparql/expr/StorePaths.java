package org.rdfpath.jobs.sparql.expr;

import static java.util.Objects.requireNonNull;
import static org.rdfpath.jobs.sparql.expr.Subpattern.both;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PathSteps;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;

/** Turns triple patterns and property paths within EXISTS into {@link Subpattern}s. */
record StorePaths(Expressions expressions, Task task) {

  /** An end of a pattern: a variable's slot or, if that is -1, a constant in slot 0. */
  private record End(int slot, EncodedSolution constant) {
    /** Its term in slot 0, as far as a solution says. */
    EncodedSolution in(EncodedSolution row) {
      return slot < 0 ? constant : EncodedSolution.EMPTY.with(0, row, slot);
    }

    long id(EncodedSolution row) {
      return slot < 0 ? constant.id(0) : row.id(slot);
    }

    @Nullable EncodedSolution bind(@Nullable EncodedSolution row, long id) {
      return row == null || slot < 0 ? row : row.bind(slot, id);
    }

    EncodedSolution bindTerm(EncodedSolution row, EncodedSolution term) {
      return slot < 0 ? row : row.with(slot, term, 0);
    }
  }

  Subpattern of(Triple triple) {
    Node predicate = triple.getPredicate();
    boolean any = Var.isVar(predicate);
    return new Edge(
        end(triple.getSubject()),
        predicates(iri -> any || iri.equals(predicate.getURI())),
        any ? end(predicate) : new End(-1, EncodedSolution.EMPTY),
        end(triple.getObject()),
        task);
  }

  /** The parts whose join a property path is. */
  List<Subpattern> of(TriplePath path) {
    return of(end(path.getSubject()), path.getPath(), end(path.getObject()));
  }

  private List<Subpattern> of(End subject, Path path, End object) {
    if (path instanceof P_Link link) {
      return List.of(edge(subject, predicates(link.getNode().getURI()::equals), object));
    } else if (path instanceof P_Inverse inverse) {
      return of(object, inverse.getSubPath(), subject);
    } else if (path instanceof P_Seq sequence) {
      End middle = new End(expressions.hiddenSlot(), EncodedSolution.EMPTY);
      List<Subpattern> parts = new ArrayList<>(of(subject, sequence.getLeft(), middle));
      parts.addAll(of(middle, sequence.getRight(), object));
      return parts;
    } else if (path instanceof P_Alt either) {
      return List.of(
          new Subpatterns.Union(
              new Subpatterns.Join(of(subject, either.getLeft(), object)),
              new Subpatterns.Join(of(subject, either.getRight(), object))));
    } else if (path instanceof P_NegPropSet negated) {
      return List.of(
          new Subpatterns.Union(
              edge(subject, AvroCodec.longs(steps().otherThan(negated.getFwdNodes())), object),
              edge(object, AvroCodec.longs(steps().otherThan(negated.getBwdNodes())), subject)));
    }
    return List.of(new Repetition(subject, new PathSearch(steps().of(path), task), object, task));
  }

  private Subpattern edge(End subject, long[] predicates, End object) {
    return new Edge(subject, predicates, new End(-1, EncodedSolution.EMPTY), object, task);
  }

  private End end(Node node) {
    return Var.isVar(node)
        ? new End(expressions.slot(Var.alloc(node)), EncodedSolution.EMPTY)
        : new End(
            -1, EncodedSolution.EMPTY.with(0, JenaTerms.term(node), task.store().dictionary()));
  }

  private long[] predicates(Predicate<String> wanted) {
    return AvroCodec.longs(steps().predicates(wanted));
  }

  private PathSteps steps() {
    return new PathSteps(task.store());
  }

  private record Edge(End subject, long[] predicates, End predicate, End object, Task task)
      implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      EncodedSolution known = both(outer, joined);
      boolean backward =
          subject.id(known) == EncodedSolution.UNBOUND
              && object.id(known) != EncodedSolution.UNBOUND;
      End near = backward ? object : subject;
      End far = backward ? subject : object;
      long from = near.id(known);
      long to = far.id(known);
      if (from == EncodedSolution.NOT_STORED || to == EncodedSolution.NOT_STORED) {
        return false;
      }
      for (long id : predicates) {
        if (predicate.id(known) != EncodedSolution.UNBOUND && predicate.id(known) != id) {
          continue;
        }
        task.tick();
        EdgeCursor cursor = task.store().adjacency(EdgeIds.of(id, backward)).cursor();
        boolean all = from == EncodedSolution.UNBOUND;
        boolean open = to == EncodedSolution.UNBOUND;
        boolean more =
            cursor.seek(from) && (all || cursor.from() == from) && (open || cursor.nodeReaches(to));
        for (; more; more = open && (all ? cursor.next() : cursor.nextOf(from))) {
          task.tick();
          EncodedSolution row =
              far.bind(
                  near.bind(predicate.bind(EncodedSolution.EMPTY, id), cursor.from()),
                  open ? cursor.to() : to);
          if (row != null && accept.test(row)) {
            return true;
          }
        }
      }
      return false;
    }

    @Override
    public Work work(EncodedSolution known) {
      boolean from = subject.id(known) != EncodedSolution.UNBOUND;
      boolean to = object.id(known) != EncodedSolution.UNBOUND;
      return from && to ? Work.CHECK : from || to ? Work.SEEK : Work.SCAN;
    }
  }

  /** A path that ends in {@code *}, {@code +} or {@code ?}. */
  private record Repetition(End subject, PathSearch search, End object, Task task)
      implements Subpattern {
    @Override
    public boolean any(
        EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
      EncodedSolution known = both(outer, joined);
      // A path of no edge leads from a constant to itself, but a variable ranges over the graph.
      boolean fixed =
          subject.id(outer) != EncodedSolution.UNBOUND
              || object.id(outer) != EncodedSolution.UNBOUND;
      if (subject.id(known) != EncodedSolution.UNBOUND) {
        return from(subject, false, object, known, fixed, accept);
      } else if (object.id(known) != EncodedSolution.UNBOUND) {
        return from(object, true, subject, known, fixed, accept);
      }
      return search
          .nodes()
          .mapToObj(id -> requireNonNull(subject.bind(known, id)))
          .anyMatch(start -> from(subject, false, object, start, false, accept));
    }

    private boolean from(
        End near,
        boolean backward,
        End far,
        EncodedSolution known,
        boolean fixed,
        Predicate<EncodedSolution> accept) {
      long start = near.id(known);
      long target = far.id(known);
      EncodedSolution term = near.in(known);
      EncodedSolution row = near.bindTerm(EncodedSolution.EMPTY, term);
      if (start == EncodedSolution.NOT_STORED) {
        return fixed
            && search.canBeEmpty()
            && term.merge(far.in(known)) != null
            && accept.test(far.bindTerm(row, term));
      } else if (!fixed && search.canBeEmpty() && !search.isNode(start)) {
        return false;
      } else if (target != EncodedSolution.UNBOUND) {
        return target != EncodedSolution.NOT_STORED
            && (backward ? search.connects(target, start) : search.connects(start, target))
            && accept.test(requireNonNull(far.bind(row, target)));
      }
      return search.anyEnd(start, backward, end -> accept.test(requireNonNull(far.bind(row, end))));
    }

    @Override
    public Work work(EncodedSolution known) {
      return subject.id(known) != EncodedSolution.UNBOUND
              || object.id(known) != EncodedSolution.UNBOUND
          ? Work.SEARCH
          : Work.SEARCH_EVERYWHERE;
    }
  }
}
