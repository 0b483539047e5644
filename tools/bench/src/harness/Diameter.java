package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The searches from every node against the search from one, on the LastFM Asia network. */
record Diameter(Launcher build, int runs) {
  private static final String ONE = "user7237 :: knows(*).count(by length)";
  private static final String ALL = "* :: knows(*).diameter()";

  String run(Path graph) throws IOException {
    String store = build.store(graph).toString();
    Table times = new Table(List.of("Whole process, seconds", "`" + ONE + "`", "`" + ALL + "`"));
    for (String execution : List.of("auto", "mapreduce")) {
      List<Measured> one = new ArrayList<>();
      List<Measured> all = new ArrayList<>();
      for (int round = 0; round < runs; round++) {
        one.add(build.run(List.of("query", "--store", store, "--execution", execution, ONE)));
        all.add(build.run(List.of("query", "--store", store, "--execution", execution, ALL)));
        String answer = Files.readString(build.processes().out());
        if (!answer.startsWith("15: ")) {
          throw new IOException("the diameter is not 15: " + answer);
        }
      }
      times.row(
          execution, new double[] {Measured.median(one).seconds(), Measured.median(all).seconds()});
    }
    return times.toString();
  }
}
