package org.rdfpath.tools.format.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class Utf8TextTest {
  @Test
  void givesTheBytesOfAllThatWasAppendedAndThenBeginsAgain() {
    Utf8Text text = new Utf8Text();
    String longer = "x".repeat(1000);
    text.append("a")
        .append("plain, then é😀")
        .append(new Utf8Text().append("-ü-"), 1, 2)
        .append(longer);
    assertThat(new String(text.take(), UTF_8)).isEqualTo("aplain, then é😀ü" + longer);
    assertThat(text.append("b").take()).containsExactly('b');
  }
}
