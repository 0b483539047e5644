/**
 * Internal: builds and updates a store. {@link Loader} runs a load, which passes through these
 * packages in turn:
 *
 * <ol>
 *   <li>{@code files} finds the input, and cuts it into pieces.
 *   <li>{@code parse} runs a job over the pieces. Its tasks get lines from {@code text}, and
 *       triples from a reader of {@code rdf} or {@code table}; {@code read} has what those readers
 *       share.
 *   <li>{@code build} sorts the terms into a dictionary, and the triples into partitions.
 *   <li>{@code update} merges those with a store that exists, less what is removed.
 * </ol>
 */
package org.rdfpath.jobs.load;
