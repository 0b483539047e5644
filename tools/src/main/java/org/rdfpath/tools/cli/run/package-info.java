/** What a command runs with, and where its answer goes. */
package org.rdfpath.tools.cli.run;
