package org.rdfpath.jobs.library.bfs;

/** Which of the shortest paths between two nodes a search keeps. */
public enum Shortest {
  ANY,
  ALL;

  String text() {
    return this == ANY ? "one shortest path" : "every shortest path";
  }
}
