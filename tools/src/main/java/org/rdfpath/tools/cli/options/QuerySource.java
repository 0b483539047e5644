package org.rdfpath.tools.cli.options;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.files.InputFinder;
import org.rdfpath.jobs.load.text.Texts;
import org.rdfpath.jobs.rdf.Iris;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.cli.run.Invocation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The text of a query: an argument, or a file. */
public final class QuerySource {
  /** Past this, a file is too long in any encoding, so the rest need not be read. */
  private static final int MAX_BYTES = 16 << 20;

  @Parameters(paramLabel = "QUERY", description = "The query.", arity = "0..*")
  public List<String> words = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "F",
      description = "Read the query from a file; - is standard input.")
  public @Nullable String file;

  /** The query. Arguments before it, as a shell's glob leaves them after --data, join the data. */
  public String read(GraphOptions graph, Invocation invocation) throws IOException {
    int others = words.size() - (file == null ? 1 : 0);
    if (others < 0 || (others > 0 && graph.data.isEmpty())) {
      throw new BadInputException(
          others < 0 ? "give a query, or --file F" : "give one query, in quotes, or --file F");
    }
    graph.data.addAll(words.subList(0, others));
    if (file != null && InputFinder.namesStandardInput(file) && graph.readsStandardInput()) {
      throw new BadInputException(InputFinder.READ_TWICE);
    }
    return file == null ? words.get(others) : Texts.decode(bytes(file, invocation), file);
  }

  /** What the query's relative IRIs resolve against: --base, or else where the query is. */
  public String base(GraphOptions graph, Invocation invocation) throws IOException {
    Path place = FileSystems.path(file == null ? "query" : file);
    return graph.reading.base != null
        ? graph.reading.base
        : Iris.of(FileSystems.of(place, invocation.conf()).makeQualified(place));
  }

  private static byte[] bytes(String location, Invocation invocation) throws IOException {
    Path path = FileSystems.path(location);
    try (InputStream in =
        InputFinder.namesStandardInput(location)
            ? invocation.console().in()
            : FileSystems.of(path, invocation.conf()).open(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (bytes.length == MAX_BYTES) {
        throw new BadInputException(location + " is longer than the limit on a query's length");
      }
      return bytes;
    } catch (FileNotFoundException e) {
      throw new BadInputException("cannot read the query file " + location + ": " + e.getMessage());
    }
  }
}
