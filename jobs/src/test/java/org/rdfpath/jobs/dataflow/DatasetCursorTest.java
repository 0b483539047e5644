package org.rdfpath.jobs.dataflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.buffer.PartWriter;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;

class DatasetCursorTest {
  /** Even keys, each three times, so that groups lie across marks and across parts. */
  private static final long[] KEYS = LongStream.range(0, 300).map(row -> row / 3 * 2).toArray();

  private final TestTask task = new TestTask(SampleStores.friends());

  @AfterEach
  void removeFiles() throws IOException {
    task.close();
  }

  @Test
  void readsFromAnyRowAcrossParts() throws IOException {
    DatasetCursor<EncodedPath> cursor = cursor();
    for (int row : new int[] {299, 0, 99, 100, 101, 57, 200}) {
      cursor.seekRow(row);
      assertThat(rest(cursor)).containsExactly(Arrays.copyOfRange(KEYS, row, KEYS.length));
    }
  }

  @Test
  void seeksTheFirstRecordOfAGroupForwardsAndBackwards() throws IOException {
    DatasetCursor<EncodedPath> cursor = cursor();
    Random random = new Random(1);
    for (int probe = 0; probe < 300; probe++) {
      long key = random.nextInt(199);
      EncodedPath found = cursor.seek(EncodedPath.at(key), PathOrder.BY_END);
      assertThat(found.weight()).as("the row for key %d", key).isEqualTo((key + 1) / 2 * 3);
    }
  }

  @Test
  void findsNothingPastTheEndAndCanComeBack() throws IOException {
    DatasetCursor<EncodedPath> cursor = cursor();
    assertThat(cursor.seek(EncodedPath.at(199), PathOrder.BY_END)).isNull();
    assertThat(cursor.next()).isNull();
    assertThat(cursor.seek(EncodedPath.at(1), PathOrder.BY_END).end()).isEqualTo(2);
  }

  /** A file, a part in memory and another file. Each record's weight is its row. */
  private DatasetCursor<EncodedPath> cursor() throws IOException {
    List<EncodedPath> records =
        IntStream.range(0, KEYS.length)
            .mapToObj(row -> EncodedPath.at(KEYS[row]).withWeight(row))
            .toList();
    List<Part<EncodedPath>> parts =
        List.of(
            file("first", records.subList(0, 100)),
            new MemoryPart<>(Counts.TYPE, records.subList(100, 200), 0),
            file("last", records.subList(200, 300)));
    return task.closeLater(new DatasetCursor<>(new Dataset<>(Counts.TYPE, parts), task.conf()));
  }

  private Part<EncodedPath> file(String name, List<EncodedPath> records) throws IOException {
    PartWriter<EncodedPath> writer =
        new PartWriter<>(Counts.TYPE, task.lastingFile(name), task.create(name, true), 8);
    for (EncodedPath record : records) {
      writer.accept(record);
    }
    return writer.toPart();
  }

  private static long[] rest(DatasetCursor<EncodedPath> cursor) {
    LongStream.Builder keys = LongStream.builder();
    cursor.iterator().forEachRemaining(record -> keys.add(record.end()));
    return keys.build().toArray();
  }
}
