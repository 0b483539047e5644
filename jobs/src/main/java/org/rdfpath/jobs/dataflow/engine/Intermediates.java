package org.rdfpath.jobs.dataflow.engine;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.buffer.PartWriter;
import org.rdfpath.store.fs.FileSystems;

/**
 * The records that a command's stages have produced and not yet released, in memory and on disk.
 */
final class Intermediates {
  private static final int SPILL_MARKS = 256;

  private final Configuration conf;
  private final IOSupplier<Path> newFolder;
  private final IdentityHashMap<MemoryPart<?>, FilePart<?>> spilled = new IdentityHashMap<>();
  private long heldBytes;
  private long diskBytes;

  Intermediates(Configuration conf, IOSupplier<Path> newFolder) {
    this.conf = conf;
    this.newFolder = newFolder;
  }

  long heldBytes() {
    return heldBytes;
  }

  long diskBytes() {
    return diskBytes;
  }

  void add(Part<?> part) {
    account(part, 1);
  }

  void release(Dataset<?> dataset) {
    for (Part<?> part : dataset.parts()) {
      account(part, -1);
      Part<?> onDisk = part instanceof MemoryPart<?> ? spilled.remove(part) : part;
      if (onDisk instanceof FilePart<?> file) {
        // What cannot be deleted now goes with the scratch folder.
        IOUtils.closeQuietly(
            (Closeable) () -> FileSystems.of(file.file(), conf).delete(file.file(), false));
      }
    }
  }

  private void account(Part<?> part, int sign) {
    if (part instanceof MemoryPart<?> memory) {
      heldBytes += sign * memory.bytes();
    } else if (part instanceof FilePart<?> file) {
      diskBytes += sign * file.bytes();
    }
  }

  /** The file of some records of the client's, written when first asked for. */
  <T> FilePart<?> spill(MemoryPart<T> part) throws IOException {
    FilePart<?> file = spilled.get(part);
    if (file == null) {
      Path path = new Path(newFolder.get(), "client.avro");
      try (OutputStream out = FileSystems.of(path, conf).create(path)) {
        PartWriter<T> writer = new PartWriter<>(part.type(), path, out, SPILL_MARKS);
        for (T record : part.records()) {
          writer.accept(record);
        }
        file = writer.toPart();
      }
      spilled.put(part, file);
    }
    return file;
  }
}
