package org.rdfpath.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.schemas.DictionaryEntry;
import org.rdfpath.schemas.GraphMember;
import org.rdfpath.schemas.GraphSize;
import org.rdfpath.schemas.NodeName;
import org.rdfpath.schemas.PartitionRow;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.parquet.PageEncoder;
import org.rdfpath.store.parquet.ParquetOutput;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.RdfTerm;

/**
 * Writes one task's share of a generation's dictionary, partitions, graphs or names, one file at a
 * time.
 */
public final class StoreWriter implements Closeable {
  /** Stands for the dictionary where an edge id names a copy of a partition. */
  public static final long DICTIONARY = -1;

  private static final long NAMES = -2;
  private static final long GRAPH_SIZES = -3;

  /** Less a predicate's id, this stands for the files that say which graphs hold its triples. */
  private static final long GRAPH_MEMBERS = -4;

  private static final ParquetOutput.Rows TERM_ROWS =
      ParquetOutput.Rows.of(DictionaryEntry.getClassSchema());
  private static final ParquetOutput.Rows EDGE_ROWS =
      ParquetOutput.Rows.of(PartitionRow.getClassSchema());
  private static final ParquetOutput.Rows NAME_ROWS =
      ParquetOutput.Rows.of(NodeName.getClassSchema());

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
  private final PageEncoder.Longs keys = new PageEncoder.Longs();
  private final PageEncoder.Longs ends = new PageEncoder.Longs();
  private final PageEncoder.Texts kinds = new PageEncoder.Texts();
  private final PageEncoder.Texts texts = new PageEncoder.Texts();
  private final PageEncoder.Texts datatypes = new PageEncoder.Texts();
  private final PageEncoder.Texts languages = new PageEncoder.Texts();
  private final PageEncoder.Doubles numbers = new PageEncoder.Doubles();
  private @Nullable DataFileOutput open;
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
    DataFileOutput file = fileFor(DICTIONARY);
    keys.add(id);
    kinds.add(term.kind().name());
    texts.add(term.value());
    datatypes.add(term.datatype());
    languages.add(term.language());
    numbers.add(AvroTerms.number(term));
    file.endRow(id, texts.bytes() + datatypes.bytes() + languages.bytes());
  }

  /** Adds an edge; they must come in order of edge id, then {@code from}, then {@code to}. */
  public void edge(long edge, long from, long to) throws IOException {
    DataFileOutput file = fileFor(edge);
    keys.add(from);
    ends.add(to);
    file.endRow(from, 0);
  }

  /** Adds a name; nodes must come in order. The paths of these files are only their names. */
  public void name(long node, String name) throws IOException {
    DataFileOutput file = fileFor(NAMES);
    keys.add(node);
    texts.add(name);
    file.endRow(node, texts.bytes());
  }

  /** Adds a row of the table of graphs; graphs must come in order. */
  public void graphSize(long graph, long triples) throws IOException {
    edge(GRAPH_SIZES, graph, triples);
  }

  /** Says that a graph holds a triple; they must come in order of graph, then row. */
  public void graphMember(long predicate, long graph, long row) throws IOException {
    edge(GRAPH_MEMBERS - predicate, graph, row);
  }

  /** Finishes the file that {@link #graphMember} has filled, which nothing else cuts. */
  public DataFile finishGraphMembers() throws IOException {
    finishFile();
    return written.get(written.size() - 1).file();
  }

  /** Finishes the last file, and lists all in order. */
  public List<Written> finish() throws IOException {
    finishFile();
    return List.copyOf(written);
  }

  private DataFileOutput fileFor(long edge) throws IOException {
    if (open == null
        || edge != openEdge
        || (open.rows() == shape.fileRows() && edge > GRAPH_MEMBERS)) {
      finishFile();
      sequence = edge == openEdge && !written.isEmpty() ? sequence + 1 : 0;
      openEdge = edge;
      open = create(edge);
    }
    return open;
  }

  private DataFileOutput create(long edge) throws IOException {
    int textRows = Math.max(1, shape.pageRows() / 4);
    if (edge == DICTIONARY) {
      return create(
          Layout.DICTIONARY + "/",
          "",
          TERM_ROWS,
          List.of(keys, kinds, texts, datatypes, languages, numbers),
          textRows);
    } else if (edge == NAMES) {
      return create("", "", NAME_ROWS, List.of(keys, texts), textRows);
    } else if (edge == GRAPH_SIZES) {
      return create(
          Layout.GRAPHS + "/",
          "",
          ParquetOutput.Rows.of(GraphSize.getClassSchema()),
          List.of(keys, ends),
          shape.pageRows());
    } else if (edge <= GRAPH_MEMBERS) {
      return create(
          Layout.TRIPLES + "/",
          Layout.inGraphsFolder(GRAPH_MEMBERS - edge) + "/",
          ParquetOutput.Rows.of(GraphMember.getClassSchema()),
          List.of(keys, ends),
          shape.pageRows());
    }
    boolean backward = EdgeIds.isBackward(edge);
    return create(
        Layout.TRIPLES + "/",
        Layout.partitionFolder(EdgeIds.predicate(edge), backward) + "/",
        EDGE_ROWS,
        backward ? List.of(ends, keys) : List.of(keys, ends),
        shape.pageRows());
  }

  private DataFileOutput create(
      String top, String folder, ParquetOutput.Rows rows, List<PageEncoder> columns, int pageRows)
      throws IOException {
    Path file = places.of(folder + Layout.dataFile(task, sequence, generation.token()));
    FSDataOutputStream out = FileSystems.of(file, conf).create(file);
    try {
      return new DataFileOutput(out, top + folder + file.getName(), rows, columns, pageRows);
    } catch (IOException e) {
      try (out) {
        throw e;
      }
    }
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
