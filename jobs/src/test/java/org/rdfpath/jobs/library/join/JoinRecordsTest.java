package org.rdfpath.jobs.library.join;

import static org.rdfpath.jobs.AvroAssert.assertMapping;

import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Trace;

class JoinRecordsTest {
  private static final EncodedPath PATH =
      new EncodedPath(1, 2, 3, 4, new long[] {5, 6}, new long[] {7});
  private static final String PATH_JSON =
      "{'end': 1, 'start': 2, 'length': 3, 'weight': 4, 'hops': [5, 6], 'scope': [7], 'costs': null, 'trace': null}";

  @Test
  void aPath() throws IOException {
    assertMapping(EncodedPath.Type.INSTANCE, PATH, PATH_JSON);
  }

  @Test
  void aPathWithItsCostAndCharges() throws IOException {
    assertMapping(
        EncodedPath.Type.INSTANCE,
        PATH.withCost(Cost.ZERO.plus(new BigDecimal("0.5"), 1).plus(BigDecimal.TEN, 2)),
        PATH_JSON.replace("'costs': null", "'costs': ['10.5', '0', '0.5', '10']"));
  }

  @Test
  void aPathWithItsTrace() throws IOException {
    assertMapping(
        EncodedPath.Type.INSTANCE,
        PATH.withTrace(Trace.NONE.using(1, 9).withClock(1, new BigDecimal("2.5")).searchedUpTo(2)),
        PATH_JSON.replace(
            "'trace': null",
            "'trace': {'statements': [-1, 9], 'clocks': ['', '2.5'], 'searched': 2}"));
  }

  @Test
  void eitherSideOfARepartitionJoin() throws IOException {
    assertMapping(
        JoinSide.Type.INSTANCE,
        JoinSide.ofEdge(2, 1, 3),
        "{'node': 1, 'edge': 2, 'to': 3, 'path': null}");
    assertMapping(
        JoinSide.Type.INSTANCE,
        new JoinSide(1, 0, 0, PATH),
        "{'node': 1, 'edge': 0, 'to': 0, 'path': " + PATH_JSON + "}");
  }
}
