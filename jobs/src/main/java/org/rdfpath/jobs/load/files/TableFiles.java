package org.rdfpath.jobs.load.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.LayoutGuess;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.load.table.TypedGuess;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.naming.TablePath;
import org.rdfpath.jobs.load.table.typed.TypedTable;
import org.rdfpath.jobs.load.text.Compression;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.InputStreams;
import org.rdfpath.jobs.load.text.LineReader;
import org.rdfpath.jobs.load.text.StoredBytes;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;

/** Looks into tables for the client: at their start for a layout, and further on for cuts. */
final class TableFiles {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final int SAMPLE_LINES = 1000;
  private static final int MAX_SAMPLE_BYTES = 16 << 20;
  private static final int CUT_BYTES = 1 << 16;
  private static final Pattern NAME_OF_NODES =
      Pattern.compile("(?i)(.*[._-])?(nodes|vertices)\\..*|.*\\.v(\\.\\w+)?");

  /** What lies beside tables in a folder. KONECT's ent.* and rel.* have no ids. */
  private static final Pattern NO_TABLE =
      Pattern.compile(
          "(?i)[._].*|(readme|licen[cs]e|meta)([._].*)?|citing\\.txt|(ent|rel)\\.(?![ct]sv|txt).+"
              + "|.*\\.(md|pdf|html|json|bib|cff)");

  /** A question about a table's first lines, which may read on. */
  private interface Guess<T> {
    T ask(LayoutGuess guess, Supplier<List<byte[]>> laterLines);
  }

  private TableFiles() {}

  /** Whether a file of this name in a folder or an archive is taken for a table. */
  static boolean isTable(String name) {
    return !NO_TABLE.matcher(name).matches();
  }

  /** Fails at a file of Delta Lake's log, which says which of the files beside it are the table. */
  static void refuseDeltaLake(Origin file) {
    if (file.iri().contains("/_delta_log/")) {
      throw file.refusal(
          InputError.ofFile(
              "the folder is a table of Delta Lake, whose files may hold deleted rows; write its rows as plain Parquet"));
    }
  }

  /** Fails if a name that follows {@code --remove} is plainly that of a table. */
  static void refuseAsRdfToRemove(String name) {
    if (Compression.plainName(name).matches("(?is).*\\.([ct]sv|parquet)")) {
      throw new BadInputException(
          "--remove takes RDF, and "
              + name
              + " is a table; name it with --remove-edges or --remove-nodes");
    }
  }

  /** The layout of a table. It throws an {@link InputError} if there is none. */
  static Layout layout(
      FoundFile file, TableOptions.Role role, ReadOptions options, Configuration conf)
      throws IOException {
    Guess<Layout> layout = (guess, later) -> guess.layout(options.base(), later);
    Layout current = guess(file, role, true, options, conf, layout);
    try {
      return options.removing()
          ? current.orEarlier(guess(file, role, false, options, conf, layout))
          : current;
    } catch (InputError error) {
      // Release 1.1.0 could not read this table, and so has loaded none of its rows.
      return current;
    }
  }

  /** Whether a file in a folder or an archive has the role, where both kinds may lie together. */
  static boolean has(
      TableOptions.Role role,
      FoundFile file,
      @Nullable TypedTable typed,
      ReadOptions options,
      Configuration conf)
      throws IOException {
    if (!role.shared()) {
      return true;
    }
    try {
      // Both roles must come to the same verdict, so both guess as for edges.
      TableOptions.Role edges = options.tables().edgeRole(0);
      String name = file.origin().name();
      if (NAME_OF_NODES.matcher(name).matches()
          || (typed != null
              && NAME_OF_NODES.matcher(TablePath.of(file.origin().iri()).name() + ".").matches())) {
        return !role.edges();
      }
      return typed != null
          ? role.edges() == TypedGuess.seemsOfEdges(typed.fields())
          : guess(
              file, edges, false, options, conf, (guess, later) -> guess.seemsToHave(role.edges()));
    } catch (InputError error) {
      throw file.origin().refusal(error);
    }
  }

