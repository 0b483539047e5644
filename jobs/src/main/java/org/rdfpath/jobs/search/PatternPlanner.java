package org.rdfpath.jobs.search;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeScan;
import org.rdfpath.jobs.library.join.SmallestStart;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.Rewrites;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.store.Store;

/**
 * Makes physical plans for the steps of one query, in either language. Every search passes through
 * {@link #search}, which is the one place where a strategy is chosen.
 */
public final class PatternPlanner {
  private final Store store;
  private final Configuration conf;
  private final boolean repartitions;
  private final boolean listsCharges;
  private final Set<String> disabled;
  private final ConditionPlanner conditions;
  private final ChargePlanner charges;
  private final Set<Technique> used = EnumSet.noneOf(Technique.class);

  /**
   * A planner for one query.
   *
   * @param repartitions whether joins shuffle the partition too, as in the RDFPath paper
   * @param listsCharges whether paths keep each charge beside their sum
   * @param disabled the names of the rules that are switched off
   */
  public PatternPlanner(
      Store store,
      Configuration conf,
      boolean repartitions,
      boolean listsCharges,
      Set<String> disabled) {
    this.store = store;
    this.conf = conf;
    this.repartitions = repartitions;
    this.listsCharges = listsCharges;
    this.disabled = disabled;
    this.conditions = new ConditionPlanner(this);
    this.charges = new ChargePlanner(store, conf, conditions, listsCharges);
  }

  /** Plans a search by the cheapest strategy that applies. Level by level always does. */
  public Traversal<EncodedPath> search(Search search) {
    if (search.starts().areBareNodes()
        && search.moves().size() == 1
        && search.run().size() == 1
        && search.run().get(0).optional()) {
      return withNoHop(search);
    }
    SearchSize size = SearchSize.of(search, store);
    AutomatonPlanner automaton = new AutomatonPlanner(this, search.moves());
    Traversal<EncodedPath> found =
        Stream.of(
                new LocalStrategy(this, search, automaton),
                new BestFirstStrategy(this, search, automaton),
                new BitwiseStrategy(this, search),
                new BidirectionalStrategy(this, search),
                new LevelStrategy(this, search))
            .filter(Strategy::applies)
            .min(Comparator.comparingDouble(strategy -> strategy.expectedWork(size)))
            .orElseThrow()
            .plan(size);
    Payload wanted = search.wanted().payload();
    return steps(wanted, search.shortest(), search.cap()).capped(project(found, wanted));
  }

  /**
   * A search such as {@code p(0..*)}, straight from its starts: each start itself, and {@code
   * p(*)}.
   */
  private Traversal<EncodedPath> withNoHop(Search search) {
    Op.Search only = search.run().get(0);
    Payload wanted = search.wanted().payload();
    Traversal<EncodedPath> itself =
        steps(search.payload(), search.shortest(), 0)
            .plan(checkedStarts(search, search.payload()), Ops.keeps(only.last()));
    List<Op> some = new Op.Search(only.body(), only.maxHops(), only.last(), only.step()).asSteps();
    // No path back to the start is better than the one of no edge.
    Shortest away = new Shortest(search.shortest().count(), search.shortest().byCost());
    Traversal<EncodedPath> others =
        search(
            new Search(
                search.starts(),
                Ops.concat(search.checks(), some),
                search.payload(),
                search.wanted(),
                away,
                search.cap()));
    return others
        .with(Union.of(List.of(project(itself, wanted).node(), others.node())), false)
        .arrivingBy(Edges.NONE);
  }

  /** The same paths, of which no more is held than a payload has. */
  public static Traversal<EncodedPath> project(Traversal<EncodedPath> paths, Payload payload) {
    return payload.hops() || paths.walker().equals(payload)
        ? paths.as(payload)
        : paths.as(payload).then("keep only " + payload.text(), new PathOperators.Project(payload));
  }

