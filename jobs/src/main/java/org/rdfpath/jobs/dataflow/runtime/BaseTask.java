package org.rdfpath.jobs.dataflow.runtime;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.fs.FileSystems;

/**
 * The part of a {@link Task} that is the same in a job and inside the client: it counts records and
 * bytes, holds the task to the limit on disk, and closes what operators have opened.
 */
public abstract class BaseTask implements Task, Closeable {
  /**
   * The clock is read at every so many ticks, to see if a heartbeat is due. With more, a task whose
   * records are slow, such as small files, would time out.
   */
  private static final int TICKS_PER_LOOK_AT_THE_CLOCK = 32;

  private static final long HEARTBEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private static final int SERIAL_BITS = 40;
  private static final int FILE_BUFFER_BYTES = 1 << 16;

  private final int index;
  private final Configuration conf;
  private final long bufferBytes;
  private final DiskLimit limit;
  private final List<Serializable> notes = new ArrayList<>();
  private final List<Closeable> resources = new ArrayList<>();
  private final Map<Integer, Long> counts = new HashMap<>();
  private long rowsIn;
  private long rowsOut;
  private long writtenBytes;
  private long diskBytes;
  private int ticks;
  private long lastHeartbeat = System.nanoTime();
  private long advanced;
  private long serials;
  private int round;

  protected BaseTask(int index, Configuration conf, long bufferBytes, DiskLimit limit) {
    this.index = index;
    this.conf = conf;
    this.bufferBytes = bufferBytes;
    this.limit = limit;
  }

  /** Reports progress, and throws if the command is cancelled. */
  protected abstract void heartbeat();

  /** Runs a split to its end, into the stage's output. */
  public final <T> void drain(Split<T> split, Output<T> output, Sink<T> sink) throws IOException {
    split.read(
        this,
        record -> {
          tick();
          rowsOut += output.rows(record);
          sink.accept(record);
        });
    sink.finish();
  }

  @Override
  public final int index() {
    return index;
  }

  @Override
  public final Configuration conf() {
    return conf;
  }

  @Override
  public final long bufferBytes() {
    return bufferBytes;
  }

  @Override
  public final OutputStream create(String name, boolean lasting) throws IOException {
    Path file = lasting ? lastingFile(name) : new Path(outputFolder(), name);
    OutputStream limited =
        new FilterOutputStream(FileSystems.of(file, conf).create(file, true, FILE_BUFFER_BYTES)) {
          @Override
          public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            writtenBytes += length;
            countTemporary(lasting ? 0 : length);
            out.write(bytes, offset, length);
          }
        };
    return closeLater(limited);
  }

  @Override
  public final void report(Serializable note) {
    notes.add(note);
  }

  @Override
  public final <C extends Closeable> C closeLater(C resource) {
    resources.add(resource);
    return resource;
  }

  @Override
  public final long nextSerial() {
    return (long) index << SERIAL_BITS | serials++;
  }

  @Override
  public final void countInput(int records) {
    rowsIn += records;
    ticks += records - 1;
    tick();
  }

  @Override
  public final void tick() {
    if (++ticks >= TICKS_PER_LOOK_AT_THE_CLOCK) {
      ticks = 0;
      long now = System.nanoTime();
      if (now - lastHeartbeat >= HEARTBEAT_NANOS) {
        lastHeartbeat = now;
        heartbeat();
      }
    }
  }

  @Override
  public final void tickNow() {
    ticks = TICKS_PER_LOOK_AT_THE_CLOCK;
    tick();
  }

  @Override
  public final void advance(long units) {
    advanced += units;
  }

  @Override
  public final void round(int number) {
    round = number;
  }

  /** The last round that the task has announced, or 0. */
  public final int round() {
    return round;
  }

  /** How much of its split the task has read, from 0 to 1. */
  public final double shareRead(Split<?> split) {
    return Math.min(1, (double) advanced / Math.max(1, split.size()));
  }

  @Override
  public final void count(int counter, long rows) {
    counts.merge(counter, rows, Long::sum);
  }

  public final Map<Integer, Long> counts() {
    return counts;
  }

  /** Counts bytes of intermediate results on their way to a disk. */
  protected final void countTemporary(long bytes) {
    diskBytes += bytes;
    limit.check(diskBytes);
  }

  protected final long diskBytes() {
    return diskBytes;
  }

  public final long rowsIn() {
    return rowsIn;
  }

  public final long rowsOut() {
    return rowsOut;
  }

  public final long writtenBytes() {
    return writtenBytes;
  }

  public final List<Serializable> notes() {
    return List.copyOf(notes);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(resources.toArray(new Closeable[0]));
    resources.clear();
  }
}
