package org.rdfpath.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SmallCache;

class TripleReaderTest {
  private static List<String> read(String... settings) throws IOException {
    List<String> triples = new ArrayList<>();
    try (TripleReader reader = new TripleReader()) {
      reader.initialize(
          new TripleSplit(SmallCache.roomy().generation(), 7, 2 * SmallCache.NODES),
          new TaskAttemptContextImpl(Fixtures.conf(settings), new TaskAttemptID()));
      while (reader.nextKeyValue()) {
        triples.add(reader.getCurrentKey().datum().toString());
      }
    }
    return triples;
  }

  @Test
  void aDictionaryThatDoesNotFitGivesTheSameTriplesInTheSameOrder() throws IOException {
    assertThat(read(SmallCache.ROOM)).hasSize(2 * SmallCache.NODES - 7).isEqualTo(read());
  }
}
