/** What both languages use to say why a name or a test can match nothing. */
package org.rdfpath.jobs.hints;
