package org.rdfpath.tools.format.lines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.print.Printer;
import org.rdfpath.tools.format.print.TermForm;
import org.rdfpath.tools.format.print.TextBlocks;
import org.rdfpath.tools.format.print.Utf8Text;
import org.rdfpath.tools.format.sparql.GraphSyntaxTest;

/** Each node is declared once in each output. */
class DotFormatTest {
  private static Row edge(int from, int to) {
    return GraphSyntaxTest.triple(RdfTerm.iri("e:" + from), "e:p", RdfTerm.iri("e:" + to));
  }

  private static List<String> nodeLines(CharSequence text) {
    return text.toString().lines().filter(line -> !line.contains("->")).toList();
  }

  @Test
  void everyOutputDeclaresItsNodesOnce() throws IOException {
    LineFormat dot = new DotFormat(TermForm.LABEL);
    for (int output = 0; output < 2; output++) {
      StringBuilder text = new StringBuilder();
      Sink<Row> rows =
          TextBlocks.into(dot.printer(), block -> text.append(new String(block.text(), UTF_8)));
      for (Row row : List.of(edge(1, 1), edge(1, 2), edge(2, 1))) {
        rows.accept(row);
      }
      rows.finish();
      assertThat(nodeLines(text))
          .containsExactly("  \"<e:1>\" [label=\"1\"];", "  \"<e:2>\" [label=\"2\"];");
    }
  }

  @Test
  void pastItsBoundItRemembersNoMoreAndLeavesNoNodeOut() {
    Printer<Row> dot = new DotFormat(TermForm.LABEL).printer();
    Utf8Text text = new Utf8Text();
    for (int node = 0; node < DotFormat.MAX_REMEMBERED; node += 2) {
      dot.append(text, edge(node, node + 1));
      text.take();
    }
    dot.append(text, edge(0, -1));
    dot.append(text.append("\n"), edge(-1, 1));
    assertThat(nodeLines(new String(text.take(), UTF_8)))
        .hasSize(2)
        .containsOnly("  \"<e:-1>\" [label=\"-1\"];");
  }
}
