/** Internal. Dates as people write them in tables, such as 31.01.2013. */
package org.rdfpath.jobs.load.table.dates;
