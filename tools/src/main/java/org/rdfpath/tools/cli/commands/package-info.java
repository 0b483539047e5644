/** One class for each command. Those that run other commands are in the package above. */
package org.rdfpath.tools.cli.commands;
