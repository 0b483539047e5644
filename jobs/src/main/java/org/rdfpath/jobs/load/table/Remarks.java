package org.rdfpath.jobs.load.table;

import java.util.List;
import java.util.regex.Pattern;
import org.rdfpath.jobs.load.table.cells.EndWords;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.SampleRow;

/** What a table's comments and headers suggest, and the load does not act on by itself. */
record Remarks(
    Sample sample,
    Columns columns,
    List<String> comments,
    TableOptions.Role role,
    TableOptions options) {
  private static final Pattern SAYS_UNDIRECTED =
      Pattern.compile("%\\s*sym\\b|#\\s*Undirected|(?i:%+MatrixMarket.* symmetric)");
  private static final Pattern SAYS_BIPARTITE = Pattern.compile("%\\s*bip\\b");
  private static final Pattern NAMES_A_NODE = Pattern.compile("# \\S+");

  /** The end of the line that says how the table was read. */
  String text() {
    TableStart start = sample.start();
    if (start.body().isEmpty() && start.header().stream().anyMatch(cell -> cell.contains(":"))) {
      return "; it has no rows, and to head those of other files, give them as HEADER,ROWS";
    }
    Apoc apoc = Apoc.in(sample);
    if (apoc != null) {
      return role.shared() || apoc.id() < 0
          ? ""
          : role.edges()
              ? "; for its rows of nodes, give it to --nodes too"
              : "; for its rows of edges, give it to --edges too";
    } else if (!role.edges()) {
      return role.shared() && !EndWords.in(sample.headings()).isEmpty()
          ? "; if it is a table of edges, give it to --edges alone"
          : "";
    }
    return columns instanceof EdgeColumns edges ? ofEdges(edges) : "";
  }

  private String ofEdges(EdgeColumns edges) {
    if (options.columns().source() == null
        && sample.start().hasOnlyAnId()
        && edges.source().index() == 0) {
      return "; if it is a table of nodes, give it, or its folder or archive too, to --nodes";
    } else if (hasWordsBetweenItsEnds(edges)) {
      return "; if its second column names the edges, give --predicate-column 2";
    } else if (!options.undirected() && says(SAYS_UNDIRECTED)) {
      return "; a comment calls it undirected, and --undirected adds each edge's reverse";
    } else if (!String.join("", role.kinds()).isEmpty()) {
      return "";
    } else if (says(SAYS_BIPARTITE)) {
      return "; a comment calls it bipartite, but a number in both columns is one node unless you"
          + " give --edge-kinds left,right";
    }
    List<String> kinds =
        List.of(edges.source(), edges.target()).stream()
            .map(end -> Heading.kindOfId(end.title()))
            .filter(kind -> !kind.isEmpty())
            .distinct()
            .toList();
    boolean usual =
        kinds.stream().anyMatch(kind -> kind.matches("(?i)source|src|start|from(node)?"));
    return kinds.size() == 2 && !usual
        ? "; an id in both columns is one node, unless you give --edge-kinds "
            + String.join(",", kinds)
        : "";
  }

  private boolean hasWordsBetweenItsEnds(EdgeColumns edges) {
    return sample.columns().size() == 3
        && edges.predicate() == null
        && edges.source().index() == 0
        && edges.target().index() == 2
        && !sample.column(1).any(Values::looksNumeric);
  }

  private boolean says(Pattern pattern) {
    return comments.stream().anyMatch(comment -> pattern.matcher(comment).lookingAt());
  }

  /** Warns of what the first lines show as they were written, with their comments. */
  void addDoubts(List<SampleRow> written) {
    TableStart start = sample.start();
    if (columns instanceof EdgeColumns
        && options.text().comments()
        && !comments.isEmpty()
        && NAMES_A_NODE.matcher(comments.get(comments.size() - 1)).matches()
        && written.stream().filter(row -> NAMES_A_NODE.matcher(row.text()).matches()).count() > 1) {
      sample.doubt(
          "lines such as '# name' head the rows, as in igraph's LGL, and that is not read rightly; write the graph as ncol or edgelist");
    }
    boolean shortHeader =
        written.stream()
            .anyMatch(
                row ->
                    row.end() == start.skipLines()
                        && row.width() == start.header().size() - 1
                        && !row.text().startsWith("\""));
    if (shortHeader && !(columns instanceof Matrix)) {
      sample.doubt(
          "the header is one cell short, so the first column is taken to number the rows, as R writes them; if it is data, give it a header");
    }
  }
}
