package org.rdfpath.tools.serve;

/**
 * What one endpoint allows its clients.
 *
 * @param seconds for a query, from its request's last byte to its reply's
 * @param heldBytes the most bytes of a reply that may wait on disk until it is whole
 */
public record Limits(int seconds, int concurrentQueries, int requestBytes, long heldBytes) {}
