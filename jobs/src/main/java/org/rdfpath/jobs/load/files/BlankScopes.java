package org.rdfpath.jobs.load.files;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.fs.FileSystems;

/**
 * Numbers the scopes of blank nodes. In RDF, {@code _:x} in one file and {@code _:x} in another are
 * two nodes, so each file is a scope. But a job writes one graph as a folder of parts, and then the
 * folder is the scope: for Avro files always, and for line files beside a marker.
 */
final class BlankScopes {
  private final Configuration conf;
  private final Map<String, Long> numbers = new HashMap<>();
  private final Map<String, Boolean> hasMarker = new HashMap<>();

  BlankScopes(Configuration conf) {
    this.conf = conf;
  }

  /** Notes a member of an archive, whose folder cannot be searched for the marker later. */
  void noteMember(Origin member) {
    hasMarker.merge(
        member.folder(), member.name().equals(InputFinder.ONE_GRAPH_MARKER), Boolean::logicalOr);
  }

  long of(FoundFile file, Syntax syntax) throws IOException {
    String folder = file.origin().folder();
    if (!hasMarker.containsKey(folder)) {
      Path marker = new Path(file.path().getParent(), InputFinder.ONE_GRAPH_MARKER);
      hasMarker.put(folder, FileSystems.of(marker, conf).exists(marker));
    }
    boolean shared =
        syntax == Syntax.AVRO || (syntax.isLineBased() && hasMarker.getOrDefault(folder, false));
    long next = count();
    return numbers.computeIfAbsent(shared ? folder : file.path().toString(), key -> next);
  }

  long count() {
    return numbers.size();
  }
}
