package org.rdfpath.jobs.sparql.service;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.jobs.sparql.steps.NameLookup;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * A variable that a SERVICE shares with local solutions. The endpoint's terms for it are replaced
 * by the local terms that share a name with them; a false positive shares none, and is dropped.
 *
 * @param remoteSlot where a solution of the endpoint has its term until then
 * @param names each local term in the variable's slot, with each of its names in {@code nameSlot}
 */
record SharedVariable(
    Scope scope, Var variable, int remoteSlot, int nameSlot, Dataset<EncodedSolution> names) {
  /** The most terms, and characters in them, that a plain query lists. */
  private static final int MAX_LISTED = 1000;

  private static final int MAX_LISTED_LENGTH = 50_000;

  /** Below this a filter may take a hashing that an endpoint of release 1.0.0 refuses. */
  private static final double MIN_ERROR_RATE = 1e-4;

  static SharedVariable of(
      Scope scope, Var variable, Dataset<EncodedSolution> local, Executor executor)
      throws IOException {
    PreparedQuery prepared = scope.prepared();
    int nameSlot = prepared.slot(prepared.hiddenVariable());
    NameLookup step = new NameLookup(prepared::names, prepared.slot(variable), nameSlot, List.of());
    return new SharedVariable(
        scope,
        variable,
        prepared.slot(prepared.hiddenVariable()),
        nameSlot,
        executor.flow(step.of(Scan.of(local))).materialize());
  }

  /** The local names as a filter. Too many raise its error rate, which costs time but no answer. */
  NameFilter filter(int maxBytes) throws IOException {
    NameFilter filter =
        NameFilter.sizedFor(
            names.rows(),
            NameFilter.attainableRate(
                names.rows(), Math.max(MIN_ERROR_RATE, scope.options().errorRate()), maxBytes));
    forEachName(filter::add);
    return filter;
  }

  /** Passes on each name of the local terms. */
  void forEachName(Sink<String> out) throws IOException {
    names.forEach(scope.conf(), row -> out.accept(NameLookup.name(row, nameSlot)));
  }

  /** The IRIs and literals that can match without hints, as N-Triples, if a query can list them. */
  Optional<List<String>> terms() throws IOException {
    Set<String> terms = new TreeSet<>();
    AtomicLong length = new AtomicLong();
    forEachName(
        name -> {
          if (!name.startsWith("!")
              && !name.startsWith("^")
              && length.addAndGet(name.length()) <= MAX_LISTED_LENGTH) {
            terms.add(name);
          }
        });
    // SPARQL cannot write every term that N-Triples writes with such an escape.
    return length.get() > MAX_LISTED_LENGTH
            || terms.size() > MAX_LISTED
            || terms.stream().anyMatch(term -> term.contains("\\u"))
        ? Optional.empty()
        : Optional.of(List.copyOf(terms));
  }

  /**
   * The endpoint's solutions with local terms in place of its own.
   *
   * @param remoteNames each of its terms in {@code remoteSlot}, with names in {@code nameSlot}
   */
  PhysicalNode<EncodedSolution> localise(
      PhysicalNode<EncodedSolution> remote, PhysicalNode<EncodedSolution> remoteNames) {
    int slot = scope.prepared().slot(variable);
    int[] pair = {slot, remoteSlot};
    String step = "match " + scope.prepared().name(slot) + " by identity";
    PhysicalNode<EncodedSolution> matches =
        join(TableJoin.Kind.INNER, nameSlot)
            .of(List.of(Scan.of(names), remoteNames), step, remoteNames.rows())
            .then("", new SolutionOperators.Project(pair));
    return join(TableJoin.Kind.OPTIONAL, remoteSlot)
        .of(List.of(new BySlots(pair, false).distinct(matches), remote), step, remote.rows())
        .then("drop the false positives", new DropUnmatched(slot, remoteSlot));
  }

  /** Drops the solutions that have a remote term and no local one for it. */
  private record DropUnmatched(int slot, int remoteSlot)
      implements MapOperator<EncodedSolution, EncodedSolution> {
    @Override
    public @Nullable EncodedSolution map(EncodedSolution row) {
      return row.id(slot) != EncodedSolution.UNBOUND
              || row.id(remoteSlot) == EncodedSolution.UNBOUND
          ? row
          : null;
    }
  }

  private TableJoin join(TableJoin.Kind kind, int key) {
    return new TableJoin(kind, new int[] {key}, 2, scope.prepared(), new int[0]);
  }
}
