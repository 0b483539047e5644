package org.rdfpath.store;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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
 *
 * <p>A store may be seen {@link #through} a view, such as of some of its named graphs. Only the
 * {@link #adjacency adjacencies} then differ, and they may be empty. The manifest and the
 * dictionary stay those of the whole store, so ids mean the same in every view.
 */
public final class Store implements Closeable {

  private static final long PASSING_BYTES = 2 << 20;

  /** Says which edges a store has. It travels to tasks. */
  public interface View extends Serializable {
    Adjacency adjacency(Store whole, long edge);

    /** A part of a file's name, which differs between views that have different edges. */
    String key();
  }

  /** What a task needs to open the same store as its client. */
  public record Address(Generation generation, @Nullable View view) implements Serializable {
    public Store open(Configuration conf) throws IOException {
      Store whole = Store.open(generation, conf);
      return view == null ? whole : whole.through(view);
    }
  }

  private final FileSystem fs;
  private final Generation generation;
  private final Manifest manifest;
  private final StoreFiles files;
  private final Dictionary dictionary;
  private final Store whole;
  private final @Nullable View view;
  private final Map<Class<?>, Object> attachments;

  private final Map<Long, Adjacency> adjacencies = new ConcurrentHashMap<>();

  private final Map<KeptNames, NameTable> nameTables = new ConcurrentHashMap<>();

  private Store(FileSystem fs, Generation generation, Manifest manifest, StoreFiles files) {
    this.fs = fs;
    this.generation = generation;
    this.manifest = manifest;
    this.files = files;
    this.dictionary = new Dictionary(manifest, files);
    this.whole = this;
    this.view = null;
    this.attachments = new ConcurrentHashMap<>();
  }

  private Store(Store whole, View view) {
    this.fs = whole.fs;
    this.generation = whole.generation;
    this.manifest = whole.manifest;
    this.files = whole.files;
    this.dictionary = whole.dictionary;
    this.whole = whole;
    this.view = view;
    this.attachments = whole.attachments;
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

  /** Opens the files that a load has written so far, as if this manifest were committed. */
  public static Store open(Generation generation, Manifest manifest, Configuration conf)
      throws IOException {
    Zstandard.load();
    FileSystem fs = FileSystems.of(generation.folder(), conf);
    return new Store(fs, generation, manifest, new StoreFiles(fs, generation));
  }

  /** The whole store through a view. The two share their files, so closing either is enough. */
  public Store through(View other) {
    return new Store(whole, other);
  }

  /** This store without any view. */
  public Store whole() {
    return whole;
  }

  public Address address() {
    return new Address(generation, view);
  }

  /** The one reader of a class that all views and threads share, which is made at its first use. */
  public <T> T attachment(Class<T> type, Function<Store, T> make) {
    return type.cast(attachments.computeIfAbsent(type, unused -> make.apply(whole)));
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
            edge,
            id ->
                view != null
                    ? view.adjacency(whole, id)
                    : new Adjacency(partition(id), EdgeIds.isBackward(id), files));
  }

  /** Likewise, for one pass through many: its indexes and pages go when the caller is done. */
  public Adjacency passing(long edge) {
    boolean backward = EdgeIds.isBackward(edge);
    return view != null
        ? view.adjacency(whole, edge)
        : pairs(
            partition(edge).files(backward), Adjacency.Columns.ofCopy(backward), passingCache());
  }

  /** Any of this generation's files of sorted pairs. Their decoded pages go into a given cache. */
  public Adjacency pairs(List<DataFile> sorted, Adjacency.Columns columns, PageCache cache) {
    return new Adjacency(sorted, columns, files, cache);
  }

  public PageCache cache() {
    return files.cache();
  }

  /** A small cache, for files that are read once. */
  public static PageCache passingCache() {
    return new PageCache(PASSING_BYTES);
  }

  /** The error for a file whose rows are not as they should be. */
  public RunFailedException damaged(DataFile file, String problem) {
    return files.damaged(file.path(), problem);
  }

  /** Whether no load has replaced this generation. */
  public boolean isCurrent() throws IOException {
    return Generation.current(fs, location())
        .filter(current -> current.compareTo(generation) == 0)
        .isPresent();
  }

  public NameFolders nameFolders() {
    return new NameFolders(fs, generation, view == null ? "" : view.key());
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
