package org.rdfpath.jobs.path;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.store.Setting;

/**
 * A value for every {@link Setting}, so a new one is drawn without a change here.
 *
 * @param values each as {@code name=value}; a setting that keeps its default is absent
 */
record RandomSettings(List<String> values) {
  /** Zero, the limits of int and its neighbours, and the greatest numbers that can be written. */
  private static final List<String> EXTREMES =
      List.of("0", "1", "2147483647", "2g", "4g", "999999999999999999", "999999t");

  /** Those that can turn a step of the client into a job, which takes a hundred times as long. */
  private static final Set<Setting> STARTING_JOBS =
      EnumSet.of(Setting.CLIENT_BYTES, Setting.CLIENT_ROWS, Setting.HEAP_SHARES);

  /** Every setting from its whole range, and Hadoop's two that the manual names. */
  static RandomSettings any(Random random) {
    List<String> values = draw(random, EnumSet.allOf(Setting.class));
    // Reducers go by estimates, which can ask for thousands if each is to take only a few records.
    boolean tinyTasks = Setting.TASK_ROWS.in(new RandomSettings(values).conf(), 1000) < 40;
    if (random.nextInt(4) > 0 || tinyTasks) {
      values.add("mapreduce.job.reduces=" + random.nextInt(4));
    }
    if (random.nextBoolean()) {
      values.add("mapreduce.input.fileinputformat.split.maxsize=" + (300L << random.nextInt(4)));
    }
    return new RandomSettings(values);
  }

  /** Every setting from its whole range, but for those that would start jobs. */
  static RandomSettings insideTheClient(Random random) {
    return new RandomSettings(draw(random, EnumSet.complementOf(EnumSet.copyOf(STARTING_JOBS))));
  }

  private static List<String> draw(Random random, Set<Setting> settings) {
    List<String> values = new ArrayList<>();
    for (Setting setting : settings) {
      // A query that the disk's limit stops shows nothing of the other settings.
      if (random.nextInt(6) < (setting == Setting.INTERMEDIATE_BYTES ? 1 : 5)) {
        values.add(setting.key() + "=" + value(random));
      }
    }
    return values;
  }

  /** Each magnitude is as likely as another, with more of those that a tiny graph can cross. */
  private static String value(Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> EXTREMES.get(random.nextInt(EXTREMES.size()));
      case 1 -> Long.toString(random.nextLong(2L << random.nextInt(12)));
      default -> Long.toString(random.nextLong(2L << random.nextInt(59)));
    };
  }

  Configuration conf() {
    return Fixtures.conf(values.toArray(String[]::new));
  }
}
