/** Internal: runs a stage as a MapReduce job, embedded or on a cluster, and commits its files. */
package org.rdfpath.jobs.dataflow.mapreduce;
