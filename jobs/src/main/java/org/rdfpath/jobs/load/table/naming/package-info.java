/** Internal. What the names of files, folders and columns say about a table. */
package org.rdfpath.jobs.load.table.naming;
