/** Internal: finds the graphs that a user names, and lets a command read only those. */
package org.rdfpath.jobs.load.view;
