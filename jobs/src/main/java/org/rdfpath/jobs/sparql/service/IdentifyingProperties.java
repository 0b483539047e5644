package org.rdfpath.jobs.sparql.service;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/**
 * Explains why a SERVICE matched nothing. Both graphs must identify their nodes by the same
 * properties, so it compares those that occur in the local names with those in the endpoint's.
 */
public final class IdentifyingProperties {
  private static final int MAX_HINTS = 3;

  /** The first link of each name that has one, such as {@code !<p>}. */
  private final Set<String> links = new TreeSet<>();

  public void add(String name) {
    if (name.startsWith("!<") || name.startsWith("^<")) {
      links.add(name.substring(0, name.indexOf('>') + 1));
    }
  }

  /**
   * Advice on the properties that identify nodes only here, or only at an endpoint.
   *
   * @param sample a query whose hints give every name of some of the endpoint's solutions
   */
  public List<String> mismatch(EndpointClient endpoint, String sample, Configuration conf) {
    IdentifyingProperties theirs = new IdentifyingProperties();
    boolean[] hasSolutions = {false};
    try {
      Reply reply = endpoint.ask(sample);
      if (reply.hints(conf, hint -> theirs.add(hint.name()))) {
        reply.solutions(conf, solution -> hasSolutions[0] = true);
      }
    } catch (IOException e) {
      // The answer is whole without the advice.
      return List.of();
    }
    return hasSolutions[0]
        ? Stream.concat(
                lackedBy(theirs, "here", "at the endpoint"),
                theirs.lackedBy(this, "at the endpoint", "here"))
            .toList()
        : List.of();
  }

  private Stream<String> lackedBy(IdentifyingProperties other, String has, String lacks) {
    return links.stream()
        .filter(link -> !other.links.contains(link))
        .limit(MAX_HINTS)
        .map(
            link ->
                "%1$s identifies nodes %2$s, but seems not to %3$s; give %4$s '%1$s' on both sides"
                    .formatted(
                        link.substring(1),
                        has,
                        lacks,
                        link.startsWith("!") ? "--inverse-functional" : "--functional"));
  }
}
