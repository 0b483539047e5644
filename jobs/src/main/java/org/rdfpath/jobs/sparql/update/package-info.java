/**
 * Internal. SPARQL 1.1 Update: parses a request, and turns each operation into edits of a store.
 */
package org.rdfpath.jobs.sparql.update;
