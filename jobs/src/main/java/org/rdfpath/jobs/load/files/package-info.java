/**
 * Internal. Finds the files that a load is to read, tells their syntaxes, and cuts them into
 * pieces. Archives and pipes are copied to plain files first. All of this happens in the client.
 */
package org.rdfpath.jobs.load.files;
