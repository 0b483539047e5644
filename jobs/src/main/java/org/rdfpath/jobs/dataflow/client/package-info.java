/** Internal: runs a stage inside the client. */
package org.rdfpath.jobs.dataflow.client;
