package org.rdfpath.jobs.sparql.update;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.change.Edit;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/**
 * Fills in the DELETE and INSERT templates of an operation: from each solution, an {@link Edit} for
 * each of their quads. As SPARQL prescribes, a quad is left out if one of its variables is unbound,
 * or if it would have a literal as its subject or graph, or anything but an IRI as its predicate.
 *
 * @param blankScope that of the blank nodes which the operation makes
 */
record QuadTemplate(List<QuadTemplate.Line> lines, long blankScope)
    implements Operator<EncodedSolution, EncodedSolution> {
  static final int NONE = -1;
  private static final RdfTerm[] NO_TERMS = {};

  /** One quad of a template, with a part for each place. */
  record Line(Edit kind, List<Part> parts) implements Serializable {}

  /**
   * A variable's slot; or else the number of a blank node; or else a constant.
   *
   * @param checked whether the variable may hold a kind of term that cannot stand in this place
   * @param id the constant's id, or {@code UNBOUND} for the unnamed graph
   * @param term the constant, if the store lacks it
   */
  record Part(int slot, boolean checked, int blank, long id, @Nullable RdfTerm term)
      implements Serializable {
    static Part variable(int slot, boolean checked) {
      return new Part(slot, checked, NONE, EncodedSolution.UNBOUND, null);
    }

    static Part blank(int number) {
      return new Part(NONE, false, number, EncodedSolution.NOT_STORED, null);
    }

    static Part constant(@Nullable RdfTerm term, Dictionary dictionary) {
      long id =
          term == null
              ? EncodedSolution.UNBOUND
              : dictionary.id(term).orElse(EncodedSolution.NOT_STORED);
      return new Part(NONE, false, NONE, id, id == EncodedSolution.NOT_STORED ? term : null);
    }
  }

  /** The slots whose terms are looked at. */
  int[] checkedSlots() {
    return lines.stream()
        .flatMap(line -> line.parts().stream())
        .filter(Part::checked)
        .mapToInt(Part::slot)
        .distinct()
        .toArray();
  }

  /** Whether RDF allows this kind of term in a place. */
  private static boolean mayStand(RdfTerm.Kind kind, int place) {
    return place == Edit.OBJECT
        || kind == RdfTerm.Kind.IRI
        || (kind == RdfTerm.Kind.BLANK && place != Edit.PREDICATE);
  }

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Dictionary dictionary = task.store().dictionary();
    return row -> {
      long serial = task.nextSerial();
      for (Line line : lines) {
        EncodedSolution edit = fill(line, row, serial, dictionary);
        if (edit != null) {
          out.accept(edit);
        }
      }
    };
  }

  private @Nullable EncodedSolution fill(
      Line line, EncodedSolution row, long serial, Dictionary dictionary) {
    long[] ids = new long[Edit.PLACES];
    @Nullable RdfTerm[] terms = NO_TERMS;
    for (int place = 0; place < Edit.PLACES; place++) {
      Part part = line.parts().get(place);
      RdfTerm term = part.term();
      ids[place] = part.id();
      if (part.blank() != NONE) {
        term = newBlank(blankScope, "s" + serial + "n" + part.blank());
      } else if (part.slot() != NONE) {
        ids[place] = row.id(part.slot());
        if (ids[place] == EncodedSolution.UNBOUND
            || (part.checked()
                && !mayStand(requireNonNull(row.term(part.slot(), dictionary)).kind(), place))) {
          return null;
        }
        term = row.own(part.slot());
        if (term != null && term.kind() == RdfTerm.Kind.BLANK) {
          // It comes from BNODE() or from a SERVICE, under a label of any form.
          term = newBlank(blankScope, "v" + Hashing.murmur3_128().hashUnencodedChars(term.value()));
        }
      }
      if (term != null) {
        terms = terms.length == 0 ? new RdfTerm[Edit.PLACES] : terms;
        terms[place] = term;
      }
    }
    return line.kind().of(ids, terms);
  }

  /** A blank node under the store's rule for identifiers, given a label of letters and digits. */
  private static RdfTerm newBlank(long scope, String label) {
    return RdfTerm.blank("b" + scope + "_" + label);
  }
}
