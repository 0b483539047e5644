package org.rdfpath.jobs.dataflow.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void aLackOfMemoryOrOfStackSaysWhatToGiveJava() {
    assertThat(Failures.cause(new IOException(new OutOfMemoryError("heap"))))
        .contains("a larger heap");
    assertThat(Failures.cause(new IOException(new StackOverflowError())))
        .contains("a larger stack");
  }
}
