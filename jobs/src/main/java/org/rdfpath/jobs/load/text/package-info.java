/**
 * Internal. From the stored bytes of a file to its lines: decompression, encodings, and reading
 * from the middle.
 */
package org.rdfpath.jobs.load.text;
