/** Internal: chooses the order in which tables are joined. */
package org.rdfpath.jobs.sparql.rules.order;
