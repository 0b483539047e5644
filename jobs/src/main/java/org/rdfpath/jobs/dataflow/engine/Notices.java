package org.rdfpath.jobs.dataflow.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;

/**
 * Lets tasks tell the user something, such as that a cost was not a number. A task on a cluster
 * cannot print, so the client registers each possible text beforehand and gets a counter for it. A
 * task raises that counter, and after the stage the client shows, once, each text whose counter is
 * not zero.
 */
public final class Notices {
  /** Those of a profile lie below. */
  private static final int FIRST_COUNTER = 1000;

  /** Hadoop allows a job 120 counters, so further texts share one more. */
  private static final int MAX_COUNTERS = 8;

  private final List<String> texts = new ArrayList<>();
  private final Set<Integer> shown = new HashSet<>();

  /** The counter by which a task asks for a text to be shown. */
  public synchronized int counterOf(String text) {
    if (!texts.contains(text) && texts.size() < MAX_COUNTERS) {
      texts.add(text);
    }
    return FIRST_COUNTER + (texts.contains(text) ? texts.indexOf(text) : MAX_COUNTERS);
  }

  synchronized void show(StageProfile stage, Monitor monitor) {
    for (int i = 0; i <= texts.size(); i++) {
      if (stage.counts().containsKey(FIRST_COUNTER + i) && shown.add(i)) {
        monitor.notice(
            i < texts.size() ? texts.get(i) : "there are more notices than can be shown");
      }
    }
  }
}
