/**
 * Internal: how steps are written once and run anywhere. A step is an {@link
 * org.rdfpath.jobs.dataflow.Operator}; a {@link org.rdfpath.jobs.dataflow.Flow} packs operators
 * into stages of at most one shuffle; a {@link org.rdfpath.jobs.dataflow.Runner} runs each stage as
 * a MapReduce job or inside the client.
 */
package org.rdfpath.jobs.dataflow;
