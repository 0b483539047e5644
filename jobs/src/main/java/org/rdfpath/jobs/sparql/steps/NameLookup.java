package org.rdfpath.jobs.sparql.steps;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.store.term.RdfTerm;

/**
 * Makes a solution for each name of the term in a slot: of that term, and of the name as a literal.
 *
 * @param names gives the names once the query runs
 * @param filters if there are any, only the names that one of them may have are kept
 */
public record NameLookup(Names names, int slot, int nameSlot, List<NameFilter> filters)
    implements Operator<EncodedSolution, EncodedSolution> {
  /** The names of a store's nodes, which jobs may have to compute first. */
  public interface Names extends Serializable {
    NodeNames get();
  }

  /** The name in a solution of this step. */
  public static String name(EncodedSolution row, int nameSlot) {
    return requireNonNull(row.own(nameSlot)).value();
  }

  public static EncodedSolution named(EncodedSolution row, int nameSlot, String name) {
    return row.withNew(nameSlot, RdfTerm.literal(name, "", ""));
  }

  /** The names of each different term that some solutions have in the slot. */
  public PhysicalNode<EncodedSolution> of(PhysicalNode<EncodedSolution> rows) {
    int[] slots = {slot};
    PhysicalNode<EncodedSolution> terms =
        rows.serving("identity").then("", new SolutionOperators.Project(slots));
    return new BySlots(slots, false).distinct(terms).then("look up the names", this);
  }

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    return row -> {
      RdfTerm term = row.term(slot, task.store().dictionary());
      if (term != null) {
        names
            .get()
            .forEach(
                row.id(slot),
                term,
                task,
                name -> {
                  if (filters.isEmpty()
                      || filters.stream().anyMatch(filter -> filter.mayHave(name))) {
                    out.accept(named(row, nameSlot, name));
                  }
                });
      }
    };
  }
}
