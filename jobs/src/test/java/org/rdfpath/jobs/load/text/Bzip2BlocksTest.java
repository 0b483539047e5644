package org.rdfpath.jobs.load.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.fs.FileSystems;

/** Ranges of an archive give each byte once, and no damage passes for a shorter text. */
@Tag("slow")
class Bzip2BlocksTest {
  private static final Configuration CONF = new Configuration();

  @TempDir Path folder;

  private static byte[] text(int length) {
    Random random = new Random(length);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) ('a' + random.nextInt(9));
    }
    return text;
  }

  /** One stream for each part of a text, in blocks of 100,000 bytes. */
  private static byte[] archive(byte[] text, int... ends) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int from = 0;
    for (int end : ends) {
      try (OutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
        out.write(text, from, end - from);
      }
      from = end;
    }
    return bytes.toByteArray();
  }

  /** What the blocks of each range hold, one range after another. */
  private byte[] read(byte[] archive, int rangeBytes) throws IOException {
    org.apache.hadoop.fs.Path path =
        FileSystems.path(Files.write(folder.resolve("a.bz2"), archive).toString());
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (long start = 0; start < archive.length; start += rangeBytes) {
      try (Bzip2Blocks blocks =
          new Bzip2Blocks(
              StoredBytes.open(path, archive.length, CONF, at -> {}), start, start + rangeBytes)) {
        byte[] rest = blocks.readAllBytes();
        text.write(rest, 0, (int) Math.min(rest.length, blocks.ownBytes()));
      }
    }
    return text.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {20_000, 41_234, 1 << 30})
  void blocksThatBeginInTheMiddleOfAByte(int rangeBytes) throws IOException {
    byte[] text = text(330_000);
    assertThat(read(archive(text, text.length), rangeBytes)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 7, 33, 1000})
  void concatenatedAndEmptyStreamsWhereverTheRangesEnd(int rangeBytes) throws IOException {
    byte[] text = text(90);
    assertThat(read(archive(text, 0, 30, 30, 31, 90, 90), rangeBytes)).isEqualTo(text);
  }

  @Test
  void anArchiveThatIsCutAnywhereButBetweenStreamsFails() throws IOException {
    byte[] text = text(60);
    byte[] archive = archive(text, 30, 60);
    int firstStream = archive(text, 30).length;
    for (int kept = 1; kept < archive.length; kept++) {
      byte[] cut = Arrays.copyOf(archive, kept);
      if (kept != firstStream) {
        assertThatThrownBy(() -> read(cut, 25), "cut after %d", kept)
            .isInstanceOfAny(IOException.class, InputError.class);
      }
    }
  }

  @Test
  void aFlippedBitFailsOrChangesNothing() throws IOException {
    byte[] text = text(60);
    byte[] archive = archive(text, 30, 60);
    int failures = 0;
    for (int at = 0; at < archive.length; at++) {
      byte[] flipped = archive.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      try {
        assertThat(read(flipped, 50)).as("byte %d", at).isEqualTo(text);
      } catch (IOException | InputError damage) {
        failures++;
      }
    }
    assertThat(failures).isGreaterThan(archive.length * 2 / 3);
  }

  @Test
  void somethingElseAfterAStreamFails() throws IOException {
    byte[] archive = archive(text(60), 60);
    byte[] longer = Arrays.copyOf(archive, archive.length + 9);
    longer[archive.length + 8] = 1;
    assertThatThrownBy(() -> read(longer, 1000))
        .hasMessageContaining("followed by something else at byte " + archive.length);
  }
}
