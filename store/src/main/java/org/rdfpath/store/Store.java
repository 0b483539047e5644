package org.rdfpath.store;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.parquet.PageCache;

/**
 * One generation of a store, open for reading. Threads may share it; each takes cursors of its own.
 * Every page is checked as it is read, so damage is an error that names the file.
 */
public final class Store implements Closeable {

  private static final long PASSING_BYTES = 2 << 20;

  private final FileSystem fs;
  private final Generation generation;
  private final Manifest manifest;
  private final StoreFiles files;
  private final Dictionary dictionary;

  private final Map<Long, Adjacency> adjacencies = new ConcurrentHashMap<>();

  private final Map<KeptNames, NameTable> nameTables = new ConcurrentHashMap<>();

  private Store(FileSystem fs, Generation generation, Manifest manifest, StoreFiles files) {
    this.fs = fs;
    this.generation = generation;
    this.manifest = manifest;
    this.files = files;
    this.dictionary = new Dictionary(manifest, files);
  }

  /** Opens the current generation of the store at {@code location}. */
  public static Store open(Path location, Configuration conf) throws IOException {
    FileSystem fs = FileSystems.of(location, conf);
    Path root = fs.makeQualified(location);
    Optional<Generation> current = Generation.current(fs, root);
    if (current.isPresent()) {
      return open(current.get(), conf);
    }

    throw absent(fs, root);
  }

  /** The error for a folder without a current generation. */
  static BadInputException absent(FileSystem fs, Path root) throws IOException {
    refuseUncommitted(fs, root);
    return new BadInputException(
        "there is no store at "
            + FileSystems.display(root)
            + "; build one with: rdfpath load --store DIR INPUT");
  }

  /** Opens one generation, as a task does to read the same graph as its client. */
  public static Store open(Generation generation, Configuration conf) throws IOException {
    return open(generation, conf, new PageCache(cacheBytes()));
  }

  /** Opens one generation, whose decoded pages go into a given cache. */
  public static Store open(Generation generation, Configuration conf, PageCache cache)
      throws IOException {
    Zstandard.load();
    FileSystem fs = FileSystems.of(generation.folder(), conf);
    StoreFiles files = new StoreFiles(fs, generation, cache);
    return new Store(fs, generation, new ManifestFile(fs, generation).read(files), files);
  }

  /** Fails if a generation is whole but for its marker: that may be damage, not a failed load. */
  static void refuseUncommitted(FileSystem fs, Path root) throws IOException {
    for (Generation generation : Generation.among(FileSystems.list(fs, root))) {
      if (fs.exists(new Path(generation.folder(), Layout.MANIFEST))) {
        throw new RunFailedException(
            FileSystems.display(generation.folder())
                + " has no "
                + Layout.COMMIT_PREFIX
                + "* file: its load did not finish, or the file was lost; load again with"
                + " --replace");
      }
    }
  }

  /** The store's folder, which holds every generation. */
  public Path location() {
    return generation.folder().getParent();
  }

  public Generation generation() {
    return generation;
  }

  public Manifest manifest() {
    return manifest;
  }

  public Dictionary dictionary() {
    return dictionary;
  }

  /** The partition behind an edge id; see {@link EdgeIds}. */
  public Partition partition(long edge) {
    return requireNonNull(find(EdgeIds.predicate(edge)));
  }

  private @Nullable Partition find(long predicate) {
    List<Partition> partitions = manifest.partitions();
    int at =
        (int) BinarySearch.first(partitions.size(), i -> partitions.get((int) i).id() >= predicate);
    return at < partitions.size() && partitions.get(at).id() == predicate
        ? partitions.get(at)
        : null;
  }

  /** Whether the term with this id is the predicate of any triple. */
  public boolean isPredicate(long id) {
    return find(id) != null;
  }

  /** The edges of one predicate in one direction; see {@link EdgeIds}. */
  public Adjacency adjacency(long edge) {
    Adjacency known = adjacencies.get(edge);
    return known != null
        ? known
        : adjacencies.computeIfAbsent(
            edge, id -> new Adjacency(partition(id), EdgeIds.isBackward(id), files));
  }

  /** Likewise, for one pass through many: its indexes and pages go when the caller is done. */
  public Adjacency passing(long edge) {
    return new Adjacency(
        partition(edge), EdgeIds.isBackward(edge), files, new PageCache(PASSING_BYTES));
  }

  /** Whether no load has replaced this generation. */
  public boolean isCurrent() throws IOException {
    return Generation.current(fs, location())
        .filter(current -> current.compareTo(generation) == 0)
        .isPresent();
  }

  public NameFolders nameFolders() {
    return new NameFolders(fs, generation);
  }

  public NameTable names(KeptNames kept) {
    return nameTables.computeIfAbsent(kept, names -> new NameTable(names, files));
  }

  /** The manifest's files, and those of the names that are kept. */
  public List<DataFile> files() throws IOException {
    List<DataFile> all = new ArrayList<>(manifest.files());
    nameFolders().committed("").forEach(names -> all.addAll(names.files()));
    return all;
  }

  /** Reads every file whole, and describes each that is missing, damaged or unsound. */
  public List<String> verify() throws IOException {
    List<String> problems = new ArrayList<>();
    new ManifestFile(fs, generation).indexProblem(files).ifPresent(problems::add);
    problems.addAll(
        new Verifier(manifest, files, dictionary).problems(nameFolders().committed("")));
    return problems;
  }

  /** The most bytes of decoded pages that an open store keeps. */
  public static long cacheBytes() {
    return Runtime.getRuntime().maxMemory() / 4;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
