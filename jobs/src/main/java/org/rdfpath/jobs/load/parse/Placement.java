package org.rdfpath.jobs.load.parse;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.term.RdfTerm;

/**
 * Which graph each parsed triple belongs to.
 *
 * @param merges whether the graphs that the input names are ignored
 * @param target the graph of the triples that name none, if there is one
 * @param otherwise what stands for their graph if there is not
 */
public record Placement(boolean merges, @Nullable RdfTerm target, long otherwise)
    implements Serializable {
  public static final Placement AS_WRITTEN = new Placement(false, null, GraphSet.UNNAMED);
  public static final Placement MERGED = new Placement(true, null, GraphSet.UNNAMED);
}
