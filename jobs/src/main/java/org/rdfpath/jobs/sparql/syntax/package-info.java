/** From the text of a SPARQL query to its algebra. */
package org.rdfpath.jobs.sparql.syntax;
