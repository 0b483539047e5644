/**
 * Internal. The job that parses pieces of files into chunks of triples, and the report of all its
 * tasks.
 */
package org.rdfpath.jobs.load.parse;
