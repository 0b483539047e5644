package org.rdfpath.jobs.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.NodeScan;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Iterate;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.rdf.StoreTarget;
import org.rdfpath.store.DataFile;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.FileShape;
import org.rdfpath.store.KeptNames;
import org.rdfpath.store.NameFolders;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreWriter;

/**
 * Computes the names by which nodes are matched across graphs, after Williams, "Supporting Identity
 * Reasoning in SPARQL Using Bloom Filters". A blank node whose inverse functional {@code foaf:mbox}
 * is {@code <mailto:ann>} gets the name {@code !<…mbox> <mailto:ann>}, which it has in any other
 * graph too.
 *
 * <p>Names spread from node to node along each {@link Link}, breadth first, with one job for each
 * level. The result is kept in the store, under a hash of the rules, for later commands to use.
 */
public final class Naming {
  private final Engine engine;
  private final Store store;
  private final List<Link> links;
  private final int maxChain;

  private Naming(Engine engine, IdentityRules rules) {
    this.engine = engine;
    this.store = engine.store();
    this.links = Link.of(store, rules, engine.monitor());
    this.maxChain = rules.maxChain();
  }

  /**
   * The names of the nodes of an engine's store. If they cannot be kept, they end with the engine.
   */
  public static NodeNames names(Engine engine, IdentityRules rules) throws IOException {
    Naming naming = new Naming(engine, rules);
    if (naming.links.isEmpty() || naming.maxChain == 0) {
      return NodeNames.OWN;
    }
    String key =
        Hashing.sha256()
            .hashString(
                naming.maxChain
                    + naming.links.stream()
                        .map(link -> " " + link.edge() + link.prefix())
                        .collect(joining()),
                UTF_8)
            .toString()
            .substring(0, 16);
    Optional<KeptNames> kept = naming.store.nameFolders().find(key);
    return new NodeNames(kept.isPresent() ? kept.get() : naming.compute(key));
  }

  private KeptNames compute(String key) throws IOException {
    NameFolders folders = store.nameFolders();
    Flow<Chain> chains = chains();
    Path claimed;
    try {
      claimed = folders.claim(key);
    } catch (IOException readOnly) {
      engine
          .monitor()
          .notice(
              "the nodes' names cannot be kept in the store ("
                  + Failures.cause(readOnly)
                  + "), so each command computes them");
      Path folder = engine.newFolder();
      return folders.borrow(folder, write(chains, folder));
    }
    AtomicBoolean committed = new AtomicBoolean();
    engine.onClose(
        () -> {
          if (!committed.get()) {
            folders.abandon(claimed);
          }
        });
    List<DataFile> written = write(chains, claimed);
    // Under the engine's lock, Ctrl-C comes before the commit or after it.
    synchronized (engine) {
      engine.checkNotCancelled();
      KeptNames names = folders.commit(claimed, written);
      committed.set(true);
      return names;
    }
  }

  /** Every chain, in order. Each level is one job. */
  private Flow<Chain> chains() throws IOException {
    Iterate<Level> levels = new Iterate<>("level", maxChain, this::level, Level::isLast);
    return levels.from(new Level(starts(), false), new Executor(engine, Meter.NONE)).chains();
  }

  /** The chains so far, and whether none of them has grown in the last level. */
  private record Level(Flow<Chain> chains, boolean isLast) {}

  private Level level(Level before, int number, Executor executor) throws IOException {
    Stage.Result<Chain> result =
        before
            .chains
            .serving("names, level " + number)
            .apply(
                "follow the identifying properties",
                new ChainStep(links, number),
                2 * before.chains.rows())
            .shuffle("shuffle by node", Chain.Type.INSTANCE, this::likelyChains)
            .apply(
                "drop repeats and literals",
                new MergeSorted<>(Chain.Type.INSTANCE).then(new ChainStep.DropLiterals(number)))
            .keep();
    return new Level(
        Flow.consuming(executor.engine(), new Dataset<>(Chain.Type.INSTANCE, result.parts())),
        result.notes(Long.class).stream().allMatch(arrived -> arrived == 0));
  }

  /** The own names of the nodes that a link leaves. */
  private Flow<Chain> starts() {
    Source<Long> nodes =
        Source.concat(
            links.stream()
                .map(
                    link ->
                        NodeScan.degrees(new Edges(List.of(link.edge()), ""), Payload.NODES, store)
                            .through(new LastNode()))
                .toList());
    return Flow.from(
        engine,
        "start at each IRI and literal that identifies",
        Chain.Type.INSTANCE,
        nodes.through(new StartChains()));
  }

  private List<Chain> likelyChains() {
    return links.stream()
        .flatMapToLong(link -> LongStream.of(link.edge(), EdgeIds.reversed(link.edge())))
        .flatMap(edge -> store.adjacency(edge).sample())
        .mapToObj(node -> Chain.at(node, ""))
        .toList();
  }

  private List<DataFile> write(Flow<Chain> chains, Path folder) throws IOException {
    return chains
        .serving("keep names")
        .write(
            folder,
            new NameFiles(new StoreTarget(store.generation(), FileShape.from(engine.conf()))))
        .notes(StoreWriter.Written.class)
        .stream()
        .map(StoreWriter.Written::file)
        .toList();
  }

  /** Begins a chain at each node that has a name of its own. */
  record StartChains() implements Operator<Long, Chain> {
    @Override
    public Sink<Long> open(Task task, Sink<Chain> out) {
      return node -> {
        Optional<String> own = NodeNames.own(task.store().dictionary().term(node));
        if (own.isPresent()) {
          out.accept(Chain.at(node, own.get()));
        }
      };
    }
  }

  private record LastNode() implements MapOperator<EncodedPath, Long> {
    @Override
    public Long map(EncodedPath path) {
      return path.end();
    }
  }

  /** Writes sorted chains as names. A node's own name follows from its term, and is left out. */
  private record NameFiles(StoreTarget target) implements Output.Writer<Chain> {
    @Override
    public Sink<Chain> open(Task task) throws IOException {
      StoreWriter writer = target.writer(task);
      AtomicReference<Chain> last = new AtomicReference<>(Chain.at(-1, ""));
      return Sink.closing(
          chain -> {
            if (Chain.Type.INSTANCE.compareGroups(last.getAndSet(chain), chain) != 0
                && chain.links() > 0) {
              writer.name(chain.node(), chain.name());
            }
          },
          () -> writer.finish().forEach(task::report));
    }
  }
}
