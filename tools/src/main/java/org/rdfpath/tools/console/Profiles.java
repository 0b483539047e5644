package org.rdfpath.tools.console;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;

/** What the stages of a command cost, as a table or as JSON. */
public record Profiles(List<StageProfile> stages, String whereJobsRun) {

  public String table() {
    String layout = "%-24s %9s %12s %12s %10s %10s %10s %6s  %s\n";
    StringBuilder table =
        new StringBuilder(
            whereJobsRun
                + "\n"
                + String.format(
                    Locale.ROOT,
                    layout,
                    "ran in",
                    "time",
                    "rows in",
                    "rows out",
                    "shuffled",
                    "written",
                    "spilled",
                    "stage",
                    "step"));
    for (int i = 0; i < stages.size(); i++) {
      StageProfile stage = stages.get(i);
      table.append(
          String.format(
              Locale.ROOT,
              layout,
              stage.jobId() == null ? "client" : stage.jobId(),
              stage.millis() + " ms",
              stage.rowsIn(),
              stage.rowsOut(),
              Units.bytes(stage.shuffleBytes()),
              Units.bytes(stage.writtenBytes()),
              Units.bytes(stage.spilledBytes()),
              i + 1,
              stage.name()));
    }
    return table + Units.count(jobs(), "job") + ", " + Units.bytes(shuffleBytes()) + " shuffled\n";
  }

  public String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject()
          .name("jobs")
          .value(jobs())
          .name("shuffleBytes")
          .value(shuffleBytes())
          .name("whereJobsRun")
          .value(whereJobsRun)
          .name("steps")
          .beginArray();
      for (StageProfile stage : stages) {
        json.beginObject().name("name").value(stage.name());
        json.name("where")
            .value(stage.jobId() == null ? "client" : "job")
            .name("jobId")
            .value(stage.jobId());
        json.name("mappers").value(stage.mappers()).name("reducers").value(stage.reducers());
        json.name("millis")
            .value(stage.millis())
            .name("rowsIn")
            .value(stage.rowsIn())
            .name("rowsOut")
            .value(stage.rowsOut());
        json.name("shuffleBytes")
            .value(stage.shuffleBytes())
            .name("writtenBytes")
            .value(stage.writtenBytes())
            .name("spilledBytes")
            .value(stage.spilledBytes());
        json.name("reducerRows").beginArray();
        for (long rows : stage.reducerRows()) {
          json.value(rows);
        }
        json.endArray().endObject();
      }
      json.endArray().endObject();
    }
    return text + "\n";
  }

  private long jobs() {
    return stages.stream().filter(stage -> stage.jobId() != null).count();
  }

  private long shuffleBytes() {
    return stages.stream().mapToLong(StageProfile::shuffleBytes).sum();
  }
}
