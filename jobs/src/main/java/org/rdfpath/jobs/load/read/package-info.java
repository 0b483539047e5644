/**
 * Internal. What the readers of all syntaxes share: the checks of a triple, where it goes, and the
 * report of a piece.
 */
package org.rdfpath.jobs.load.read;
