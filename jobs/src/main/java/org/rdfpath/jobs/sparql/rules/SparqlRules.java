package org.rdfpath.jobs.sparql.rules;

import java.util.List;
import org.rdfpath.jobs.plan.Optimizer;
import org.rdfpath.jobs.search.Technique;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/** The list of the rules for SPARQL queries. */
public final class SparqlRules {
  /** The rules, in the order in which they are tried. */
  public static final Optimizer<SparqlNode, SparqlEstimates> ALL =
      new Optimizer<>(
          List.of(
              new JoinExists(),
              new PushDownCondition(),
              new StartFromEquality(),
              new MergeEqualVariables(),
              new JoinOnEquality(),
              new SeekRange(),
              new PushDownFilter(),
              new StopAtLimit(),
              new PassSideways(),
              new SearchFromBound(),
              new CountIds(),
              new DistinctByStart(),
              new StartFromFew(),
              new OrderJoins(),
              new MergeSides(),
              new FilterByBitmap(),
              new PushDownFilter(),
              new StopAtLimit(),
              new DropUnused(),
              new IntersectEdges(),
              new SeekInPlace(),
              new KeepOnlyBest(),
              new DecodeInPlace()),
          Technique.FOR_REACHABILITY);

  private SparqlRules() {}
}
