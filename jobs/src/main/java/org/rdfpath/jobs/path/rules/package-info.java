/** Internal: the rules that rewrite the logical plan of an RDFPath query. */
package org.rdfpath.jobs.path.rules;
