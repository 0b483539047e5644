package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.plan.Optimizer;
import org.rdfpath.jobs.search.Technique;

/** The list of the rules for RDFPath queries. */
public final class PathRules {
  /** The rules, in the order in which they are tried. */
  public static final Optimizer<PathNode, Estimates> ALL =
      new Optimizer<>(
          List.of(
              new LookUpCondition(),
              new StartAtCondition(),
              new CountBackwards(),
              new StartAtCheapEnd(),
              new CountPaths(),
              new StopAtLimit(),
              new PushBackCondition(),
              new TestWhereReached(),
              new ReadStatementsWhereReached(),
              new CountDegrees(),
              new WalkFromEachStart(),
              new ScanByEnd(),
              new KeepOnlyBest(),
              new DecodeInPlace()),
          List.of(Technique.values()));

  private PathRules() {}
}
