package org.rdfpath.jobs.load;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.view.GraphName;
import org.rdfpath.jobs.rdf.Prefixes;

/**
 * What a load does with graphs. Each is written as a {@link GraphName}.
 *
 * @param target the graph of the triples and rows that name none, whether added or removed
 * @param replaces whether the target is emptied first
 * @param dropped other graphs that are emptied first
 * @param merges whether the graphs that the input names are ignored
 */
public record GraphRequest(
    @Nullable String target, boolean replaces, List<String> dropped, boolean merges) {
  public static final GraphRequest NONE = new GraphRequest(null, false, List.of(), false);

  /** Fails if a name can name no graph. */
  void requireNames() {
    Stream.concat(Stream.ofNullable(target), dropped.stream())
        .forEach(name -> new GraphName(name).term(Prefixes.wellKnown()));
  }
}
