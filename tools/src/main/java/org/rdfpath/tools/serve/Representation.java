package org.rdfpath.tools.serve;

/** A form in which a route can send its result: a media type, and the format that writes it. */
record Representation<F>(String mediaType, F format) {}
