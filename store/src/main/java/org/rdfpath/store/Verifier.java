package org.rdfpath.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.parquet.Column;
import org.rdfpath.store.parquet.KeyPage;
import org.rdfpath.store.parquet.PageDecoder;
import org.rdfpath.store.parquet.ParquetFile;
import org.rdfpath.store.parquet.TextPage;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

/**
 * Checks the checksum of every file, and then that its rows are what the format promises. It reads
 * them as queries do, in one pass and in constant memory: each row is compared with the one before
 * it, and the two copies of a partition are compared by the sums of their triples' hashes.
 */
final class Verifier {
  /** What is wrong with the rows of the file that is being read. */
  private static final class Unsound extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unsound(String problem) {
      super(problem, null, false, false);
    }
  }

  private final Manifest manifest;
  private final StoreFiles reader;
  private final Dictionary dictionary;
  private final long terms;
  private final List<String> problems = new ArrayList<>();

  /** Drawn for each run, so that no two different copies have the same sum every time. */
  private final long salt = ThreadLocalRandom.current().nextLong();

  Verifier(Manifest manifest, StoreFiles reader, Dictionary dictionary) {
    this.manifest = manifest;
    this.reader = reader;
    this.dictionary = dictionary;
    this.terms = manifest.terms();
  }

  /** One line for each file, or copy of a partition, that is missing, damaged or unsound. */
  List<String> problems(List<KeptNames> names) {
    boolean termsAreSound = check(manifest.dictionary(), new Terms());
    for (Partition partition : manifest.partitions()) {
      Copy bySubject = new Copy(false);
      Copy byObject = new Copy(true);
      boolean forward = check(partition.bySubject(), bySubject);
      boolean backward = check(partition.byObject(), byObject);
      if (forward && backward && bySubject.sum != byObject.sum) {
        report(partition.folder(true), "its triples are not those of " + partition.folder(false));
      } else if (termsAreSound
          && !dictionary.term(partition.id()).equals(RdfTerm.iri(partition.iri()))) {
        report(partition.folder(false), "its id is not that of <" + partition.iri() + ">");
      }
    }
    checkGraphs();
    for (KeptNames kept : names) {
      if (check(kept.files(), this::readNames) && !ManifestCheck.isInOrder(kept.files(), terms)) {
        report(kept.files().get(0).path(), "its nodes are out of order or out of range");
      }
    }
    return problems;
  }

  /** The table of graphs must have the sizes that the other files add up to. */
  private void checkGraphs() {
    if (!manifest.hasNamedGraphs()) {
      return;
    }
    GraphSums members = new GraphSums();
    boolean sound = true;
    for (Partition partition : manifest.partitions()) {
      members.add(-1, partition.triples());
      for (Partition.GraphFile covering : partition.inGraphs()) {
        members.add(-1, -covering.triples());
        sound &= check(List.of(covering.file()), file -> members.readMembers(covering));
      }
    }
    GraphSums sizes = new GraphSums();
    if (check(manifest.graphs(), sizes::readSizes) && sound && sizes.sum != members.sum) {
      report(Layout.GRAPHS, "its sizes are not those of the graphs");
    }
  }

  /** Whether all of some files are sound. */
  private boolean check(List<DataFile> files, Consumer<DataFile> rows) {
    int before = problems.size();
    for (DataFile file : files) {
      Optional<String> damage = reader.checksumProblem(file);
      try {
        damage.ifPresentOrElse(problem -> report(file.path(), problem), () -> rows.accept(file));
      } catch (Unsound e) {
        report(file.path(), String.valueOf(e.getMessage()));
      } catch (RunFailedException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    return problems.size() == before;
  }

  private void report(String path, String problem) {
    problems.add(reader.display(path) + ": " + problem);
  }

  private void readNames(DataFile file) {
    ParquetFile parquet = reader.parquet(file, NameTable.KEY);
    readKeys(file, parquet, NameTable.KEY);
    Column<TextPage> names = parquet.column("name", PageDecoder.TEXTS);
    for (int page = 0; page < names.pageCount(); page++) {
      names.page(page);
    }
  }

  /** Counts a file's keys. Their order is checked by the reading of their pages. */
  private static void readKeys(DataFile file, ParquetFile parquet, String name) {
    Column<KeyPage> column = parquet.column(name, PageDecoder.KEYS);
    long keys = 0;
    long last = -1;
    for (int page = 0; page < column.pageCount(); page++) {
      for (long key : column.page(page).keys()) {
        keys += key == last ? 0 : 1;
        last = key;
      }
    }
    requireKeys(file, keys);
  }

  private static void requireKeys(DataFile file, long keys) {
    if (keys != file.keys()) {
      throw new Unsound("it has " + keys + " different keys, not " + file.keys());
    }
  }

  /** Reads the dictionary's files in turn. */
  private final class Terms implements Consumer<DataFile> {
    private byte[] last = {};

    @Override
    public void accept(DataFile file) {
      // As many ascending ids as the manifest's range has room for are all of that range.
      requireKeys(file, file.rows());
      readKeys(file, reader.parquet(file, Dictionary.KEY), Dictionary.KEY);
      for (long id = file.firstKey(); id <= file.lastKey(); id++) {
        byte[] before = last;
        last = SortKeys.of(dictionary.term(id));
        if (Arrays.compareUnsigned(before, last) >= 0) {
          throw new Unsound("the term with id " + id + " is out of order, or there twice");
        } else if (SortKeys.isNumber(last) != (id < manifest.numbers())) {
          throw new Unsound("the manifest's count of numbers is wrong at id " + id);
        }
      }
    }
  }

  /** Reads the files of one copy of a partition in turn, and sums a hash of each triple. */
  private final class Copy implements Consumer<DataFile> {
    private final boolean backward;
    private long from = -1;
    private long to = -1;
    private long sum;

    Copy(boolean backward) {
      this.backward = backward;
    }

    @Override
    public void accept(DataFile file) {
      // Alone in its partition, so that the cursor ends with this file and blames no other.
      Partition alone = new Partition(0, "", List.of(file), List.of(file));
      EdgeCursor edge = new Adjacency(alone, backward, reader).cursor();
      long keys = 0;
      long row = 0;
      for (boolean more = edge.seekEdge(0); more; more = edge.next(), row++) {
        boolean follows = edge.from() > from || (edge.from() == from && edge.to() > to);
        keys += row == 0 || edge.from() != from ? 1 : 0;
        from = edge.from();
        to = edge.to();
        if (to < 0 || to >= terms) {
          throw new Unsound("row " + row + " has the id " + to + ", which no term has");
        } else if (!follows) {
          throw new Unsound("row " + row + " is out of order, or there twice");
        }
        sum += backward ? hash(to, from) : hash(from, to);
      }
      requireKeys(file, keys);
    }

    private long hash(long subject, long object) {
      return mix(mix(subject + salt) + object);
    }
  }

  /** Reads files that describe graphs, and sums a hash of the graph for each of its triples. */
  private final class GraphSums {
    private long sum;
    private long lastGraph = Long.MIN_VALUE;

    void add(long graph, long triples) {
      sum += mix(graph + salt) * triples;
    }

    void readMembers(Partition.GraphFile covering) {
      EdgeCursor member = cursor(covering.file(), Adjacency.Columns.GRAPH_MEMBERS);
      BitSet held = new BitSet();
      long keys = 0;
      for (boolean more = member.seekEdge(0); more; keys++) {
        long graph = member.from();
        for (long last = -1; more && member.from() == graph; more = member.next()) {
          if (member.to() <= last || member.to() >= covering.triples()) {
            throw new Unsound(
                "the rows of the graph " + graph + " are out of order or out of range");
          }
          last = member.to();
          held.set((int) last);
          add(graph, 1);
        }
      }
      requireKeys(covering.file(), keys);
      if (held.cardinality() < covering.triples()) {
        throw new Unsound("no graph holds its row " + held.nextClearBit(0));
      }
    }

    void readSizes(DataFile file) {
      EdgeCursor size = cursor(file, Adjacency.Columns.GRAPH_SIZES);
      for (boolean more = size.seekEdge(0); more; more = size.next()) {
        if (size.from() <= lastGraph || size.to() < 1) {
          throw new Unsound("the graph " + size.from() + " is empty, or there twice");
        }
        lastGraph = size.from();
        add(lastGraph, size.to());
      }
      requireKeys(file, file.rows());
    }

    private EdgeCursor cursor(DataFile file, Adjacency.Columns columns) {
      return new Adjacency(List.of(file), columns, reader, reader.cache()).cursor();
    }
  }

  /** The finalizer of SplitMix64: every bit of the result depends on every bit of the value. */
  private static long mix(long value) {
    long mixed = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
    return mixed ^ mixed >>> 31;
  }
}
