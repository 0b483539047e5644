/**
 * What makes the command start fast. "Starting fast" in docs/architecture.md lists each measure
 * with its gain. None of them runs in a program that uses the library.
 */
package org.rdfpath.tools.startup;
