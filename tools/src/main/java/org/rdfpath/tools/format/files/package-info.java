/** Writes each task's rows as a file under {@code --output}. */
package org.rdfpath.tools.format.files;
