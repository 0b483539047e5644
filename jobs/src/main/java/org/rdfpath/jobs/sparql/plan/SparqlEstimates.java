package org.rdfpath.jobs.sparql.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/** Guesses at the sizes of solutions, from the manifest's counts and a few pages. */
public final class SparqlEstimates {
  /** A solution that is shuffled, or that a search finds, costs about as much as so many others. */
  public static final double SHUFFLE_WORK = 8;

  /** Intersecting the neighbours of two nodes costs about as much as so many solutions. */
  private static final double INTERSECTION_WORK = 2;

  /** Up to how many tables of a join are weighed against each other at every step. */
  public static final int MAX_WEIGHED = 24;

  /** With fewer edges than this for a node, a search is taken to climb a hierarchy. */
  private static final double MIN_SPREADING_DEGREE = 2;

  private static final double HIERARCHY_DEPTH = 10;

  /** A size, and about how many solutions are handled on the way to it. */
  private record Estimate(Size size, double work) {}

  private final Scope scope;
  private final Map<EncodedPattern, Double> matches = new HashMap<>();
  private final IdentityHashMap<PlanNode, Estimate> known = new IdentityHashMap<>();

  public SparqlEstimates(Scope scope) {
    this.scope = scope;
  }

  public Scope scope() {
    return scope;
  }

  public Store store() {
    return scope.store();
  }

  /** About how many solutions a plan has. */
  public double rows(SparqlNode plan) {
    return size(plan).rows();
  }

  public Size size(SparqlNode plan) {
    return estimate(plan).size();
  }

  /** About how many solutions all the nodes of a plan handle. */
  public double work(SparqlNode plan) {
    return estimate(plan).work();
  }

  private Estimate estimate(SparqlNode plan) {
    Estimate last = known.get(plan);
    if (last != null) {
      return last;
    }
    last = new Estimate(Size.of(1, Set.of()), 0);
    for (PlanNode node : plan.chain()) {
      last = known.containsKey(node) ? requireNonNull(known.get(node)) : after(last, node);
      known.put(node, last);
    }
    return last;
  }

  private Estimate after(Estimate input, PlanNode node) {
    if (node instanceof Table table) {
      Size size = of(table);
      return new Estimate(size, size.rows() * (table instanceof Reachability ? SHUFFLE_WORK : 1));
    } else if (node instanceof Modifier modifier) {
      return new Estimate(of(modifier, input.size()), input.work());
    } else if (node instanceof JoinNode.Intersection both) {
      Size size = input.size().join(size(both.pattern())).join(size(both.other()));
      return new Estimate(
          size, input.work() + INTERSECTION_WORK * input.size().rows() + size.rows());
    } else if (node instanceof JoinNode.Seeking join) {
      Size size =
          join instanceof JoinNode.MergeJoin merge
              ? sided(merge.kind(), input.size(), size(join.pattern()))
              : input.size();

      double sorting =
          Bindings.order(join.input()) == join.key()
              ? 0
              : fitsInMemory(join.pattern()) ? 1 : SHUFFLE_WORK;
      return new Estimate(size, input.work() + sorting * input.size().rows() + size.rows());
    } else if (node instanceof JoinNode.Join join) {
      return joined(join.tables());
    }
    List<SparqlNode> parts =
        node.branches().stream().map(branch -> (SparqlNode) branch.node()).toList();
    double work = input.work() + parts.stream().mapToDouble(this::work).sum();
    double rows = parts.stream().mapToDouble(this::rows).sum();
    if (node instanceof JoinNode.SidedJoin join) {
      Size size = sided(join.kind(), input.size(), size(join.right()));
      return new Estimate(size, work + SHUFFLE_WORK * (input.size().rows() + rows) + size.rows());
    } else if (node instanceof JoinNode.ShuffleJoin) {
      Size size = joined(parts).size();
      return new Estimate(size, work + SHUFFLE_WORK * rows + size.rows());
    }
    Map<Integer, Double> values = new HashMap<>();
    parts.forEach(
        part ->
            size(part).values().forEach((slot, count) -> values.merge(slot, count, Double::sum)));
    return new Estimate(new Size(rows, values).only(Bindings.certain((SparqlNode) node)), work);
  }

