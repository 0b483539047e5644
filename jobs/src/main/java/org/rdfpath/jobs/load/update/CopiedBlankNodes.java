package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.load.files.InputFile;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.Generation;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.term.RdfTerm;

/**
 * Notices when an update adds blank nodes under the labels that the store prints for its own, as
 * when a CONSTRUCT is piped to {@code load --append}. A label holds only within its file, so the
 * stored {@code _:b0_x} comes back as the new node {@code _:b1_b0_x}, which was hardly meant.
 *
 * <p>The dictionary keeps the blank nodes of one file together, so a few look-ups suffice.
 */
public final class CopiedBlankNodes {
  private static final int MAX_FILES = 20;
  private static final int MAX_NODES_OF_A_FILE = 20;

  private CopiedBlankNodes() {}

  /** The notice for a committed update, whose files have the scopes from {@code firstScope} on. */
  public static Optional<String> notice(long firstScope, Generation after, Configuration conf) {
    try (Store store = Store.open(after, conf)) {
      return LongStream.range(firstScope, store.manifest().blankScopes())
          .limit(MAX_FILES)
          .mapToObj(scope -> copiedLabel(scope, store.dictionary()))
          .flatMap(Optional::stream)
          .findFirst()
          .map(
              label ->
                  "the input has blank nodes such as _:"
                      + label
                      + ", as this store prints its own; a label holds only within its file, so"
                      + " they were added as new nodes. To extend stored blank nodes, use:"
                      + " rdfpath update");
    } catch (IOException | UncheckedIOException | RunFailedException e) {
      // The update stands, and must not be reported as failed for want of a notice.
      return Optional.empty();
    }
  }

  private static Optional<String> copiedLabel(long scope, Dictionary dictionary) {
    IdRange labelled = dictionary.withLabelPrefix("_:b" + scope + "_b");
    return LongStream.range(labelled.from(), labelled.to())
        .limit(MAX_NODES_OF_A_FILE)
        .mapToObj(id -> InputFile.labelOf(dictionary.term(id)))
        .flatMap(Optional::stream)
        .filter(label -> dictionary.id(RdfTerm.blank(label)).isPresent())
        .findFirst();
  }
}
