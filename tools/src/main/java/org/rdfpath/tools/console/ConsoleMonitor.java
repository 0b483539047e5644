package org.rdfpath.tools.console;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;

/** Shows notices, and on a terminal a bar for work that lasts; keeps the stages' profiles. */
public final class ConsoleMonitor implements Monitor, Closeable {
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(700);
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final int BAR_WIDTH = 20;
  private static final int NAME_WIDTH = 46;
  private static final String ERASE_LINE = "\r\033[K";

  private final Console console;
  private final List<StageProfile> profiles = new ArrayList<>();
  private final long start = System.nanoTime();
  private long nextDraw = start + QUIET_NANOS;
  private StageBar bar = new StageBar(QUIET_NANOS);
  private boolean drawn;
  private boolean barEnded;

  public ConsoleMonitor(Console console) {
    this.console = console;
  }

  @Override
  public synchronized void progress(String stage, double done) {
    if (!console.errIsTerminal()) {
      return;
    }
    double shown = bar.shown(done, System.nanoTime());
    if (barEnded || System.nanoTime() - nextDraw < 0) {
      return;
    }
    long now = System.nanoTime();
    nextDraw = now + REDRAW_NANOS;
    int filled = (int) (BAR_WIDTH * shown);
    String plain = stage.replaceAll("\\p{Cntrl}", " ");
    String name =
        plain.length() <= NAME_WIDTH
            ? plain
            : plain.substring(0, NAME_WIDTH - 13) + "…" + plain.substring(plain.length() - 12);
    console
        .err()
        .printf(
            Locale.ROOT,
            "%s[%s%s] %4ds %s",
            ERASE_LINE,
            "#".repeat(filled),
            "·".repeat(BAR_WIDTH - filled),
            TimeUnit.NANOSECONDS.toSeconds(now - start),
            name);
    drawn = true;
  }

  @Override
  public synchronized void finished(StageProfile profile) {
    profiles.add(profile);
    bar = new StageBar(QUIET_NANOS);
  }

  @Override
  public synchronized void notice(String message) {
    erase();
    console.err().println("rdfpath: " + message);
  }

  public synchronized List<StageProfile> profiles() {
    return List.copyOf(profiles);
  }

  /** Makes way for rows on the terminal that shows the bar. */
  public synchronized void beforeOutput() {
    if (console.outIsTerminal()) {
      endBar();
    }
  }

  private void erase() {
    if (drawn) {
      console.err().print(ERASE_LINE);
      drawn = false;
    }
  }

  /** Takes the bar away for good; notices still show. */
  public synchronized void endBar() {
    erase();
    barEnded = true;
  }

  @Override
  public void close() {
    endBar();
  }
}