  /** A join that starts from its smallest table, and seeks in every pattern that it can. */
  private Estimate joined(List<SparqlNode> tables) {
    List<SparqlNode> rest = new ArrayList<>(tables);
    rest.sort(Comparator.comparingDouble(this::rows));
    Estimate joined = estimate(rest.remove(0));
    while (!rest.isEmpty()) {
      Size before = joined.size();
      SparqlNode next = rest.remove(next(before, rest));
      Size size = before.join(size(next));
      boolean seeks =
          next instanceof Table.Match match
              && before.values().keySet().stream().anyMatch(match.pattern()::canSeek);
      joined =
          new Estimate(
              size,
              joined.work()
                  + size.rows()
                  + (seeks ? 0 : work(next) + SHUFFLE_WORK * (before.rows() + rows(next))));
    }
    return joined;
  }

  /**
   * Which table to join with some solutions next: of those that share a variable, the one that
   * leaves fewest.
   */
  public int next(Size joined, List<SparqlNode> tables) {
    return IntStream.range(0, tables.size())
        .filter(i -> joined.sharesASlotWith(size(tables.get(i))))
        .limit(tables.size() > MAX_WEIGHED ? 1 : MAX_WEIGHED)
        .boxed()
        .min(Comparator.comparingDouble(i -> joined.join(size(tables.get(i))).rows()))
        .orElse(0);
  }

  private static Size sided(TableJoin.Kind kind, Size left, Size right) {
    Size joined = left.join(right);
    return switch (kind) {
      case INNER -> joined;
      case OPTIONAL -> left.withRows(Math.max(left.rows(), joined.rows()));
      case EXISTS -> left.withRows(Math.min(left.rows(), joined.rows()));
      case MINUS, NOT_EXISTS -> left;
    };
  }

  private Size of(Table table) {
    if (table instanceof Table.Match match) {
      return size(match.pattern());
    } else if (table instanceof Table.Degrees degrees) {
      return size(degrees.pattern()).distinct(degrees.slots());
    } else if (table instanceof Table.Values values) {
      return Size.of(values.rows().size(), values.certain());
    } else if (table instanceof Table.Graphs graphs) {
      return Size.of((double) graphs.count(), Set.of(graphs.slot()));
    } else if (table instanceof Table.Stored stored) {
      return Size.of(stored.rows(), stored.certain());
    } else if (table instanceof Table.Selected selected) {
      return size(selected.pattern());
    }
    return table instanceof Reachability path ? of(path) : Size.of(1, Set.of());
  }

  private Size of(Reachability path) {
    Edges edges = Ops.allEdges(path.steps());
    double ends = (double) edges.reversed().nodes(store());
    double reach =
        Ops.arePlain(path.steps())
            ? new WalkEstimator(store()).fromOneStart(path.steps()).rows()
            : edges.degree(store()) < MIN_SPREADING_DEGREE ? HIERARCHY_DEPTH : ends;
    Table.Stored stored = path.starts();
    double starts =
        stored != null
            ? stored.rows()
            : path.near().isVariable() ? (double) edges.nodes(store()) : 1;
    Map<Integer, Double> values = new HashMap<>();
    values.put(path.near().slot(), starts);
    values.put(path.far().slot(), ends);
    Size pairs =
        new Size(Math.max(1, starts * Math.min(reach, ends)), values).distinct(path.slots());
    return path.cap() > 0
        ? pairs.withRows(Math.min(pairs.rows(), starts * edges.degree(store())))
        : pairs;
  }

  private Size of(Modifier node, Size input) {
    if (node instanceof Modifier.Filter filter) {
      return input.withRows(input.rows() * Selectivity.of(filter.condition(), input, scope));
    } else if (node instanceof Modifier.Group group) {
      return input.distinct(group.key().toSet());
    } else if (node instanceof Modifier.Count count) {
      return input.distinct(count.key().toSet());
    } else if (node instanceof Modifier.Condense condense) {
      return input.distinct(condense.kept().toSet());
    } else if (node instanceof Modifier.Project project) {
      return project.distinct()
          ? input.distinct(project.kept().toSet())
          : input.only(project.kept().toSet());
    } else if (node instanceof Modifier.Sort sort) {
      return input.only(sort.kept().toSet());
    } else if (node instanceof Modifier.Extend extend) {
      return input.join(Size.of(1, extend.constants()));
    } else if (node instanceof Modifier.Copy copy) {
      return input.withSlot(copy.target(), Set.of(copy.source()));
    } else if (node instanceof Modifier.HashKey key) {
      return input.withSlot(key.target(), scope.slots(key.operand()));

    } else if (node instanceof Modifier.Expand expand) {
      return input.expanded(expand.growth(), expand.certain());
    }
    return input.withRows(growth(node, input.rows()).of(input.rows()));
  }

