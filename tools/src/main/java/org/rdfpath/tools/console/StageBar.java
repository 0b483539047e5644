package org.rdfpath.tools.console;

import org.jspecify.annotations.Nullable;

/**
 * How full one stage's bar is. What a stage gets through in its first moment says nothing of the
 * rest, as when a cross product takes in all but one of its tables, so the bar spans what is left.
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
