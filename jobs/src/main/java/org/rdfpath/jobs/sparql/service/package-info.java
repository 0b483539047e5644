/**
 * Internal: SERVICE, which asks another endpoint and matches its terms with the store's by their
 * names.
 */
package org.rdfpath.jobs.sparql.service;
