package org.rdfpath.jobs.load.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.load.text.Compression;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;

/**
 * Finds the files that the user's locations name. The start of a file that is named itself is read
 * to tell its syntax. In a folder, a glob or an archive, names alone decide.
 */
public final class InputFinder {
  /** The files of a folder that holds this file are parts of one graph, and share blank nodes. */
  public static final String ONE_GRAPH_MARKER = "_ONE_GRAPH";

  private static final String HINT =
      "names end in .nt, .nq, .ttl, .n3, .trig, .rdf, .owl, .jsonld or .avro, perhaps with .gz, .bz2, .xz,"
          + " .zst or .lz4; for others give --syntax, and name a table with --edges or --nodes";

  /** The error for two readers of standard input. */
  public static final String READ_TWICE =
      "standard input can be read only once, and it is named twice";

  /** Input that must be copied before it can be looked at. */
  private interface Packed {
    void unpack(ScratchCopies copies) throws IOException;
  }

  private final Configuration conf;
  private final ReadOptions options;
  private final InputStream standardInput;
  private final List<InputFile> files = new ArrayList<>();
  private final Deque<Packed> packed = new ArrayDeque<>();
  private final SkippedFiles leftOut = new SkippedFiles();
  private final List<String> emptyStreams = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final BlankScopes scopes;
  private final ChangeCheck changeCheck;
  private final FoundTables foundTables;

  public InputFinder(Configuration conf, ReadOptions options, InputStream standardInput) {
    this.conf = conf;
    this.options = options;
    this.standardInput = standardInput;
    this.scopes = new BlankScopes(conf);
    this.changeCheck = new ChangeCheck(conf);
    this.foundTables = new FoundTables(options, conf);
  }

  /** Adds what some locations name, and then the tables of the options. It writes nothing. */
  public void addAll(List<String> locations) throws IOException {
    for (String location : locations) {
      addRdf(location);
    }
    if (files.isEmpty() && packed.isEmpty() && !locations.isEmpty()) {
      throw new BadInputException(
          "there is no RDF file in " + String.join(", ", locations) + "; " + HINT);
    }
    TableOptions tables = options.tables();
    for (int i = 0; i < tables.nodes().size(); i++) {
      addTables(tables.nodes().get(i), tables.nodeRole(i));
    }
    for (int i = 0; i < tables.edges().size(); i++) {
      addTables(tables.edges().get(i), tables.edgeRole(i));
    }
    if (files.isEmpty() && packed.isEmpty() && emptyStreams.isEmpty()) {
      throw new BadInputException("give an INPUT of RDF, or a table with --edges or --nodes");
    } else if (packed.isEmpty()) {
      foundTables.layOut(files);
    }
  }

  /** Fails if this and another finder both wait for standard input. */
  public void requireOwnStandardInput(InputFinder other) {
    if (seen.contains("-") && other.seen.contains("-")) {
      throw new BadInputException(READ_TWICE);
    }
  }

  public ReadOptions options() {
    return options;
  }

  /** Whether there are archives or streams that wait for {@link #unpack}. */
  public boolean hasPacked() {
    return !packed.isEmpty();
  }

  /** Adds the members of archives, and standard input. */
  public void unpack(ScratchCopies copies) throws IOException {
    while (!packed.isEmpty()) {
      packed.remove().unpack(copies);
      if (packed.isEmpty()) {
        foundTables.layOut(files);
      }
    }
  }

  /** The files, with scopes of blank nodes from {@code firstScope} on. */
  public List<InputFile> files(long firstScope) {
    return files.stream().map(file -> file.inScope(firstScope + file.blankScope())).toList();
  }

  /** What to tell the user of the files that were found but are not input. */
  public List<String> notices() {
    return leftOut.notices();
  }

  /** The names of the pipes and tables that held no byte. They are not among the files. */
  public List<String> emptyStreams() {
    return List.copyOf(emptyStreams);
  }

  /** The check that the files and archives that were found stay as they are. */
  public ChangeCheck changeCheck() {
    return changeCheck;
  }

  /** Whether a location is one of the names of standard input. */
  public static boolean namesStandardInput(String location) {
    return List.of("-", "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0").contains(location);
  }

  /** How many scopes of blank nodes the files have. */
  public long scopes() {
    return scopes.count();
  }

  private void addRdf(String location) throws IOException {
    if (takesStandardInput(location, null)) {
      return;
    }
    if (options.removing() && options.syntax() == null) {
      TableFiles.refuseAsRdfToRemove(location);
    }
    Listing listing = new Listing(location, conf);
    listing.report(leftOut);
    boolean classic = listing.files().stream().anyMatch(file -> isClassic(file.origin().name()));
    for (FoundFile file : listing.files()) {
      String name = file.origin().name();
      if (seen.contains(key(file, null)) || (!listing.isNamed() && name.equals(ONE_GRAPH_MARKER))) {
        continue;
      }
      if (!listing.isNamed() && !isRdf(name) && !ArchiveExtractor.isArchiveName(name)) {
        leftOut.add(SkippedFiles.Reason.NAME, file.origin());
      } else if (!listing.isNamed() && classic && !isClassic(name)) {
        leftOut.add(SkippedFiles.Reason.BESIDE_OTHERS, file.origin());
      } else {
        addOnce(file, listing.isNamed(), null);
      }
    }
  }

