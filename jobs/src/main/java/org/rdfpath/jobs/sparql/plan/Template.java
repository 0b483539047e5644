package org.rdfpath.jobs.sparql.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.FetchTerms;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/**
 * Fills in the template of a CONSTRUCT: from each solution, triples as the slots 0, 1 and 2.
 *
 * @param parts three for each triple of the template
 */
record Template(List<Template.Part> parts)
    implements Operator<EncodedSolution, EncodedSolution>, FetchTerms.Wanted {

  static {
    JenaSystem.init(); // In a task, this class may be the first way into Jena.
  }

  /**
   * A variable's slot; or else a constant, as slot 0 of a solution; or else a blank node's number.
   */
  record Part(int slot, @Nullable EncodedSolution constant, int blank) implements Serializable {}

  static Template of(List<Triple> triples, Scope scope) {
    List<Node> nodes =
        triples.stream()
            .flatMap(
                triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
            .toList();
    List<Part> parts = new ArrayList<>();
    for (Node node : nodes) {
      boolean blank = node.isBlank() || Var.isBlankNodeVar(node);
      EncodedSolution constant =
          blank || Var.isVar(node)
              ? null
              : EncodedSolution.EMPTY.with(0, JenaTerms.term(node), scope.store().dictionary());
      parts.add(
          new Part(
              blank || constant != null ? -1 : scope.place(node).slot(),
              constant,
              nodes.indexOf(node)));
    }
    return new Template(parts);
  }

  /** The variables that stand as subjects or predicates, where not every kind of term may. */
  @Override
  public int[] termSlots() {
    return IntStream.range(0, parts.size())
        .filter(i -> i % 3 < 2)
        .map(i -> parts.get(i).slot())
        .filter(slot -> slot >= 0)
        .distinct()
        .toArray();
  }

  private @Nullable RdfTerm term(
      int part, EncodedSolution row, EncodedSolution triple, Dictionary dictionary) {
    int slot = parts.get(part).slot();
    return slot >= 0 ? row.term(slot, dictionary) : triple.term(part % 3, dictionary);
  }

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Dictionary dictionary = task.store().dictionary();
    return row -> {
      long serial = task.nextSerial();
      for (int first = 0; first < parts.size(); first += 3) {
        EncodedSolution triple = EncodedSolution.EMPTY;
        for (int place = 0; place < 3; place++) {
          Part part = parts.get(first + place);
          if (part.slot() >= 0) {
            triple = triple.with(place, row, part.slot());
          } else {
            triple =
                part.constant() != null
                    ? triple.with(place, part.constant(), 0)
                    : triple.withNew(place, RdfTerm.blank("c" + serial + "n" + part.blank()));
          }
        }
        RdfTerm subject = term(first, row, triple, dictionary);
        RdfTerm predicate = term(first + 1, row, triple, dictionary);
        if (subject != null
            && subject.kind() != RdfTerm.Kind.LITERAL
            && predicate != null
            && predicate.kind() == RdfTerm.Kind.IRI
            && triple.id(2) != EncodedSolution.UNBOUND) {
          out.accept(triple);
        }
      }
    };
  }
}
