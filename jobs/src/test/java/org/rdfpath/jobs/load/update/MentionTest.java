package org.rdfpath.jobs.load.update;

import static org.rdfpath.jobs.AvroAssert.assertMapping;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.load.build.IdTriple;

class MentionTest {
  @Test
  void inAvro() throws IOException {
    assertMapping(
        Mention.Type.INSTANCE,
        new Mention(new IdTriple(1, 2, 3), 4, 5, 6),
        "{'edge': 1, 'from': 2, 'to': 3, 'high': 4, 'low': 5, 'node': 6}");
  }
}
