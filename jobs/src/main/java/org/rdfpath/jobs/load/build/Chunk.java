package org.rdfpath.jobs.load.build;

import java.io.Serializable;
import org.rdfpath.jobs.dataflow.FilePart;

/**
 * A stretch of the input's triples, whose terms have numbers that hold only within it. Each {@link
 * LocalTerm} says which term one of those numbers stands for.
 */
public record Chunk(long id, long triples, FilePart<TripleBlock> blocks) implements Serializable {}
