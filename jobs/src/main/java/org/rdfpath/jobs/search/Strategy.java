package org.rdfpath.jobs.search;

import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.join.Traversal;

/**
 * One way to run one {@link Search}. Its expected work is a rough figure, in a common unit: the
 * time to follow one edge in a task's memory.
 */
interface Strategy {
  /** A record that is made, shuffled and merged with the visited ones. */
  double RECORD_WORK = 16;

  /** Setting up a stage. */
  double STAGE_WORK = 2000;

  /** Whether it gives the right answer, fits in memory, and is not switched off. */
  boolean applies();

  double expectedWork(SearchSize size);

  /** The paths, which hold at least what is wanted of them. */
  Traversal<EncodedPath> plan(SearchSize size);
}
