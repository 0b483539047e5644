package org.rdfpath.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.CRC32C;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.fs.FileSystems;

/** Copies a data file from one generation to another, byte for byte. */
public final class FileCopy {
  private static final int BUFFER_BYTES = 1 << 18;

  private FileCopy() {}

  /**
   * Copies a file into the same folder of another generation, and fails unless it has the length
   * and checksum that the manifest lists.
   *
   * @param number one that no other copy into that folder has
   * @param tick is called now and then, to show that a long copy is alive
   * @return the copy, as that generation's manifest lists it
   */
  public static DataFile of(
      DataFile file,
      Store from,
      Generation to,
      int number,
      StoreWriter.Places places,
      Configuration conf,
      Runnable tick)
      throws IOException {
    String folder = file.path().substring(0, file.path().lastIndexOf('/') + 1);
    String name = String.format(Locale.ROOT, "part-copy-%05d-%s.parquet", number, to.token());
    Path source = new Path(from.generation().folder(), file.path());
    Path target = places.of(folder.substring(folder.indexOf('/') + 1) + name);
    CRC32C checksum = new CRC32C();
    long bytes = 0;
    try (InputStream in = open(source, file, from, conf);
        FSDataOutputStream out = FileSystems.of(target, conf).create(target)) {
      byte[] buffer = new byte[(int) Math.max(1, Math.min(BUFFER_BYTES, file.bytes()))];
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        tick.run();
        checksum.update(buffer, 0, read);
        out.write(buffer, 0, read);
        bytes += read;
      }
      Durable.sync(out);
    }
    if (bytes != file.bytes() || checksum.getValue() != file.checksum()) {
      throw from.damaged(file, bytes < file.bytes() ? "it is truncated" : "its checksum is wrong");
    }
    return file.at(folder + target.getName());
  }

  private static InputStream open(Path source, DataFile file, Store from, Configuration conf)
      throws IOException {
    try {
      return FileSystems.of(source, conf).open(source);
    } catch (FileNotFoundException e) {
      throw from.damaged(file, "it is missing");
    }
  }
}
