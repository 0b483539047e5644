package org.rdfpath.jobs.solutions;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;

/** A store as a Jena graph, through which ARQ evaluates EXISTS by seeking in the partitions. */
final class StoreGraph extends GraphBase {
  private static final long ANY = -1;
  private static final long ABSENT = -2;

  private final Task task;
  private final Dictionary dictionary;

  StoreGraph(Task task) {
    this.task = task;
    this.dictionary = task.store().dictionary();
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    long subject = id(pattern.getSubject());
    long predicate = id(pattern.getPredicate());
    long object = id(pattern.getObject());
    boolean possible = subject != ABSENT && object != ABSENT;
    Iterator<Partition> partitions =
        task.store().manifest().partitions().stream()
            .filter(partition -> possible && (predicate == ANY || predicate == partition.id()))
            .iterator();
    boolean backward = subject == ANY && object != ANY;
    return WrappedIterator.create(
        Iter.flatMap(
            partitions,
            partition ->
                new Matches(
                    partition, backward, backward ? object : subject, backward ? ANY : object)));
  }

  private long id(Node node) {
    return node.isConcrete() ? dictionary.id(JenaTerms.term(node)).orElse(ABSENT) : ANY;
  }

  private final class Matches implements Iterator<Triple> {
    private final Partition partition;
    private final boolean backward;
    private final long from;
    private final long to;
    private final EdgeCursor cursor;
    private boolean more;

    Matches(Partition partition, boolean backward, long from, long to) {
      this.partition = partition;
      this.backward = backward;
      this.from = from;
      this.to = to;
      this.cursor = task.store().adjacency(EdgeIds.of(partition.id(), backward)).cursor();
      this.more =
          cursor.seek(from)
              && (from == ANY || cursor.from() == from)
              && (to == ANY || cursor.nodeReaches(to));
    }

    @Override
    public boolean hasNext() {
      return more;
    }

    @Override
    public Triple next() {
      if (!more) {
        throw new NoSuchElementException();
      }
      task.tick();
      Node near = JenaTerms.node(dictionary.term(cursor.from()));
      Node far = JenaTerms.node(dictionary.term(to == ANY ? cursor.to() : to));
      more = to == ANY && (from == ANY ? cursor.next() : cursor.nextOf(from));
      return Triple.create(
          backward ? far : near, NodeFactory.createURI(partition.iri()), backward ? near : far);
    }
  }
}