  public Size size(EncodedPattern pattern) {
    double rows = matches(pattern);
    Map<Integer, Double> values = new HashMap<>();
    for (int slot : pattern.slots()) {
      values.put(
          slot,
          Math.min(
              rows, pattern.canSeek(slot) ? nodes(pattern, slot) : pattern.predicates().size()));
    }
    return new Size(rows, values);
  }

  /**
   * How many solutions a node gives for those of its input, which are expected to be {@code
   * rowsIn}.
   */
  public Growth growth(Modifier node, double rowsIn) {
    if (node instanceof Modifier.Filter) {
      return Growth.times(Traversal.UNKNOWN_SHARE);
    } else if (node instanceof Modifier.BitmapFilter filter) {
      return Growth.times(matches(filter.pattern()) / nodes(filter.pattern(), filter.slot()));
    } else if (node instanceof Modifier.Group group) {
      return Growth.atMost(group.key().slots().length == 0 ? 1 : 100 * Math.sqrt(rowsIn));
    } else if (node instanceof Modifier.Capped capped) {
      return Growth.atMost((double) capped.rows());
    }
    return node instanceof Modifier.Limit limit
        ? Growth.atMost((double) limit.limit())
        : Growth.NONE;
  }

  /** About how many solutions a merge join with a pattern makes of each that binds some slots. */
  public double growth(EncodedPattern pattern, int key, Set<Integer> bound) {
    double degree = matches(pattern) / nodes(pattern, key);
    PatternTerm far = pattern.opposite(key);
    return far.isVariable() && bound.contains(far.slot())
        ? Math.min(1, degree / nodes(pattern, far.slot()))
        : degree;
  }

  /** At most how many matches a pattern has. */
  public double matches(EncodedPattern pattern) {
    return matches.computeIfAbsent(pattern, unknown -> (double) unknown.scan(store(), -1).rows());
  }

  /**
   * How many nodes have a pattern's predicates at the place of a slot that it can seek; at least 1.
   */
  public double nodes(EncodedPattern pattern, int slot) {
    IdSet range = slot == pattern.object().slot() ? pattern.objects() : null;
    long nodes = pattern.edgesFrom(slot).nodes(store());
    return (double) Math.max(1, range == null ? nodes : Math.min(nodes, range.size()));
  }

  /** Whether a task can keep a pattern's edges as lists of ints, and a few bits for each term. */
  public boolean canListNeighbours(EncodedPattern pattern) {
    Edges edges = pattern.edgesFrom(pattern.subject().slot());
    long terms = store().dictionary().all().size();
    return terms < Integer.MAX_VALUE
        && terms / Byte.SIZE <= seekBytes()
        && fitsInMemory(edges)
        && AdjacencyList.fit(edges.count(store()), new Sizing(scope.conf()));
  }

  /**
   * Whether a task can keep the pages of a pattern's partitions, and so seek in them in any order.
   */
  public boolean fitsInMemory(EncodedPattern pattern) {
    return fitsInMemory(pattern.edgesFrom(pattern.subject().slot()));
  }

  private boolean fitsInMemory(Edges edges) {
    return 2 * Long.BYTES * edges.count(store()) <= seekBytes();
  }

  private long seekBytes() {
    Sizing sizing = new Sizing(scope.conf());
    // A store keeps pages in a quarter of the heap, and a stage may read several partitions.
    return Setting.SEEK_BYTES.in(
        scope.conf(), (sizing.isEmbedded() ? Store.cacheBytes() : sizing.taskHeap() / 4) / 4);
  }
}
