package org.rdfpath.jobs.library;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.cost.EdgePlan;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.library.cost.LeastNumbersPlan;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.Numbers;

/**
 * A store whose edges have statements. The ids of its places ascend from a to e.
 *
 * <pre>
 * a-b 0.1, b-c 0.2, a-c 0.3 and 7, c-d 1 with a toll, b-d 2, d-b 0, d-e without a statement
 * </pre>
 */
public final class Roads {
  private static final Supplier<Store> STORE =
      Suppliers.memoize(
          () ->
              SampleStores.load(
                  """
                  @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
                  :a :road :b {| :km 0.1 |}, :c {| :km 0.3 |} {| :km 7 ; :toll 1 |} .
                  :b :road :c {| :km 0.2 |}, :d {| :km 2, 5, "far" |} .
                  :c :road :d {| :km 1 ; :toll 1 |} .
                  :d :road :b {| :km 0 |}, :e .
                  [] rdf:subject :a ; rdf:predicate :road ; rdf:object :e ; :km 0 .
                  :b :wait 3, 4 . :c :wait "long" . :d :height -1 .
                  """));

  private Roads() {}

  public static Store store() {
    return STORE.get();
  }

  public static long id(String name) {
    return SampleStores.id(store(), name);
  }

  public static Edges edges(String... predicates) {
    return new Edges(
        Stream.of(predicates)
            .map(name -> EdgeIds.of(id(name.replace("^", "")), name.startsWith("^")))
            .toList(),
        String.join(" | ", predicates));
  }

  /** The table of some edges that are charged their km, if their statements pass a check. */
  public static EdgePlan byKm(Edges edges, NodeFilter check) {
    EdgeStatements statements = EdgeStatements.in(store());
    return EdgePlan.of(
        edges,
        new EdgePlan.Terms(
            check, true, List.of(new LeastNumbersPlan.OfEdge(edges("km"))), true, "{cost(km)}"),
        statements,
        statements.of(edges),
        true);
  }

  /** A path of roads through the places that a word spells, which need not be in the store. */
  public static EncodedPath path(String places, String cost) {
    EncodedPath path = Friends.WHOLE.origin(id(places.substring(0, 1)));
    for (int i = 1; i < places.length(); i++) {
      path = Friends.WHOLE.extend(path, edges("road").ids().get(0), id(places.substring(i, i + 1)));
    }
    return path.withCost(Cost.of(new BigDecimal(cost)));
  }

  /** A plan for paths of no edge at some places. */
  public static PhysicalNode<EncodedPath> starts(String places) {
    return Operators.given(
        Friends.WHOLE.type(),
        places.chars().mapToObj(place -> path(Character.toString(place), "0")).toList());
  }

  public static Dataset<EncodedPath> stored(EncodedPath... paths) {
    return new Dataset<>(
        Friends.WHOLE.type(), List.of(new MemoryPart<>(Friends.WHOLE.type(), List.of(paths), 0)));
  }

  /** Each path's places and its cost, as {@code abc 0.3}. */
  public static List<String> texts(List<EncodedPath> paths) {
    return paths.stream()
        .map(
            path ->
                IntStream.rangeClosed(0, path.length())
                        .mapToObj(i -> store().dictionary().term(path.node(i)).label())
                        .collect(joining())
                    + " "
                    + Numbers.print(path.cost().total()))
        .toList();
  }
}
