package harness;

import java.util.Comparator;
import java.util.List;

/**
 * One process's run.
 *
 * @param seconds the wall time of the whole process
 * @param finished whether it ended within its limit
 * @param workSeconds the part after start-up, if the engine was asked to report it
 */
record Measured(double seconds, boolean finished, double workSeconds, long shuffleBytes) {

  static Measured median(List<Measured> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Measured::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  /** The seconds for a table, which are only a lower bound if the run was stopped. */
  String cell() {
    return (finished ? "" : "over ") + Table.number(seconds);
  }
}
