package org.rdfpath.jobs.library.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.AvroAssert.assertMapping;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.Friends;
import org.rdfpath.jobs.library.Roads;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.Traversal;

class ChargedJoinTest {
  @Test
  void chargesTheLeastNumberOfAnEdgesStatements() throws IOException {
    assertThat(after("abd", Roads.byKm(Roads.edges("road"), NodeFilter.always())))
        .containsExactly("ab 0.1", "ac 0.3", "bc 0.2", "bd 2", "db 0");
  }

  @Test
  void checksAndChargesTheSameStatement() throws IOException {
    NodeFilter tolled =
        new NodeFilter.HasEdge(Roads.edges("toll"), NodeFilter.always(), NodeFilter.always());
    assertThat(after("abc", Roads.byKm(Roads.edges("road"), tolled)))
        .containsExactly("ac 7", "cd 1");
  }

  @Test
  void findsTheStatementsOfBackwardEdges() throws IOException {
    assertThat(after("b", Roads.byKm(Roads.edges("road", "^road"), NodeFilter.always())))
        .containsExactly("bc 0.2", "bd 2", "ba 0.1", "bd 0");
  }

  @Test
  void anEdgeWithoutAStatementMayPass() throws IOException {
    Edges roads = Roads.edges("road");
    EdgeStatements statements = EdgeStatements.in(Roads.store());
    NodeFilter free =
        new NodeFilter.Not(
            new NodeFilter.HasEdge(Roads.edges("toll"), NodeFilter.always(), NodeFilter.always()));
    EdgePlan.Terms terms = new EdgePlan.Terms(free, true, List.of(), true, "{not toll}");
    EdgePlan local =
        EdgePlan.of(
            roads, terms, statements, statements.leaving(Roads.starts("cd"), roads, ""), false);
    assertThat(after("cd", local)).containsExactly("db 0", "de 0");
  }

  @Test
  void recordsHaveTheirAvroForms() throws IOException {
    assertMapping(
        ChargedEdge.Type.INSTANCE,
        new ChargedEdge(1, 2, Charge.of(new BigDecimal("0.10"))),
        "{'key': 1, 'to': 2, 'charge': '0.10'}");
    assertMapping(
        EdgeBlock.Type.INSTANCE,
        new EdgeBlock(
            new long[] {1, 2},
            new long[] {3, 4},
            new Charge[] {Charge.NO_NUMBER, Charge.FAILS_CHECK}),
        "{'keys': [1, 2], 'targets': [3, 4], 'charges': ['NO_NUMBER', 'FAILS_CHECK']}");
  }

  @Test
  void anEdgesStatementsNeverStraddleTwoBlocks() throws IOException {
    List<ChargedEdge> edges = new ArrayList<>();
    for (int to = 0; to <= EdgeBlock.MAX_EDGES; to++) {
      edges.addAll(
          List.of(new ChargedEdge(0, to, Charge.NO_NUMBER), new ChargedEdge(0, to, Charge.FREE)));
    }
    List<EdgeBlock> blocks = Operators.run(new EdgeBlock.Pack(), edges);
    assertThat(blocks.stream().map(block -> block.keys().length))
        .containsExactly(EdgeBlock.MAX_EDGES, 1);
    assertThat(blocks.stream().flatMap(block -> Stream.of(block.charges())))
        .containsOnly(Charge.FREE);
  }

  private static List<String> after(String starts, EdgePlan table) throws IOException {
    Traversal<EncodedPath> paths =
        Traversal.startingAt(Roads.starts(starts), Friends.WHOLE, Roads.store());
    return Roads.texts(
        Operators.run(ChargedJoin.of(paths, table, "", "", false).node(), Roads.store()));
  }
}
