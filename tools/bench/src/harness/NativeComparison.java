package harness;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** RDFPath beside DuckDB and Ladybug, on the questions of one file. */
record NativeComparison(Launcher build, NativePeers peers, Contest contest, Duration limit) {
  private static final String OURS = "RDFPath";

  String run(String part, Path graph) throws IOException {
    Path store = build.store(graph);
    Path databases = peers.databases(graph);
    Table table = new Table(List.of("Seconds", OURS, "DuckDB", "Ladybug", "RDFPath ÷ the faster"));
    List<Question> questions = Question.in(peers.bench().resolve("questions/" + part + ".ini"));
    double[] ratios = new double[questions.size()];
    boolean allFinished = true;
    boolean peersFinished = true;
    for (int i = 0; i < ratios.length; i++) {
      Question question = questions.get(i);
      Map<String, Measured> runs =
          contest.among(question.name(), contenders(question, store, databases));
      Measured ours = runs.remove(OURS);
      Measured faster =
          Collections.min(runs.values(), Comparator.comparingDouble(Measured::seconds));
      ratios[i] = ours.seconds() / faster.seconds();
      allFinished &= ours.finished();
      peersFinished &= faster.finished();
      List<String> cells = new ArrayList<>(List.of(question.name(), ours.cell()));
      NativePeers.NAMES.forEach(
          peer -> cells.add(runs.containsKey(peer) ? runs.get(peer).cell() : ""));
      cells.add(ratio(ratios[i], ours.finished(), faster.finished()));
      table.row(cells);
    }
    Map<String, Double> summary = new LinkedHashMap<>();
    summary.put("geometric mean", Table.mean(ratios));
    summary.put("median", Table.median(ratios));
    summary.put("worst", Arrays.stream(ratios).max().orElseThrow());
    for (String name : summary.keySet()) {
      table.row(List.of(name, "", "", "", ratio(summary.get(name), allFinished, peersFinished)));
    }
    return table.toString();
  }

  /** A ratio, which is only a bound if one side was stopped, and unknown if both were. */
  static String ratio(double ratio, boolean ours, boolean theirs) {
    String bound = ours ? "under " : "over ";
    return ours || theirs ? (ours && theirs ? "" : bound) + Table.number(ratio) : "unknown";
  }

  /** A question that does not say what to compare is one of the {@link Workload}'s. */
  private Map<String, Contest.Contender> contenders(Question question, Path store, Path databases) {
    Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
    Contest.Action<String> answer;
    if (question.texts().containsKey("compare")) {
      contenders.put(OURS, question.of(build.within(limit), store));
      answer = () -> question.answer(build.processes(), 0);
    } else {
      Workload workload =
          Workload.valueOf(question.name().toUpperCase(Locale.ROOT).replace('-', '_'));
      contenders.put(OURS, workload.of(build.within(limit), store));
      answer = () -> workload.answer(build.processes());
    }
    contenders.putAll(peers.contenders(question, databases, limit, answer));
    return contenders;
  }
}
