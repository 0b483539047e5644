/** Turns terms and paths into bytes of text, for every format of lines. */
package org.rdfpath.tools.format.print;
