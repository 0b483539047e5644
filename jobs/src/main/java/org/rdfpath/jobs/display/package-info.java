/** Display names: finding nodes by them, and adding them to the rows of a result. */
package org.rdfpath.jobs.display;
