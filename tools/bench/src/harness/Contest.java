package harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Times some engines on one question, and fails unless their answers agree. */
record Contest(int runs) {
  /** A run that takes longer varies little, and is not repeated. */
  private static final double REPEATED_SECONDS = 8;

  /** Something that takes a process or reads its files. */
  interface Action<V> {
    V run() throws IOException;
  }

  /** A command, and how to read its answer: the same text for any engine that is right. */
  record Contender(Action<Measured> command, Action<String> answer) {}

  /** The median run of each. They take turns, so that a slow minute falls on all of them. */
  Map<String, Measured> among(String question, Map<String, Contender> contenders)
      throws IOException {
    Map<String, List<Measured>> all = new LinkedHashMap<>();
    Map<String, String> answers = new LinkedHashMap<>();
    for (int round = 0; round < runs; round++) {
      for (String name : contenders.keySet()) {
        List<Measured> own = all.computeIfAbsent(name, unused -> new ArrayList<>());
        if (round == 0 || (own.get(0).finished() && own.get(0).seconds() < REPEATED_SECONDS)) {
          own.add(contenders.get(name).command().run());
        }
        if (round == 0 && own.get(0).finished()) {
          answers.put(name, contenders.get(name).answer().run());
        }
      }
    }
    if (Set.copyOf(answers.values()).size() > 1) {
      throw new IOException("the answers to " + question + " differ: " + answers);
    }
    Map<String, Measured> medians = new LinkedHashMap<>();
    all.forEach((name, own) -> medians.put(name, Measured.median(own)));
    System.err.print(question + ": " + Set.copyOf(answers.values()));
    medians.forEach((name, run) -> System.err.print("; " + name + " " + run.cell()));
    System.err.println();
    return medians;
  }

  Measured alone(String question, Contender contender) throws IOException {
    return among(question, Map.of("RDFPath", contender)).get("RDFPath");
  }

  /** For each engine, one figure of its run in each of some contests. */
  static Map<String, double[]> series(
      List<Map<String, Measured>> contests, ToDoubleFunction<Measured> figure) {
    Map<String, double[]> series = new LinkedHashMap<>();
    for (String name : contests.get(0).keySet()) {
      series.put(name, contests.stream().map(runs -> runs.get(name)).mapToDouble(figure).toArray());
    }
    return series;
  }
}
