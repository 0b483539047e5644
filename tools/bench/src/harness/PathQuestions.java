package harness;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Orders, rings, recommendations and columns, beside the native peers. A question with a {@code
 * plain} query is also timed beside that, which asks less and so has another answer.
 */
record PathQuestions(Launcher build, NativePeers peers, Contest contest, Duration limit) {
  private static final String OURS = "RDFPath";
  private static final int PAYMENTS = 5_000_000;
  private static final int ACCOUNTS = 500_000;

  String run(Path music) throws IOException {
    Path payments = build.processes().kept("payments.csv", PathQuestions::writePayments);
    Table table =
        new Table(
            List.of("Seconds", OURS, "DuckDB", "Ladybug", "÷ the faster", "÷ the plain query"));
    for (Question question : Question.in(peers.bench().resolve("questions/paths.ini"))) {
      boolean onMusic = question.name().startsWith("music");
      Path store = onMusic ? build.store(music) : build.storeOfEdges(payments);
      Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
      contenders.put(OURS, question.of(build.within(limit), store));
      contenders.putAll(
          peers.contenders(
              question,
              onMusic ? peers.databases(music) : peers.payments(payments),
              limit,
              () -> question.answer(build.processes(), 0)));
      Map<String, Measured> runs = contest.among(question.name(), contenders);
      List<String> cells = new ArrayList<>(List.of(question.name(), runs.get(OURS).cell()));
      NativePeers.NAMES.forEach(
          peer -> cells.add(runs.containsKey(peer) ? runs.get(peer).cell() : ""));
      Measured ours = runs.remove(OURS);
      cells.add(
          runs.values().stream()
              .min((one, other) -> Double.compare(one.seconds(), other.seconds()))
              .map(
                  faster ->
                      NativeComparison.ratio(
                          ours.seconds() / faster.seconds(), ours.finished(), faster.finished()))
              .orElse(""));
      cells.add(question.texts().containsKey("plain") ? besidePlain(question, store) : "");
      table.row(cells);
    }
    return table.toString();
  }

  private String besidePlain(Question question, Path store) throws IOException {
    List<Measured> own = new ArrayList<>();
    List<Measured> plain = new ArrayList<>();
    for (int run = 0; run < contest.runs(); run++) {
      own.add(question.of(build, store).command().run());
      plain.add(
          build.run(List.of("query", "--store", store.toString(), question.texts().get("plain"))));
    }
    return Table.number(Measured.median(own).seconds() / Measured.median(plain).seconds());
  }

  /** Payments over a year, in order of time. The busiest account makes and gets 7,000 each. */
  private static void writePayments(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Instant first = Instant.parse("2025-01-01T00:00:00Z");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("source,target,time,amount\n");
      for (long i = 0; i < PAYMENTS; i++) {
        Instant time = first.plusSeconds(i * 365 * 86_400 / PAYMENTS + random.nextInt(6));
        out.write(
            "a"
                + account(random)
                + ",a"
                + account(random)
                + ","
                + time
                + ","
                + random.nextInt(1, 10_000)
                + "\n");
      }
    }
  }

  /** Multiplying by a prime spreads the busy accounts among the others. */
  private static long account(SplittableRandom random) {
    return (long) (ACCOUNTS * Math.pow(random.nextDouble(), 2)) * 7919 % ACCOUNTS;
  }
}
