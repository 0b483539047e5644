package org.rdfpath.store;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.parquet.PageCache;
import org.rdfpath.store.parquet.ParquetFile;

/** Reads the files of one generation, with few of them open at a time. */
final class StoreFiles implements Closeable {
  private static final int MAX_OPEN = 64;
  private static final int MAX_TAIL_BYTES = Integer.MAX_VALUE - 8;

  private final FileSystem fs;
  private final Generation generation;
  private final PageCache cache;
  private final Map<String, FSDataInputStream> open = new LinkedHashMap<>(16, 0.75f, true);

  StoreFiles(FileSystem fs, Generation generation) {
    this(fs, generation, new PageCache(Store.cacheBytes()));
  }

  StoreFiles(FileSystem fs, Generation generation, PageCache cache) {
    this.cache = cache;
    this.fs = fs;
    this.generation = generation;
  }

  PageCache cache() {
    return cache;
  }

  /** Reads and checks the footer and page indexes of a file that is sorted by {@code key}. */
  ParquetFile parquet(DataFile file, String key) {
    return parquet(file, key, cache);
  }

  ParquetFile parquet(DataFile file, String key, PageCache into) {
    long tailBytes = file.bytes() - file.tailOffset();
    if (file.tailOffset() < 0 || tailBytes < 0 || tailBytes > MAX_TAIL_BYTES) {
      throw damaged(file, "its footer and indexes are listed with " + tailBytes + " bytes");
    }
    byte[] tail = read(file.path(), file.tailOffset(), (int) tailBytes);
    CRC32C checksum = new CRC32C();
    checksum.update(tail);
    if (checksum.getValue() != file.tailChecksum()) {
      throw damaged(file, "its footer's checksum is wrong");
    }
    return new ParquetFile(
        tail,
        file.tailOffset(),
        new ParquetFile.Listing(file.rows(), key, file.firstKey(), file.lastKey()),
        into,
        new ParquetFile.Source() {
          @Override
          public byte[] read(long offset, int length) {
            return StoreFiles.this.read(file.path(), offset, length);
          }

          @Override
          public RuntimeException damaged(String problem) {
            return StoreFiles.this.damaged(file, problem);
          }
        });
  }

  synchronized byte[] read(String file, long offset, int length) {
    try {
      FSDataInputStream in = open.get(file);
      if (in == null) {
        if (open.size() == MAX_OPEN) {
          requireNonNull(open.remove(open.keySet().iterator().next())).close();
        }
        in = fileSystem(file).open(path(file));
        open.put(file, in);
      }
      byte[] bytes = new byte[length];
      in.readFully(offset, bytes);
      return bytes;
    } catch (IOException e) {
      throw damaged(file, describe(file, e));
    }
  }

  /** Reads a file whole, and says how it differs from what was written. */
  Optional<String> checksumProblem(DataFile file) {
    try (CheckedInputStream in = new CheckedInputStream(fs.open(path(file.path())), new CRC32C())) {
      long bytes = in.transferTo(OutputStream.nullOutputStream());
      if (bytes != file.bytes()) {
        return Optional.of("it has " + bytes + " bytes, not " + file.bytes());
      }
      return in.getChecksum().getValue() == file.checksum()
          ? Optional.empty()
          : Optional.of("its checksum is wrong");
    } catch (IOException e) {
      return Optional.of(describe(file.path(), e));
    }
  }

  /** A path within the generation, as messages show it. */
  String display(String path) {
    return FileSystems.display(new Path(generation.folder(), path));
  }

  private String describe(String file, IOException e) {
    if (e instanceof EOFException) {
      return "it is truncated";
    }
    try {
      return fs.exists(path(file)) ? "it cannot be read: " + e.getMessage() : "it is missing";
    } catch (IOException unreachable) {
      return "it cannot be read: " + e.getMessage();
    }
  }

  /** Names that could not be kept in the store are among a command's temporary files. */
  private FileSystem fileSystem(String file) throws IOException {
    return new Path(file).isAbsolute() ? FileSystems.of(path(file), fs.getConf()) : fs;
  }

  private Path path(String file) {
    return new Path(generation.folder(), file);
  }

  private RunFailedException damaged(DataFile file, String problem) {
    return damaged(file.path(), problem);
  }

  RunFailedException damaged(String path, String problem) {
    return damaged(fs, generation, path, problem);
  }

  /** The error for a file that is not as it should be, which a later load may have deleted. */
  static RunFailedException damaged(
      FileSystem fs, Generation generation, String file, String problem) {
    Path root = generation.folder().getParent();
    String message =
        "cannot use "
            + FileSystems.display(new Path(generation.folder(), file))
            + ": "
            + problem
            + (file.startsWith(Layout.NAMES)
                ? "; delete the folder " + Layout.NAMES + ", which the next query fills again"
                : "; restore the file, or load again with --replace");
    try {
      boolean replaced =
          Generation.current(fs, root)
              .filter(current -> current.compareTo(generation) > 0)
              .isPresent();
      return new RunFailedException(
          replaced
              ? "another load replaced the store at "
                  + FileSystems.display(root)
                  + " while it was being read; run the command again"
              : message);
    } catch (IOException e) {
      return new RunFailedException(message, e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    for (FSDataInputStream in : open.values()) {
      in.close();
    }
    open.clear();
  }
}
