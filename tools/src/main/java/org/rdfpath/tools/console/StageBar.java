package org.rdfpath.tools.console;

import org.jspecify.annotations.Nullable;

/**
 * How full the progress bar of one stage is.
 *
 * <p>A stage may read most of its input at once and then work for long: a cross product takes in
 * all but one of its tables before it gives a row. Its bar would jump to 90% and stand still. So
 * what is done in the first moment counts as 0%, and the bar spans the rest.
 */
final class StageBar {
  private final long firstMomentNanos;
  private @Nullable Long start;
  private double headStart;
  private double shown;

  StageBar(long firstMomentNanos) {
    this.firstMomentNanos = firstMomentNanos;
  }

  /** From 0 to 1, and never less than before. */
  double shown(double done, long now) {
    if (start == null) {
      start = now;
    }
    if (now - start < firstMomentNanos) {
      headStart = done;
    } else if (headStart < 1) {
      shown = Math.max(shown, Math.min(1, (done - headStart) / (1 - headStart)));
    }
    return shown;
  }
}
