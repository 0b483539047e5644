package org.rdfpath.jobs.sparql.service;

/**
 * Says that a term of a result has a name.
 *
 * @param term in N-Triples syntax, a blank node under its label in that result
 */
public record IdentityHint(String term, String name) {}
