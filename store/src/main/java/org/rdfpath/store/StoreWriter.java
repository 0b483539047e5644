package org.rdfpath.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.schemas.DictionaryEntry;
import org.rdfpath.schemas.NodeName;
import org.rdfpath.schemas.PartitionRow;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.RdfTerm;

/**
 * Writes one task's share of a generation's dictionary, partitions or names, one file at a time.
 */
public final class StoreWriter implements Closeable {
  /** Stands for the dictionary where an edge id names a copy of a partition. */
  public static final long DICTIONARY = -1;

  private static final long NAMES = -2;

  /** A finished file of the dictionary, or of the copy of a partition that an edge id names. */
  public record Written(long edge, DataFile file) implements Serializable {}

  /** Says where to write a file. It may add to the file's name, before the extension. */
  public interface Places {
    /**
     * The place for a file, given its path within the folder of the dictionary, triples or names.
     */
    Path of(String path) throws IOException;
  }

  private final Configuration conf;
  private final Places places;
  private final int task;
  private final Generation generation;
  private final FileShape shape;
  private final List<Written> written = new ArrayList<>();
  private @Nullable DataFileOutput<SpecificRecord> open;
  private long openEdge;
  private int sequence;

  public StoreWriter(
      Configuration conf, Places places, int task, Generation generation, FileShape shape) {
    this.conf = conf;
    this.places = places;
    this.task = task;
    this.generation = generation;
    this.shape = shape;
  }

  /** Adds a term; ids must come in order. */
  public void term(long id, RdfTerm term) throws IOException {
    fileFor(DICTIONARY).write(id, AvroTerms.toEntry(id, term));
  }

  /** Adds an edge; they must come in order of edge id, then {@code from}, then {@code to}. */
  public void edge(long edge, long from, long to) throws IOException {
    fileFor(edge)
        .write(
            from,
            EdgeIds.isBackward(edge) ? new PartitionRow(to, from) : new PartitionRow(from, to));
  }

  /** Adds a name; nodes must come in order. The paths of these files are only their names. */
  public void name(long node, String name) throws IOException {
    fileFor(NAMES).write(node, new NodeName(node, name));
  }

  /** Finishes the last file, and lists all in order. */
  public List<Written> finish() throws IOException {
    finishFile();
    return List.copyOf(written);
  }

  private DataFileOutput<SpecificRecord> fileFor(long edge) throws IOException {
    if (open != null && edge == openEdge && open.rows() < shape.fileRows()) {
      return open;
    }
    finishFile();
    sequence = edge == openEdge && !written.isEmpty() ? sequence + 1 : 0;
    openEdge = edge;
    int textRows = Math.max(1, shape.pageRows() / 4);
    if (edge == DICTIONARY) {
      open = create(Layout.DICTIONARY + "/", "", DictionaryEntry.getClassSchema(), textRows);
    } else if (edge == NAMES) {
      open = create("", "", NodeName.getClassSchema(), textRows);
    } else {
      String folder = Layout.partitionFolder(EdgeIds.predicate(edge), EdgeIds.isBackward(edge));
      open =
          create(
              Layout.TRIPLES + "/", folder + "/", PartitionRow.getClassSchema(), shape.pageRows());
    }
    return open;
  }

  private DataFileOutput<SpecificRecord> create(
      String top, String folder, Schema schema, int pageRows) throws IOException {
    Path file = places.of(folder + Layout.dataFile(task, sequence, generation.token()));
    return new DataFileOutput<>(
        FileSystems.of(file, conf), file, top + folder + file.getName(), schema, pageRows);
  }

  private void finishFile() throws IOException {
    if (open != null) {
      written.add(new Written(openEdge, open.finish()));
      open = null;
    }
  }

  @Override
  public void close() throws IOException {
    if (open != null) {
      open.abandon();
    }
  }
}
