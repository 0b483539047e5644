package org.rdfpath.jobs.run;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Outline;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.dataflow.Stage;

/** Describes stages in place of running them. Each yields a stand-in of its estimated size. */
public final class Explainer implements Runner {
  private final Engine engine;
  private final List<String> lines = new ArrayList<>();
  private int stages;

  /** Describes what {@code engine} would do. */
  public Explainer(Engine engine) {
    this.engine = engine;
  }

  @Override
  public <S, T> Stage.Result<T> run(Stage<S, T> stage) {
    Outline outline = stage.outline();
    String place =
        engine.runsInClient(stage) ? "client" : stage.shuffle() == null ? "map-only job" : "job";
    lines.add(
        String.format(
            Locale.ROOT,
            "%d. [%s] %s, about %.0f rows",
            ++stages,
            place,
            outline.name(),
            Math.ceil(outline.rows())));
    outline.actions().forEach(action -> lines.add("     " + action));
    return new Stage.Result<>(
        List.of(new Estimate<>((long) Math.max(1, Math.min(outline.rows(), 1e15)))), List.of());
  }

  @Override
  public void remark(String remark) {
    lines.add("   " + remark);
  }

  public String text() {
    return "Stages:\n" + lines.stream().map(line -> "  " + line + "\n").collect(joining());
  }

  @Override
  public void release(Dataset<?> dataset) {}

  @Override
  public boolean spreads(double work) {
    return engine.spreads(work);
  }

  @Override
  public Configuration conf() {
    return engine.conf();
  }

  @Override
  public boolean isDry() {
    return true;
  }

  /** Records that were never computed. */
  private record Estimate<T>(long rows) implements Part<T> {
    @Override
    public int marks() {
      return 0;
    }

    @Override
    public T mark(int mark) {
      throw new NoSuchElementException();
    }

    @Override
    public long rowOfMark(int mark) {
      throw new NoSuchElementException();
    }

    @Override
    public Part.Reader<T> openAt(int mark, Configuration conf) {
      throw new NoSuchElementException();
    }
  }
}
