package org.rdfpath.parser;

import java.util.List;

/** What one hop of a step follows. */
public sealed interface Move {

  /** The edges of one predicate. */
  record Edge(Name name, boolean backward) implements Move {}

  /** The edges of every predicate. */
  record AnyEdge(boolean backward, int offset) implements Move {}

  /** Any one of some paths, in parentheses. */
  record Group(List<List<Step>> alternatives) implements Move {}
}
