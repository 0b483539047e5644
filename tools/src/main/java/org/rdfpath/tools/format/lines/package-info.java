/** The formats that give each row of a result as text. */
package org.rdfpath.tools.format.lines;
