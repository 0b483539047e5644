/** Internal. Changes a store by the results of queries, with several steps in one commit. */
package org.rdfpath.jobs.change;