  /**
   * Every path along some steps. Only the searches among them choose between paths.
   *
   * @param wanted what is needed of the paths after the last search
   */
  public Traversal<EncodedPath> along(
      Starts starts, List<Op> steps, Payload payload, Search.Wanted wanted, Shortest shortest) {
    List<Op> folded = Rewrites.withLastConditions(steps);
    int searched = Search.upToRun(folded);
    if (searched == 0) {
      return steps(payload, shortest, 0).plan(origins(starts, folded, payload), folded);
    }
    List<Op> rest = folded.subList(searched, folded.size());
    Search.Wanted own = rest.isEmpty() ? wanted : Search.Wanted.all(payload);
    return steps(own.payload(), shortest, 0)
        .plan(
            search(new Search(starts, folded.subList(0, searched), payload, own, shortest, 0)),
            rest);
  }

  /** The paths from which some steps begin. The steps' conditions are not checked yet. */
  public Traversal<EncodedPath> origins(Starts starts, List<Op> steps, Payload payload) {
    if (starts instanceof Starts.Paths paths) {
      return paths.paths().as(payload);
    } else if (starts instanceof Starts.Computed computed) {
      return Traversal.startingAt(
          computed
              .nodes()
              .then("start there, with " + payload.text(), new PathOperators.Origin(payload)),
          payload,
          store);
    }
    Starts.Nodes named = (Starts.Nodes) starts;
    IdSet ids = named.ids();
    PhysicalNode<EncodedPath> nodes =
        ids == null
            ? everyNode(steps, payload)
            : new Scan<>(
                "start at " + named.text() + ", with " + payload.text(),
                payload.type(),
                ids.source(payload::origin));
    return Traversal.startingAt(
        named.cap() > 0 ? Cap.on(nodes, named.cap()) : nodes, payload, store);
  }

  /**
   * The nodes that have the first edge of some steps, or the set of a condition if it is smaller.
   */
  private PhysicalNode<EncodedPath> everyNode(List<Op> steps, Payload payload) {
    Edges first = Ops.firstEdges(steps);
    Scan<EncodedPath> every =
        Ops.canBeEmpty(steps)
            ? new Scan<>(
                "start at every term, with " + payload.text(),
                payload.type(),
                IdSet.of(List.of(store.dictionary().all())).source(payload::origin))
            : new Scan<>(
                "start at each node that has " + first.text() + ", with " + payload.text(),
                payload.type(),
                NodeScan.starts(first, payload, store));
    List<NodeFilter> sets =
        Ops.conditions(steps.subList(0, Ops.firstKeeps(steps))).stream()
            .filter(condition -> !(condition instanceof Cond.Local))
            .map(conditions::filter)
            .filter(
                filter -> filter instanceof NodeFilter.In || filter instanceof NodeFilter.Computed)
            .toList();
    return sets.isEmpty() ? every : new SmallestStart(every, sets, payload);
  }

  /** The starts of a search that meet its conditions on them. */
  Traversal<EncodedPath> checkedStarts(Search search, Payload payload) {
    return steps(payload, search.shortest(), 0)
        .plan(origins(search.starts(), search.steps(), payload), search.checks());
  }

  /** A planner of single steps; under a {@code cap} other than 0, each passes on only so many. */
  public StepPlanner steps(Payload payload, Shortest shortest, long cap) {
    return new StepPlanner(this, payload, shortest, cap, false, null);
  }

  /** The techniques that the plans so far have used. */
  public List<Technique> used() {
    return List.copyOf(used);
  }

  /** The most nodes that tasks get as a bitmap. */
  public long bitmapRows() {
    return conditions.bitmapRows();
  }

  boolean allows(Technique technique) {
    return !disabled.contains(technique.label());
  }

  /** Notes that the plan uses a technique, unless it is switched off, and says whether it does. */
  boolean use(Technique technique) {
    if (allows(technique)) {
      used.add(technique);
    }
    return allows(technique);
  }

  Store store() {
    return store;
  }

  Configuration conf() {
    return conf;
  }

  boolean repartitions() {
    return repartitions;
  }

  boolean listsCharges() {
    return listsCharges;
  }

  ConditionPlanner conditions() {
    return conditions;
  }

  ChargePlanner charges() {
    return charges;
  }
}