  /**
   * The header, if a location has Neo4j's form {@code HEADER,ROWS,…}: no file is so named, and the
   * one before the first comma is a single line.
   */
  static Optional<String> headerIn(String location, Configuration conf) throws IOException {
    String[] parts = location.split(",", -1);
    if (parts.length == 1
        || parts[0].isEmpty()
        || exists(location, conf)
        || !exists(parts[0], conf)) {
      return Optional.empty();
    }
    Listing listing = new Listing(parts[0], conf);
    if (!listing.isNamed()) {
      return Optional.empty();
    }
    FoundFile file = listing.files().get(0);
    List<String> found = new ArrayList<>();
    try (InputStream text = InputStreams.open(file.open(conf))) {
      LineReader lines = InputStreams.lines(text);
      while (found.size() < 2 && lines.next()) {
        Optional.of(lines.text(false)).filter(line -> !line.isBlank()).ifPresent(found::add);
      }
      if (found.size() != 1) {
        throw InputError.ofFile(
            "a file before a comma must hold only a header; give each whole table an option of its own");
      }
      return Optional.of(found.get(0));
    } catch (InputError error) {
      throw file.origin().refusal(error);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static boolean exists(String location, Configuration conf) throws IOException {
    Path path = FileSystems.path(location);
    return FileSystems.of(path, conf).exists(path);
  }

  private static <T> T guess(
      FoundFile file,
      TableOptions.Role role,
      boolean checks,
      ReadOptions options,
      Configuration conf,
      Guess<T> question)
      throws IOException {
    List<byte[]> sample = new ArrayList<>();
    try (InputStream text = InputStreams.open(file.open(conf))) {
      boolean marked = InputStreams.head(text).matches("(efbbbf|fffe|feff|0000feff).*");
      LineReader lines = InputStreams.lines(text);
      long bytes = 0;
      while (bytes < (sample.size() < SAMPLE_LINES ? MAX_SAMPLE_BYTES : SAMPLE_BYTES)
          && lines.next()) {
        sample.add(lines.copy(false));
        bytes += lines.end() - lines.start() + 1;
      }
      return question.ask(
          new LayoutGuess(sample, marked, role, options.tables(), checks), () -> nextLines(lines));
    } catch (BadTable e) {
      throw InputError.ofFile(e.problem());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<byte[]> nextLines(LineReader lines) {
    List<byte[]> next = new ArrayList<>();
    try {
      for (long bytes = 0; bytes < SAMPLE_BYTES && lines.next(); ) {
        next.add(lines.copy(false));
        bytes += lines.end() - lines.start() + 1;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return next;
  }

  /** A place to cut a table, at or soon after a wanted one, that seems to be outside any quotes. */
  static long cutNear(long wanted, InputFile file, Layout layout, Configuration conf)
      throws IOException {
    if (!layout.canBeCut()) {
      return file.bytes();
    } else if (file.compression() != Compression.NONE || !layout.form().dialect().quotes()) {
      return wanted;
    }
    byte[] block;
    try (FSDataInputStream in = StoredBytes.open(file.path(), file.bytes(), conf, at -> {})) {
      in.seek(wanted);
      block = in.readNBytes(CUT_BYTES);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    int[] feeds = IntStream.range(0, block.length).filter(i -> block[i] == '\n').toArray();
    List<byte[]> lines = new ArrayList<>();
    for (int i = 1; i < feeds.length; i++) {
      int end = feeds[i] - (block[feeds[i] - 1] == '\r' ? 1 : 0);
      lines.add(Arrays.copyOfRange(block, feeds[i - 1] + 1, end));
    }
    return lines.isEmpty() ? wanted : wanted + feeds[layout.likelyRowStart(lines)];
  }
}
