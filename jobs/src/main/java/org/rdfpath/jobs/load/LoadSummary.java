package org.rdfpath.jobs.load;

import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.Manifest;

/**
 * What a load did.
 *
 * @param emptied how many triples the replaced and dropped graphs held
 * @param repeatedRows how many added rows with properties the store had, and now has twice
 * @param rejectsFile where the rejected lines are listed, if there are any
 */
public record LoadSummary(
    Manifest manifest,
    Share added,
    Share removed,
    long emptied,
    long repeatedRows,
    @Nullable Path rejectsFile) {
  /**
   * What came of the files to add, or of those to remove.
   *
   * @param triples how many the store gained, or lost; a triple counts once for each graph
   * @param idle how many changed nothing, since the store had them by then, or lacked them; of a
   *     table of edges to remove, how many rows
   */
  public record Share(
      int files, long bytes, long triples, long idle, long excluded, long warnings, long rejects) {
    Share and(Share other) {
      return new Share(
          files + other.files,
          bytes + other.bytes,
          triples + other.triples,
          idle + other.idle,
          excluded + other.excluded,
          warnings + other.warnings,
          rejects + other.rejects);
    }
  }
}
