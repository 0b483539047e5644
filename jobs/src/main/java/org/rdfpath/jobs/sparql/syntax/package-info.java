/** Internal: from a query's text to Jena's algebra, with errors that name their place. */
package org.rdfpath.jobs.sparql.syntax;
