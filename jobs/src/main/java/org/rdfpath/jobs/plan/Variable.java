package org.rdfpath.jobs.plan;

/** A name for something that is known only once a plan runs, such as a search's frontier. */
@SuppressWarnings("UnusedTypeParameter") // It types what the executor binds to the name.
public record Variable<V>(String name) {}
