package org.rdfpath.jobs.search;

import java.util.List;
import org.rdfpath.jobs.plan.Optimization;
import org.rdfpath.parser.Spelling;

/**
 * What the planner of searches may use beyond a plain search level by level. Users know these as
 * rules: {@code --explain} names those that a plan uses, and {@code --disable-rule} switches them
 * off.
 */
public enum Technique implements Optimization {
  SEARCH_EACH_START("each task searches from its starts one by one, and shuffles nothing"),
  SEARCH_BITWISE("thousands of searches advance together, one bit each"),
  SEARCH_FROM_BOTH_ENDS("a search between two nodes advances from whichever has fewer edges ahead"),
  STOP_AT_TARGET("the search ends once it has the best paths to its targets"),
  SKIP_VISITED("a bitmap of the visited nodes drops edges before they become paths"),
  SEARCH_BEST_FIRST("each task searches from its starts one by one, taking the best path first"),
  POINT_TO_PARENTS("long paths point to their parents, and only those wanted are rebuilt");

  /** Those that can serve a search which only asks what is reached, as SPARQL's do. */
  public static final List<Technique> FOR_REACHABILITY =
      List.of(
          SEARCH_EACH_START, SEARCH_BITWISE, SEARCH_FROM_BOTH_ENDS, STOP_AT_TARGET, SKIP_VISITED);

  private final String effect;

  Technique(String effect) {
    this.effect = effect;
  }

  @Override
  public String label() {
    return Spelling.of(this);
  }

  @Override
  public String effect() {
    return effect;
  }
}
