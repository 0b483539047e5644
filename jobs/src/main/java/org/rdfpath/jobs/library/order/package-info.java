/** Internal: paths whose hops must follow one another in order of a value, such as time. */
package org.rdfpath.jobs.library.order;
