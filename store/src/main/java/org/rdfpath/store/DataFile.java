package org.rdfpath.store;

import java.io.Serializable;

/**
 * One Parquet file of a store, as its manifest lists it. Its key is the column that it is sorted
 * by.
 *
 * @param path relative to the generation's folder
 * @param checksum the CRC-32C of the whole file
 * @param tailOffset where the pages end and their indexes and the footer begin
 * @param tailChecksum the CRC-32C of the file from there on
 * @param keys how many different keys it holds
 */
public record DataFile(
    String path,
    long bytes,
    long checksum,
    long tailOffset,
    long tailChecksum,
    long rows,
    long keys,
    long firstKey,
    long lastKey)
    implements Serializable {
  /** This file, given that its path so far was relative to a folder. */
  DataFile under(String folder) {
    return at(folder + "/" + path);
  }

  /** The same bytes under another path. */
  DataFile at(String other) {
    return new DataFile(
        other, bytes, checksum, tailOffset, tailChecksum, rows, keys, firstKey, lastKey);
  }
}
