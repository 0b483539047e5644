package org.rdfpath.jobs.sparql.physical;

import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.roaringbitmap.RoaringBitmap;

/**
 * Keeps the solutions that can match a pattern of one variable. The client reads its matches into a
 * bitmap.
 */
record BitmapProbe(PhysicalNode<EncodedSolution> input, Modifier.BitmapFilter filter, Growth growth)
    implements PhysicalNode.SameType<EncodedSolution> {
  @Override
  public String text() {
    return filter.text();
  }

  @Override
  public double rows() {
    return growth.of(input.rows());
  }

  @Override
  public Flow<EncodedSolution> apply(Flow<EncodedSolution> solutions, Executor executor) {
    EncodedPattern pattern = filter.pattern();
    long constant = pattern.opposite(filter.slot()).id();
    EdgeCursor cursor =
        executor
            .engine()
            .store()
            .adjacency(EdgeIds.reversed(pattern.edgesFrom(filter.slot()).ids().get(0)))
            .cursor();
    RoaringBitmap ids = new RoaringBitmap();
    for (boolean more = cursor.seek(constant) && cursor.from() == constant;
        more;
        more = cursor.nextOf(constant)) {
      ids.add((int) cursor.to());
    }
    return solutions.apply(
        text(),
        new SolutionOperators.KeepAmong(filter.slot(), new IdSet.Bitmap(ids)),
        growth.of(solutions.rows()));
  }
}
