package org.rdfpath.jobs.dataflow.mapreduce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.fs.FileSystems;

class OutputCommitTest {
  @TempDir File folder;

  private final Configuration conf = new Configuration();

  private Path path(String name) {
    return new Path(new File(folder, name).toURI());
  }

  private OutputCommit.Draft write(OutputCommit commit, String attempt, String name)
      throws IOException {
    OutputCommit.Draft draft = commit.draft(attempt, name);
    FileSystems.write(FileSystems.of(draft.file(), conf), draft.file(), attempt.getBytes(UTF_8));
    return draft;
  }

  private List<String> files() {
    return FileUtils.listFiles(folder, null, true).stream()
        .map(file -> folder.toPath().relativize(file.toPath()).toString())
        .toList();
  }

  @Test
  void whereRenamesAreCheapOnlyTheChosenFilesAppear() throws IOException {
    OutputCommit commit = OutputCommit.into(path("out"), conf);
    write(commit, "loser", "p=1/part-0.txt");
    OutputCommit.Draft chosen = write(commit, "winner", "p=1/part-0.txt");
    assertThat(files()).allMatch(file -> file.startsWith("out/_temporary/"));
    commit.publish(List.of(chosen), conf);
    assertThat(files()).containsExactly("out/p=1/part-0.txt");
    assertThat(new File(folder, "out/p=1/part-0.txt")).hasContent("winner");
  }

  @Test
  void inPlaceTheOthersAreSweptAway() throws IOException {
    OutputCommit commit = new OutputCommit(path("out"), true);
    FileSystems.touch(FileSystems.of(path("out"), conf), path("out/_claimed"));
    write(commit, "loser", "p=1/part-0.txt");
    commit.publish(List.of(write(commit, "winner", "p=1/part-0.txt")), conf);
    assertThat(files()).containsExactlyInAnyOrder("out/_claimed", "out/p=1/part-0-winner.txt");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLostFileFailsTheCommit(boolean inPlace) {
    OutputCommit commit = new OutputCommit(path("out"), inPlace);
    assertThatThrownBy(() -> commit.publish(List.of(commit.draft("lost", "part-0.txt")), conf))
        .isInstanceOf(IOException.class);
  }

  @Test
  void eachTaskCountsOnceByItsLatestWholeReport() throws IOException {
    Path reports = path("reports");
    for (int[] attempt : new int[][] {{0, 0}, {0, 1}, {0, 2}, {1, 1000}}) {
      new TaskReport<>(0, attempt[1], 0, null, List.of(), List.of())
          .write(reports, attempt[0], attempt[1], conf);
    }
    File killed = new File(folder, "reports/0-2");
    Files.write(killed.toPath(), Arrays.copyOf(Files.readAllBytes(killed.toPath()), 50));
    assertThat(TaskReport.readAll(reports, 2, conf))
        .extracting(TaskReport::rowsOut)
        .containsExactly(1L, 1000L);
    assertThatThrownBy(() -> TaskReport.readAll(reports, 3, conf))
        .hasMessage("task 2 left no report");
  }
}
