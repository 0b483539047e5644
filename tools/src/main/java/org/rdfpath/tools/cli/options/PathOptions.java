package org.rdfpath.tools.cli.options;

import java.util.Iterator;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.store.error.BadInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options on which paths an RDFPath query has. */
public final class PathOptions {
  @Option(
      names = "--cycles",
      paramLabel = "all|edges|none|trail",
      description = "When a path may return to a node. Default: all.")
  public Cycles cycles = Cycles.ALL;

  @Option(
      names = "--shortest",
      paramLabel = "any|all|K",
      converter = ShortestValues.class,
      completionCandidates = ShortestValues.class,
      description = "Keep one shortest or cheapest path (default), all that tie, or the K best.")
  public Shortest shortest = Shortest.ANY;

  /** The values of {@code --shortest}, to read and to complete. */
  static final class ShortestValues implements ITypeConverter<Shortest>, Iterable<String> {
    @Override
    public Shortest convert(String text) {
      try {
        return Shortest.parse(text);
      } catch (BadInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }

    @Override
    public Iterator<String> iterator() {
      return Shortest.WORDS.iterator();
    }
  }
}
