package org.rdfpath.jobs.load.input;

import com.google.re2j.PatternSyntaxException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;

/**
 * Finds the RDF files that the user's files, folders and globs name. The start of a file that is
 * named itself is read to tell its syntax. In a folder or a glob, names alone decide.
 */
public final class InputFinder {
  /** The files of a folder that holds this file are parts of one graph, and share blank nodes. */
  public static final String ONE_GRAPH_MARKER = "_ONE_GRAPH";

  /** What lies beside tables in a folder. */
  private static final Pattern NO_TABLE =
      Pattern.compile("(?i)[._].*|(readme|licen[cs]e|meta)([._].*)?|.*\\.(md|pdf|html|json)");

  private final Configuration conf;
  private final ReadOptions options;
  private final @Nullable Syntax syntax;
  private final List<InputFile> files = new ArrayList<>();
  private final List<Path> skipped = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final Map<Path, Long> scopes = new HashMap<>();
  private final Map<Path, Boolean> oneGraph = new HashMap<>();

  public InputFinder(Configuration conf, ReadOptions options) {
    this.conf = conf;
    this.options = options;
    this.syntax = options.syntax();
  }

  /** Adds what some locations name, and then the tables of the options. */
  public void addAll(List<String> locations) throws IOException {
    for (String location : locations) {
      forEachMatch(location, this::add);
    }
    if (files.isEmpty() && !locations.isEmpty()) {
      throw new BadInputException(
          "there is no RDF file in " + String.join(", ", locations) + "; " + hint());
    }
    TableOptions tables = options.tables();
    for (String location : tables.nodes()) {
      addTables(location, TableOptions.Role.NODES);
    }
    for (int i = 0; i < tables.edges().size(); i++) {
      addTables(tables.edges().get(i), tables.edgeRole(i));
    }
    if (files.isEmpty()) {
      throw new BadInputException("give an INPUT of RDF, or a table with --edges or --nodes");
    }
  }

  private interface Match {
    void add(FileSystem fs, FileStatus entry, boolean named) throws IOException;
  }

  /** A name is taken literally first, and as a glob only then. */
  private void forEachMatch(String location, Match action) throws IOException {
    Path path = FileSystems.path(location);
    FileSystem fs = FileSystems.of(path, conf);
    boolean literal = fs.exists(path);
    List<FileStatus> matches =
        literal ? List.of(fs.getFileStatus(path)) : glob(fs, fs.makeQualified(path));
    if (matches.isEmpty()) {
      throw new BadInputException("there is no file or folder " + location);
    }
    for (FileStatus match : matches) {
      action.add(fs, match, literal);
    }
  }

  private void addTables(String location, TableOptions.Role role) throws IOException {
    int before = seen.size();
    int filesBefore = files.size();
    forEachMatch(location, (fs, entry, named) -> addTable(fs, entry, named, role));
    if (files.size() == filesBefore && seen.size() > before) {
      throw new BadInputException("there is no table in " + location);
    }
  }

  private void addTable(FileSystem fs, FileStatus entry, boolean named, TableOptions.Role role)
      throws IOException {
    Path path = entry.getPath();
    if (!seen.add(role + identity(path))) {
      return;
    } else if (!named && NO_TABLE.matcher(path.getName()).matches()) {
      skipped.add(path);
    } else if (entry.isDirectory()) {
      for (FileStatus child : FileSystems.list(fs, path)) {
        addTable(fs, child, false, role);
      }
    } else {
      try {
        files.add(table(entry, role).inScope(scope(fs, path, Syntax.TABLE)));
      } catch (Flaw flaw) {
        throw refusal(path, flaw);
      }
    }
  }

  private InputFile table(FileStatus entry, TableOptions.Role role) throws IOException {
    Path path = entry.getPath();
    if (entry.getLen() == 0) {
      throw Flaw.ofFile("it is empty, or a pipe; a table is read twice, so it must be a file");
    }
    Content content = Content.of(path, entry.getLen(), conf);
    content.requireTable();
    Layout layout = TableFiles.layout(path, entry.getLen(), role, options, conf);
    return new InputFile(
        path, entry.getLen(), Syntax.TABLE, content.compression(), false, 0, layout);
  }

  /** The files, with scopes of blank nodes from {@code firstScope} on. */
  public List<InputFile> files(long firstScope) {
    return files.stream().map(file -> file.inScope(firstScope + file.blankScope())).toList();
  }

  /** What was found in folders and by globs, but is not RDF by its name. */
  public List<Path> skipped() {
    return List.copyOf(skipped);
  }

  /** How many scopes of blank nodes the files have. */
  public long scopes() {
    return scopes.size();
  }

