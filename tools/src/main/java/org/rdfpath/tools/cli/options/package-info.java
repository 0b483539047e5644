/** Groups of options that several commands share, as mixins of picocli. */
package org.rdfpath.tools.cli.options;
