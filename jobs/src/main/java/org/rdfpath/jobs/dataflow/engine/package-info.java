/** Internal: chooses where each stage of a command runs, tries it again, and cleans up. */
package org.rdfpath.jobs.dataflow.engine;
