package org.rdfpath.jobs.load.read;

import org.jspecify.annotations.Nullable;
import org.rdfpath.store.term.RdfTerm;

/** A triple as a reader found it, with the name of its graph if the file gives one. */
public record TermQuad(
    RdfTerm subject, RdfTerm predicate, RdfTerm object, @Nullable RdfTerm graph) {}
