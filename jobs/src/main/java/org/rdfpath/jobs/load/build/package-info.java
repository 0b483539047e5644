/**
 * Internal. The jobs that turn parsed triples into a dictionary and partitions. {@link
 * StoreBuilder} runs them.
 */
package org.rdfpath.jobs.load.build;
