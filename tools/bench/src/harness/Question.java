package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A section of a file under {@code questions}: a {@code [name]}, and then lines of {@code key =
 * value}, which indented lines continue. The keys {@code query} or {@code sparql}, {@code duckdb}
 * and {@code ladybug} hold each engine's text. {@code compare} says what they must agree on: the
 * {@code value} of a single row, or the number of {@code rows}.
 */
record Question(String name, Map<String, String> texts) {
  private static final String PREFIXES =
      "PREFIX : <http://music.example/> PREFIX user: <http://music.example/user/> ";

  static List<Question> in(Path file) throws IOException {
    List<Question> questions = new ArrayList<>();
    for (String line : Files.readString(file).replaceAll("\n +", " ").lines().toList()) {
      if (line.startsWith("[")) {
        questions.add(new Question(line.substring(1, line.length() - 1), new HashMap<>()));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String[] entry = line.split(" = ", 2);
        questions.get(questions.size() - 1).texts().put(entry[0], entry[1]);
      }
    }
    return questions;
  }

  /** The contender that asks this of RDFPath. */
  Contest.Contender of(Launcher build, Path store) {
    boolean sparql = texts.containsKey("sparql");
    List<String> words =
        sparql
            ? List.of(
                "sparql",
                "--store",
                store.toString(),
                "--format",
                "tsv",
                PREFIXES + texts.get("sparql"))
            : List.of("query", "--store", store.toString(), texts.get("query"));
    return new Contest.Contender(
        () -> build.run(words), () -> answer(build.processes(), sparql ? 1 : 0));
  }

  /** The answer of the last process, after so many lines of heading. */
  String answer(Processes processes, int heading) throws IOException {
    return texts.get("compare").equals("rows")
        ? Processes.lines(processes.out()) - heading + " rows"
        : Workload.value(Files.readAllLines(processes.out()).get(heading));
  }
}
