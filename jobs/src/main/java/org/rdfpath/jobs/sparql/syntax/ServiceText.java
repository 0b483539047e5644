package org.rdfpath.jobs.sparql.syntax;

/**
 * What a SERVICE asks, in the query's own words. Printing its algebra instead would not always give
 * a query of the same meaning.
 *
 * @param prologue the declarations that the group needs
 * @param group the pattern with its braces, without comments and relative IRIs
 */
public record ServiceText(String prologue, String group) {}
