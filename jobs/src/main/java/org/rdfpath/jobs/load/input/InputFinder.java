package org.rdfpath.jobs.load.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.TableOptions;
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

  private static final String READ_TWICE =
      "standard input can be read only once, and - is given twice";

  /** Input that must be copied before it can be looked at. */
  private interface Packed {
    void unpack(Copies copies) throws IOException;
  }

  private final Configuration conf;
  private final ReadOptions options;
  private final InputStream standardInput;
  private final List<InputFile> files = new ArrayList<>();
  private final Deque<Packed> packed = new ArrayDeque<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Long> scopes = new HashMap<>();
  private final Map<String, Boolean> oneGraph = new HashMap<>();

  public InputFinder(Configuration conf, ReadOptions options, InputStream standardInput) {
    this.conf = conf;
    this.options = options;
    this.standardInput = standardInput;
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
    if (files.isEmpty() && packed.isEmpty()) {
      throw new BadInputException("give an INPUT of RDF, or a table with --edges or --nodes");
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
  public void unpack(Copies copies) throws IOException {
    while (!packed.isEmpty()) {
      packed.remove().unpack(copies);
    }
  }

  /** The files, with scopes of blank nodes from {@code firstScope} on. */
  public List<InputFile> files(long firstScope) {
    return files.stream().map(file -> file.inScope(firstScope + file.blankScope())).toList();
  }

  /** What was found in folders, globs and archives, but is not input by its name. */
  public List<String> skipped() {
    return List.copyOf(skipped);
  }

  /** What could be read, but lies in a folder with files of the classic kinds. */
  public List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  /** How many scopes of blank nodes the files have. */
  public long scopes() {
    return scopes.size();
  }

  private void addRdf(String location) throws IOException {
    if (takesStandardInput(location, null)) {
      return;
    }
    if (options.removing() && options.syntax() == null) {
      TableFiles.refuseAsRdfToRemove(location);
    }
    Listing listing = new Listing(location, conf);
    listing.hidden().forEach(path -> skipped.add(FileSystems.display(path)));
    boolean classic = listing.files().stream().anyMatch(file -> isClassic(file.origin().name()));
    for (Found file : listing.files()) {
      String name = file.origin().name();
      if (seen.contains(key(file, null)) || (!listing.isNamed() && name.equals(ONE_GRAPH_MARKER))) {
        continue;
      }
      if (listing.isNamed() && isNew(file, null)) {
        addNamed(file, null);
      } else if (!isRdf(name) && !Unpacking.isArchiveName(name)) {
        skipped.add(file.origin().display());
      } else if (classic && !isClassic(name)) {
        passedOver.add(file.origin().display());
      } else if (isNew(file, null)) {
        addListed(file, null);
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
    boolean any = false;
    for (Found file : listing.files()) {
      boolean taken = listing.isNamed() || TableFiles.isTable(file.origin().name());
      any |= taken;
      if (!taken) {
        skipped.add(file.origin().display());
      } else if (file.bytes() == 0 && listing.isNamed()) {
        // It may be a pipe, and a table is read twice.
        packed.add(copies -> addPipe(file, role, copies));
      } else if (listing.isNamed() && isNew(file, role)) {
        addNamed(file, role);
      } else if (isNew(file, role)) {
        addListed(file, role);
      }
    }
    if (!any) {
      throw new BadInputException("there is no table in " + location);
    }
  }

  private boolean takesStandardInput(String location, TableOptions.@Nullable Role role)
      throws IOException {
    Path path = FileSystems.path(location);
    if (!location.equals("-") || FileSystems.of(path, conf).exists(path)) {
      return false;
    } else if (!seen.add(location)) {
      throw new BadInputException(READ_TWICE);
    }
    packed.add(copies -> addStream(standardInput, Origin.STANDARD_INPUT, role, copies));
    return true;
  }

  private void addPipe(Found pipe, TableOptions.Role role, Copies copies) throws IOException {
    try (InputStream in = pipe.open(conf)) {
      addStream(in, pipe.origin(), role, copies);
    }
  }

  private void addStream(
      InputStream in, Origin origin, TableOptions.@Nullable Role role, Copies copies)
      throws IOException {
    Found copy = copies.of(in, origin);
    if (copy.bytes() == 0) {
      // Most likely the command before the pipe failed, and --replace would empty the store.
      throw new BadInputException(origin.display() + " is empty");
    }
    addNamed(copy, role);
  }

  /** Adds a file as what its start shows it to be. Without a role, it is RDF. */
  private void addNamed(Found file, TableOptions.@Nullable Role role) throws IOException {
    Content content = file.content(conf);
    try {
      if (content.isArchive()) {
        packed.add(copies -> addMembers(file, role, copies));
      } else if (role != null) {
        content.requireTable();
        Layout layout = TableFiles.layout(file, role, options, conf);
        add(file, Syntax.TABLE, content.compression(), false, layout);
      } else if (options.syntax() != null) {
        add(file, options.syntax(), content.compression(), false, null);
      } else {
        addByContent(file, content);
      }
    } catch (Flaw flaw) {
      throw file.origin().refusal(flaw);
    }
  }

  private void addByContent(Found file, Content content) throws IOException {
    String name = file.origin().name();
    Syntax byName = Syntax.ofFile(name).orElse(null);
    Optional<Flaw> foreign = content.refusal(byName);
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
    add(file, found, content.compression(), differs, null);
  }

  /** Adds a file that was chosen by its name. */
  private void addListed(Found file, TableOptions.@Nullable Role role) throws IOException {
    String name = file.origin().name();
    if (role != null && !TableFiles.has(role, file, options, conf)) {
      return;
    } else if (role != null || Unpacking.isArchiveName(name)) {
      addNamed(file, role);
    } else {
      Syntax syntax =
          options.syntax() != null ? options.syntax() : Syntax.ofFile(name).orElseThrow();
      add(file, syntax, Compression.ofName(name), false, null);
    }
  }

  private void addMembers(Found archive, TableOptions.@Nullable Role role, Copies copies)
      throws IOException {
    Unpacking unpacked =
        new Unpacking(
            archive, name -> role == null ? isRdf(name) : TableFiles.isTable(name), copies, conf);
    for (Origin other : unpacked.skipped()) {
      if (other.name().equals(ONE_GRAPH_MARKER)) {
        oneGraph.put(other.folder(), true);
      } else {
        skipped.add(other.display());
      }
    }
    if (unpacked.members().isEmpty()) {
      String display = archive.origin().display();
      throw new BadInputException(
          role == null
              ? "there is no RDF file in " + display + "; " + HINT
              : "there is no table in " + display);
    }
    for (Found member : unpacked.members()) {
      oneGraph.putIfAbsent(member.origin().folder(), false);
      addListed(member, role);
    }
  }

  private void add(
      Found file, Syntax syntax, Compression compression, boolean byContent, @Nullable Layout table)
      throws IOException {
    files.add(
        new InputFile(
            file.path(),
            file.bytes(),
            syntax,
            compression,
            byContent,
            scope(file, syntax),
            table,
            file.origin()));
  }

  /** A pipeline writes one graph as a folder of Avro files, so that folder is their scope. */
  private long scope(Found file, Syntax of) throws IOException {
    String folder = file.origin().folder();
    if (!oneGraph.containsKey(folder)) {
      Path marker = new Path(file.path().getParent(), ONE_GRAPH_MARKER);
      oneGraph.put(folder, FileSystems.of(marker, conf).exists(marker));
    }
    boolean shared =
        of == Syntax.AVRO || (of.isLineBased() && oneGraph.getOrDefault(folder, false));
    long next = scopes();
    return scopes.computeIfAbsent(shared ? folder : file.path().toString(), key -> next);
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

  private boolean isNew(Found file, TableOptions.@Nullable Role role) throws IOException {
    return seen.add(key(file, role));
  }

  private static String key(Found file, TableOptions.@Nullable Role role) throws IOException {
    return role + " " + Listing.identity(file.path());
  }
}
