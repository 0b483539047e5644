package org.rdfpath.tools.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StageBarTest {
  @Test
  void spansWhatIsLeftAfterTheFirstMomentAndNeverFalls() {
    StageBar bar = new StageBar(10);
    assertThat(bar.shown(0, 100)).isZero();
    assertThat(bar.shown(0.75, 105)).isZero();
    assertThat(bar.shown(0.875, 200)).isEqualTo(0.5);
    assertThat(bar.shown(0.25, 300)).isEqualTo(0.5);
    assertThat(bar.shown(1, 400)).isEqualTo(1);
  }
}
