package org.rdfpath.jobs;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;

/** A task for an operator under test. It keeps what the operator reports, and its files. */
public final class TestTask implements Task, Closeable {
  private final Store store;
  private final long bufferBytes;
  private final List<Serializable> notes = new ArrayList<>();
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private @Nullable Path folder;
  private long serials;

  public TestTask(Store store) {
    this(store, 1 << 24);
  }

  /** With a few {@code bufferBytes}, an operator that buffers must spill or flush. */
  public TestTask(Store store, long bufferBytes) {
    this.store = store;
    this.bufferBytes = bufferBytes;
  }

  /** What was reported, in order. */
  public List<Serializable> notes() {
    return notes;
  }

  @Override
  public int index() {
    return 0;
  }

  @Override
  public Configuration conf() {
    return Fixtures.conf();
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public long bufferBytes() {
    return bufferBytes;
  }

  @Override
  public Path outputFolder() throws IOException {
    if (folder == null) {
      File made = Files.createTempDirectory("rdfpath-task").toFile();
      closeLater(() -> FileUtils.deleteDirectory(made));
      folder = new Path(made.toURI());
    }
    return folder;
  }

  @Override
  public Path lastingFile(String name) throws IOException {
    return new Path(outputFolder(), name);
  }

  @Override
  public OutputStream create(String name, boolean lasting) throws IOException {
    Path file = lastingFile(name);
    return closeLater(FileSystems.of(file, conf()).create(file));
  }

  @Override
  public void report(Serializable note) {
    notes.add(note);
  }

  @Override
  public <C extends Closeable> C closeLater(C resource) {
    resources.push(resource);
    return resource;
  }

  @Override
  public long nextSerial() {
    return serials++;
  }

  @Override
  public void countInput(int records) {}

  @Override
  public void advance(long units) {}

  @Override
  public void count(int counter, long rows) {}

  @Override
  public void tick() {}

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }
}
