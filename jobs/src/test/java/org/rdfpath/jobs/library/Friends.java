package org.rdfpath.jobs.library;

import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * Paths through {@link SampleStores#friends}, written as {@code "Chris knows Peter ^knows Chris"}.
 * The ids of its people ascend as Alex, Chris, Frank, Peter, Sarah, Simon.
 */
public final class Friends {
  public static final Payload WHOLE = Payload.wholePaths(Cycles.ALL);
  public static final Payload COUNTS = new Payload(Payload.Detail.COUNTS, false, false, Cycles.ALL);

  private Friends() {}

  /** The id of a name, or of a whole number. */
  public static long id(String name) {
    Store store = SampleStores.friends();
    return name.matches("\\d+")
        ? store.dictionary().id(RdfTerm.literal(name, RdfTerm.XSD + "integer", "")).orElseThrow()
        : SampleStores.id(store, name);
  }

  /** The edges of some predicates; {@code ^} reverses one. */
  public static Edges edges(String... predicates) {
    return new Edges(
        Stream.of(predicates).map(Friends::edge).toList(), String.join(" | ", predicates));
  }

  public static IdSet.Ranges nodes(String... names) {
    return IdSet.of(Stream.of(names).map(name -> new IdRange(id(name), id(name) + 1)).toList());
  }

  /** A whole path, which need not be in the store. */
  public static EncodedPath path(String text) {
    List<String> words = List.of(text.split(" "));
    EncodedPath path = WHOLE.origin(id(words.get(0)));
    for (int i = 1; i < words.size(); i += 2) {
      path = WHOLE.extend(path, edge(words.get(i)), id(words.get(i + 1)));
    }
    return path;
  }

  public static List<EncodedPath> paths(String... texts) {
    return Stream.of(texts).map(Friends::path).toList();
  }

  /** Whole paths as {@link #path} reads them; other records as their last node and weight. */
  public static List<String> texts(List<EncodedPath> paths) {
    return paths.stream().map(Friends::text).toList();
  }

  /** Paths as an earlier stage would have left them. */
  public static Dataset<EncodedPath> stored(String... texts) {
    return new Dataset<>(WHOLE.type(), List.of(new MemoryPart<>(WHOLE.type(), paths(texts), 0)));
  }

  public static String name(long id) {
    return RdfTerm.localName(SampleStores.friends().dictionary().term(id).value());
  }

  private static long edge(String predicate) {
    return EdgeIds.of(id(predicate.replace("^", "")), predicate.startsWith("^"));
  }

  private static String text(EncodedPath path) {
    StringBuilder text =
        new StringBuilder(name(path.hops().length == 0 ? path.end() : path.start()));
    for (int i = 0; i < path.hops().length / 2; i++) {
      text.append(EdgeIds.isBackward(path.edge(i)) ? " ^" : " ")
          .append(name(EdgeIds.predicate(path.edge(i))))
          .append(" " + name(path.node(i + 1)));
    }
    return text + (path.weight() == 1 ? "" : " x" + path.weight());
  }
}
