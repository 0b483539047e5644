package org.rdfpath.jobs.load.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.load.files.InputFile;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.read.PieceReport;
import org.rdfpath.jobs.load.read.Warning;
import org.rdfpath.store.error.BadInputException;

/** The reports of all pieces together, with lines counted from the start of each file. */
public final class InputReport {
  private static final int FILE_NOTES = 10;

  private final List<Piece> pieces;
  private final List<PieceReport> reports;
  private final long[] linesBefore;

  /** The reports must be in order of piece. */
  InputReport(List<Piece> pieces, List<PieceReport> reports) {
    this.pieces = pieces;
    this.reports = reports;
    this.linesBefore = new long[pieces.size()];
    for (PieceReport found : reports) {
      int next = found.piece() + 1;
      if (next < pieces.size() && pieces.get(next).start() > 0) {
        linesBefore[next] = linesBefore[found.piece()] + found.lines();
      }
    }
  }

  /** Whether every piece has reported itself read, up to the first error if there is one. */
  boolean isComplete() {
    int read = 0;
    for (PieceReport found : reports) {
      if (found.piece() != read++ || found.isMiscut()) {
        return false;
      } else if (found.fatal().isPresent()) {
        return true;
      }
    }
    return read == pieces.size();
  }

  /** The pieces to read again if the report is not complete. */
  List<Piece> piecesToRetry(Monitor monitor) {
    Optional<PieceReport> miscut = reports.stream().filter(PieceReport::isMiscut).findFirst();
    miscut.ifPresent(
        found ->
            monitor.notice(
                place(found.piece(), 0)
                    + " was cut inside a quoted cell or above its first row, so tables are read again, one task each"));
    return miscut.isPresent() ? Piece.withWholeTables(pieces) : pieces;
  }

  /** The refusal of an input from which nothing could be taken. */
  BadInputException allRejected(Reject first) {
    return new BadInputException(
        "all of the input was rejected, so nothing is loaded and the store is unchanged; the first"
            + " error is at "
            + place(first.piece(), first.line())
            + ": "
            + first.cause()
            + background(reports.get(first.piece())));
  }

  /** Throws the first error at which reading stopped. */
  void requireNoError() {
    for (PieceReport found : reports) {
      found
          .fatal()
          .ifPresent(
              error -> {
                String remedy =
                    error.isSkippable() && found.doubt().isEmpty()
                        ? "\n" + "Mend it, or give --on-error skip to leave such lines out."
                        : "";
                throw new BadInputException(
                    place(found.piece(), error.line())
                        + ": "
                        + error.problem()
                        + background(found)
                        + remedy);
              });
    }
  }

  /** A further line for an error, if it may come from how its file was read. */
  private String background(PieceReport found) {
    InputFile file = pieces.get(found.piece()).file();
    if (file.table() != null) {
      return "\nIt was read as " + file.table().description() + ".";
    }
    Optional<String> doubt =
        found
            .doubt()
            .filter(text -> found.fatal().map(error -> !error.problem().equals(text)).orElse(true));
    return doubt
        .map(text -> "\n" + place(found.piece(), 0) + ": " + text)
        .orElse(
            file.byContent() ? "\nIt was read as " + file.form() + ", going by its content." : "");
  }

  /** The prefixes that the files declare; the first declaration of each stands. */
  public void addPrefixesTo(Map<String, String> prefixes) {
    reports.forEach(found -> found.prefixes().forEach(prefixes::putIfAbsent));
  }

  public long warnings() {
    return Arrays.stream(Warning.values()).mapToLong(this::count).sum();
  }

  public long earlierTriples() {
    return reports.stream().mapToLong(PieceReport::earlierTriples).sum();
  }

  public long rejects() {
    return reports.stream().mapToLong(PieceReport::rejects).sum();
  }

  /**
   * Tells the user of tables, files that belie their names, each kind of warning, and named graphs.
   */
  void announce(Monitor monitor) {
    announceSome(
        monitor,
        pieces.stream()
            .filter(
                piece ->
                    piece.start() == 0 && (piece.file().byContent() || piece.file().beginsATable()))
            .map(
                piece ->
                    "read "
                        + place(piece.number(), 0)
                        + " as "
                        + (piece.file().table() != null
                            ? piece.file().table().description()
                            : piece.file().form() + ", going by its content"))
            .toList());
    announceSome(
        monitor,
        reports.stream()
            .flatMap(
                found -> found.doubt().map(text -> place(found.piece(), 0) + ": " + text).stream())
            .toList());
    for (Warning warning : Warning.values()) {
      long count = count(warning);
      if (count > 0) {
        String examples =
            reports.stream()
                .flatMap(
                    found ->
                        found.examples().stream()
                            .filter(example -> example.warning() == warning)
                            .map(
                                example ->
                                    "\n  "
                                        + place(found.piece(), example.line())
                                        + ": "
                                        + example.detail()))
                .limit(PieceReport.EXAMPLES)
                .collect(joining());
        monitor.notice(
            "warning ("
                + count
                + (count == 1 ? " time): " : " times): ")
                + warning.problem()
                + "; "
                + warning.treatment()
                + examples);
      }
    }
    long named = reports.stream().mapToLong(PieceReport::mergedTriples).sum();
    if (named > 0) {
      monitor.notice("merged named graphs: " + named + " triples");
    }
  }

  private static void announceSome(Monitor monitor, List<String> notes) {
    notes.stream().limit(FILE_NOTES).forEach(monitor::notice);
    if (notes.size() > FILE_NOTES) {
      monitor.notice("and the like for " + (notes.size() - FILE_NOTES) + " more");
    }
  }

  /** Writes each rejected line under a comment with its place and cause, so it can be mended. */
  public void writeRejects(Dataset<Reject> rejects, OutputStream out, Configuration conf)
      throws IOException {
    rejects.forEach(
        conf,
        reject -> {
          out.write(
              ("# "
                      + place(reject.piece(), reject.line()).replaceAll("[\r\n]", " ")
                      + ": "
                      + reject.cause()
                      + "\n")
                  .getBytes(UTF_8));
          out.write(reject.text());
          out.write('\n');
        });
  }

  private long count(Warning warning) {
    return reports.stream().mapToLong(found -> found.warnings().getOrDefault(warning, 0L)).sum();
  }

  private String place(int piece, long line) {
    InputFile file = pieces.get(piece).file();
    String unit = ", " + file.unit() + " ";
    return file.origin().display() + (line > 0 ? unit + (linesBefore[piece] + line) : "");
  }
}
