package org.rdfpath.jobs.identity;

import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.term.RdfTerm;

/**
 * One level of the search for names. It passes every chain on, and extends those that the last
 * level made by one more {@link Link}. A chain never comes back to a node that it left by a
 * property, or a cycle would give ever longer names.
 */
record ChainStep(List<Link> links, int level) implements Operator<Chain, Chain> {
  @Override
  public Sink<Chain> open(Task task, Sink<Chain> out) {
    List<EdgeCursor> cursors =
        links.stream().map(link -> task.store().adjacency(link.edge()).cursor()).toList();
    return chain -> {
      out.accept(chain);
      for (int i = 0; i < links.size() && chain.links() == level - 1; i++) {
        Link link = links.get(i);
        EdgeCursor cursor = cursors.get(i);
        boolean more =
            (link.prefix().isEmpty() || !chain.hasLeft(chain.node()))
                && cursor.seek(chain.node())
                && cursor.from() == chain.node();
        for (; more; more = cursor.nextOf(chain.node())) {
          if (cursor.to() != chain.node() && !chain.hasLeft(cursor.to())) {
            out.accept(chain.along(link, cursor.to()));
          }
        }
      }
    };
  }

  /**
   * Follows the shuffle of a level. It drops the level's chains that have reached a literal, and
   * reports how many of its chains are left.
   */
  record DropLiterals(int level) implements Operator<Chain, Chain> {
    @Override
    public Sink<Chain> open(Task task, Sink<Chain> out) {
      long[] arrived = {0};
      return Sink.closing(
          chain -> {
            if (chain.links() < level
                || task.store().dictionary().term(chain.node()).kind() != RdfTerm.Kind.LITERAL) {
              arrived[0] += chain.links() == level ? 1 : 0;
              out.accept(chain);
            }
          },
          () -> task.report(arrived[0]));
    }
  }
}