  private void add(FileSystem fs, FileStatus entry, boolean named) throws IOException {
    Path path = entry.getPath();
    String name = path.getName();
    if (seen.contains(identity(path))
        || (!named && List.of("_SUCCESS", ONE_GRAPH_MARKER).contains(name))) {
      return;
    }
    Optional<Syntax> found = Optional.ofNullable(syntax).or(() -> Syntax.ofFile(name));
    if (!named && (name.startsWith(".") || name.equals("_temporary"))) {
      skipped.add(path);
    } else if (entry.isDirectory()) {
      seen.add(identity(path));
      for (FileStatus child : FileSystems.list(fs, path)) {
        add(fs, child, false);
      }
    } else if (named || found.isPresent()) {
      seen.add(identity(path));
      InputFile file =
          named && syntax == null
              ? byContent(entry, found.orElse(null))
              : new InputFile(
                  path, entry.getLen(), found.orElseThrow(), Compression.ofName(name), false, 0);
      files.add(file.inScope(scope(fs, path, file.syntax())));
    } else {
      skipped.add(path);
    }
  }

  /** A file that the user named, as what its start shows it to be. */
  private InputFile byContent(FileStatus entry, @Nullable Syntax byName) throws IOException {
    Path path = entry.getPath();
    Compression compressedByName = Compression.ofName(path.getName());
    Content content;
    try {
      content = Content.of(path, entry.getLen(), conf);
    } catch (Flaw flaw) {
      throw refusal(path, flaw);
    }
    Optional<Flaw> foreign = content.refusal();
    if (foreign.isPresent()) {
      throw refusal(path, foreign.get());
    }
    Syntax found = content.syntax(byName);
    if (found == null) {
      throw new BadInputException(
          "cannot tell the syntax of "
              + FileSystems.display(path)
              + " from its name or its content; "
              + hint());
    }
    boolean differs =
        found != byName || (content.compression() != compressedByName && entry.getLen() > 0);
    return new InputFile(path, entry.getLen(), found, content.compression(), differs, 0);
  }

  private static BadInputException refusal(Path path, Flaw flaw) {
    return new BadInputException(
        FileSystems.display(path)
            + (flaw.line() > 0 ? ", line " + flaw.line() : "")
            + ": "
            + flaw.problem());
  }

  /** A pipeline writes one graph as a folder of Avro files, so that folder is their scope. */
  private long scope(FileSystem fs, Path file, Syntax of) throws IOException {
    Path folder = file.getParent();
    if (!oneGraph.containsKey(folder)) {
      oneGraph.put(folder, fs.exists(new Path(folder, ONE_GRAPH_MARKER)));
    }
    boolean shared =
        of == Syntax.AVRO || (of.isLineBased() && oneGraph.getOrDefault(folder, false));
    long next = scopes();
    return scopes.computeIfAbsent(shared ? folder : file, key -> next);
  }

  /** What tells one file from another, even through a link that leads back to its own folder. */
  private static String identity(Path path) throws IOException {
    return "file".equals(path.toUri().getScheme())
        ? new File(path.toUri().getPath()).getCanonicalPath()
        : path.toString();
  }

  private static String hint() {
    return "names end in .nt, .nq, .ttl, .n3, .trig, .rdf, .owl or .avro, perhaps with .gz or .bz2;"
        + " for others give --syntax, and name a table with --edges or --nodes";
  }

  /** Hadoop's own globbing fails in a folder where any name holds a colon. */
  private static List<FileStatus> glob(FileSystem fs, Path pattern) throws IOException {
    List<FileStatus> matches = new ArrayList<>();
    try {
      for (String expanded : GlobExpander.expand(pattern.toUri().getPath())) {
        List<Path> level = List.of(fs.makeQualified(new Path("/")));
        for (String part : expanded.substring(1).split("/", -1)) {
          level = matching(fs, level, part);
        }
        for (Path match : level) {
          matches.add(fs.getFileStatus(match));
        }
      }
    } catch (PatternSyntaxException notAGlob) {
      return List.of();
    }
    return matches;
  }

  private static List<Path> matching(FileSystem fs, List<Path> folders, String part)
      throws IOException {
    List<Path> matches = new ArrayList<>();
    for (Path folder : folders) {
      Path literal = FileSystems.child(folder, part);
      if (fs.exists(literal)) {
        matches.add(literal);
      } else if (fs.getFileStatus(folder).isDirectory()) {
        GlobPattern glob = new GlobPattern(part);
        FileSystems.list(fs, folder).stream()
            .map(FileStatus::getPath)
            .filter(child -> glob.matches(child.getName()))
            .forEach(matches::add);
      }
    }
    return matches;
  }
}
