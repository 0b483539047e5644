package org.rdfpath.jobs.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;

/**
 * Runs physical nodes. It decides nothing. It holds the {@link Variable}s that a node, such as a
 * search, binds for the nodes under it, such as those that read its frontier.
 */
public final class Executor {
  /** Works something out by running stages. */
  public interface Computation<V> {
    V with(Executor executor) throws IOException;
  }

  private final Engine engine;
  private final Meter meter;
  private final IdentityHashMap<Object, Object> computed;
  private final Map<Variable<?>, Object> bindings;
  private final String pass;

  public Executor(Engine engine, Meter meter) {
    this(engine, meter, new IdentityHashMap<>(), Map.of(), "");
  }

  private Executor(
      Engine engine,
      Meter meter,
      IdentityHashMap<Object, Object> computed,
      Map<Variable<?>, Object> bindings,
      String pass) {
    this.engine = engine;
    this.meter = meter;
    this.computed = computed;
    this.bindings = bindings;
    this.pass = pass;
  }

  public Engine engine() {
    return engine;
  }

  /** The records of a node. Every stage but the one that they end in has run. */
  @SuppressWarnings(
      "unchecked") // Each node of a chain takes the type that the one before it gives.
  public <T> Flow<T> flow(PhysicalNode<T> node) throws IOException {
    // A loop, since a query may have thousands of steps.
    List<PlanNode> chain = node.chain();
    PhysicalNode.Leaf<Object> leaf = (PhysicalNode.Leaf<Object>) chain.get(0);
    Flow<Object> flow = meter.watch(leaf, leaf.open(this));
    for (PlanNode next : chain.subList(1, chain.size())) {
      PhysicalNode.Unary<Object, Object> step = (PhysicalNode.Unary<Object, Object>) next;
      flow = after(step, flow);
    }
    return (Flow<T>) flow;
  }

  /** The records of a node, given those of its input. */
  public <I, O> Flow<O> after(PhysicalNode.Unary<I, O> node, Flow<I> input) throws IOException {
    boolean skipped = input.isEmpty() && !node.runsOnEmpty();
    return meter.watch(node, skipped ? input.emptied(node.type()) : node.apply(input, this));
  }

  /** An executor for the nodes under one that binds a variable. */
  public <V> Executor with(Variable<V> variable, V value) {
    Map<Variable<?>, Object> more = new HashMap<>(bindings);
    more.put(variable, value);
    return new Executor(engine, meter, computed, more, pass);
  }

  /** The value that the nearest node above has bound. */
  @SuppressWarnings("unchecked") // It was bound by a variable of this type.
  public <V> V get(Variable<V> variable) {
    return (V) requireNonNull(bindings.get(variable), variable.name());
  }

  /** An executor for one round of a loop, such as "level 3", whose stages are named after it. */
  Executor inRound(String round) {
    return new Executor(engine, meter, computed, bindings, pass + " " + round);
  }

  String pass() {
    return pass;
  }

  /** What some part of the plan stands for, worked out once however many loops or attempts ask. */
  @SuppressWarnings("unchecked") // A part always asks for the same computation.
  public <V> V once(Object part, Computation<V> computation) throws IOException {
    if (!computed.containsKey(part)) {
      computed.put(part, computation.with(new Executor(engine, meter, computed, bindings, "")));
    }
    return (V) requireNonNull(computed.get(part));
  }
}
