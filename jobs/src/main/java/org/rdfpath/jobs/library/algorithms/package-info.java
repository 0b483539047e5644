/**
 * Internal: what the whole-graph algorithms share. Each has a package of its own under this one.
 */
package org.rdfpath.jobs.library.algorithms;
