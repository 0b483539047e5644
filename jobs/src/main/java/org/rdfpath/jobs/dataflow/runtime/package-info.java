/** Internal: what both ways to run a stage share: sizes, limits, scratch space and reports. */
package org.rdfpath.jobs.dataflow.runtime;
