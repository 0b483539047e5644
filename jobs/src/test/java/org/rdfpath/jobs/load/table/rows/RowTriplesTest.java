package org.rdfpath.jobs.load.table.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.load.files.Read;
import org.rdfpath.jobs.load.files.Syntax;
import org.rdfpath.jobs.load.read.Warning;

class RowTriplesTest {
  private static final byte[] TABLE =
      """
      from;~label;to;n;code:string;tags:int[]
      1;1;1;1;1;"1;2"
      2;;1;1,234;1;
      1;p;2;1,234;;2
      """
          .getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void equalBytesAreTheTermThatTheirColumnMeans() throws IOException {
    Read read = new Read(folder, Syntax.TABLE, TABLE, false);
    assertThat(read.triples)
        .map(triple -> triple.replaceAll("<.*#|>", ""))
        .contains("1 1 1", "2 edge 1", "1 p 2", "_ n \"1\"^^integer", "_ code \"1\"")
        .hasSize(20);
    assertThat(read.report.warnings()).isEqualTo(Map.of(Warning.AMBIGUOUS_NUMBER, 2L));
  }

  @Test
  void numberedNodesAreFoundAgainWithinTheirChunk() throws IOException {
    List<String> rows =
        IntStream.range(0, 500).mapToObj(i -> i % 23 + " " + "0".repeat(i % 2) + i % 7).toList();
    byte[] table = String.join("\n", rows).getBytes(UTF_8);
    for (int triplesPerChunk : List.of(40, 1000)) {
      assertThat(new Read(folder, Syntax.TABLE, table, false, triplesPerChunk).triples)
          .map(triple -> triple.replace(" edge", ""))
          .isEqualTo(rows);
    }
  }

  @Test
  void aChunkMayEndWithinARow() throws IOException {
    Read whole = new Read(folder, Syntax.TABLE, TABLE, false);
    for (int triplesPerChunk = 1; triplesPerChunk < 9; triplesPerChunk++) {
      Read cut = new Read(folder, Syntax.TABLE, TABLE, false, triplesPerChunk);
      assertThat(cut.triples).isEqualTo(whole.triples);
      assertThat(cut.report.warnings()).isEqualTo(whole.report.warnings());
    }
  }
}