  private void addTables(String location, TableOptions.Role role) throws IOException {
    if (takesStandardInput(location, role)) {
      return;
    }
    Optional<String> header =
        role.header() == null ? TableFiles.headerIn(location, conf) : Optional.empty();
    if (header.isPresent()) {
      for (String rows : location.substring(location.indexOf(',') + 1).split(",", -1)) {
        addTables(rows, role.under(header.get()));
      }
      return;
    }
    Listing listing = new Listing(location, conf);
    listing.reportBrokenLinks(leftOut);
    boolean any = false;
    for (FoundFile file : listing.files()) {
      TableFiles.refuseDeltaLake(file.origin());
      boolean taken = listing.isNamed() || TableFiles.isTable(file.origin().name());
      any |= taken;
      if (taken) {
        addOnce(file, listing.isNamed(), role);
      } else {
        leftOut.add(SkippedFiles.Reason.NAME, file.origin());
      }
    }
    if (!any) {
      throw new BadInputException("there is no table in " + location);
    }
  }

  private boolean takesStandardInput(String location, TableOptions.@Nullable Role role)
      throws IOException {
    Path path = FileSystems.path(location);
    if (!namesStandardInput(location)
        || (location.equals("-") && FileSystems.of(path, conf).exists(path))) {
      return false;
    } else if (!seen.add("-")) {
      throw new BadInputException(READ_TWICE);
    }
    packed.add(copies -> addFile(copies.of(standardInput, Origin.STANDARD_INPUT), true, role));
    return true;
  }

  /**
   * Adds a file unless it was added before. A stream is first copied, since a load reads its input
   * more than once: to tell its syntax, and again whenever a task or a stage starts anew.
   */
  private void addOnce(FoundFile file, boolean named, TableOptions.@Nullable Role role)
      throws IOException {
    if (!seen.add(key(file, role))) {
      return;
    } else if (file.isStream()) {
      packed.add(copies -> addFile(copies.of(file), named, role));
    } else {
      changeCheck.add(file);
      addFile(file, named, role);
    }
  }

  private void addFile(FoundFile file, boolean named, TableOptions.@Nullable Role role)
      throws IOException {
    if (file.bytes() == 0 && (file.isCopy() || (named && role != null))) {
      emptyStreams.add(file.origin().display());
    } else if (named) {
      addSniffed(file, true, role);
    } else {
      addListed(file, role);
    }
  }

  /** Adds a file as what its start shows it to be. Without a role, it is RDF. */
  private void addSniffed(FoundFile file, boolean named, TableOptions.@Nullable Role role)
      throws IOException {
    ContentSniffer content = file.content(conf);
    try {
      if (content.isArchive()) {
        packed.add(copies -> addMembers(file, role, copies));
      } else if (role != null) {
        if (foundTables.add(files.size(), file, content, role, named)) {
          add(file, Syntax.TABLE, content.compression(), false);
        }
      } else if (options.syntax() != null) {
        add(file, options.syntax(), content.compression(), false);
      } else {
        addByContent(file, content);
      }
    } catch (InputError error) {
      throw file.origin().refusal(error);
    }
  }

  private void addByContent(FoundFile file, ContentSniffer content) throws IOException {
    String name = file.origin().name();
    Syntax byName = Syntax.ofFile(name).orElse(null);
    Optional<InputError> foreign = content.refusal(byName);
    if (foreign.isPresent()) {
      throw foreign.get();
    }
    Syntax found = content.syntax(byName);
    if (found == null) {
      throw new BadInputException(
          "cannot tell the syntax of "
              + file.origin().display()
              + " from its name or its content; "
              + HINT);
    }
    boolean differs =
        found != byName || (content.compression() != Compression.ofName(name) && file.bytes() > 0);
    add(file, found, content.compression(), differs);
  }

  /** Adds a file that was chosen by its name. */
  private void addListed(FoundFile file, TableOptions.@Nullable Role role) throws IOException {
    String name = file.origin().name();
    if (role != null || ArchiveExtractor.isArchiveName(name)) {
      addSniffed(file, false, role);
    } else {
      Syntax syntax =
          options.syntax() != null ? options.syntax() : Syntax.ofFile(name).orElseThrow();
      add(file, syntax, Compression.ofName(name), false);
    }
  }

  private void addMembers(FoundFile archive, TableOptions.@Nullable Role role, ScratchCopies copies)
      throws IOException {
    ArchiveExtractor unpacked =
        new ArchiveExtractor(
            archive, name -> role == null ? isRdf(name) : TableFiles.isTable(name), copies, conf);
    for (Origin other : unpacked.skipped()) {
      scopes.noteMember(other);
      if (!other.name().equals(ONE_GRAPH_MARKER)) {
        leftOut.add(SkippedFiles.Reason.NAME, other);
      }
    }
    unpacked.replaced().forEach(member -> leftOut.add(SkippedFiles.Reason.REPLACED, member));
    if (unpacked.members().isEmpty()) {
      String display = archive.origin().display();
      throw new BadInputException(
          role == null
              ? "there is no RDF file in " + display + "; " + HINT
              : "there is no table in " + display);
    }
    for (FoundFile member : unpacked.members()) {
      scopes.noteMember(member.origin());
      addListed(member, role);
    }
  }

  private void add(FoundFile file, Syntax syntax, Compression compression, boolean byContent)
      throws IOException {
    files.add(
        new InputFile(
            file.path(),
            file.bytes(),
            syntax,
            compression,
            byContent,
            scopes.of(file, syntax),
            null,
            file.origin()));
  }

  private boolean isRdf(String name) {
    return options.syntax() != null
        ? !name.equals(ONE_GRAPH_MARKER) && !name.equals(Listing.SUCCESS_MARKER)
        : Syntax.ofFile(name).isPresent();
  }

  /** Whether release 1.0 took a file of this name from a folder. */
  private boolean isClassic(String name) {
    return isRdf(name)
        && (options.syntax() != null
            || (Compression.ofName(name).isClassic()
                && !Syntax.ofFile(name).orElseThrow().isJsonLd()));
  }

  private static String key(FoundFile file, TableOptions.@Nullable Role role) throws IOException {
    return role + " " + Listing.identity(file.path());
  }
}
