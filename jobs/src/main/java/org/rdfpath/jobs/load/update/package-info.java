/**
 * Internal. The jobs that find what an update removes, and merge what it adds with the stored
 * graph.
 */
package org.rdfpath.jobs.load.update;
