package org.rdfpath.jobs.load.update;

import java.io.IOException;
import java.util.List;
import java.util.function.ToLongFunction;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.cost.EdgeStatements;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;

/**
 * The stored triples that go with some rows of tables of edges. A statement is a blank node, so a
 * row finds its own by what it says: the same edge, the same properties and nothing else.
 *
 * @param triples the triples, each once and in no order, for one stage to use up
 * @param absent how many rows took nothing
 * @param found how many took a statement as they are read today
 */
public record RowRemoval(Quads triples, long absent, long found) {
  public static final RowRemoval NONE = new RowRemoval(Quads.NONE, 0, 0);

  /** The three that tie it to its edge, and a property. It only sizes stages. */
  private static final double TRIPLES_OF_A_STATEMENT = 4;

  /** Runs the jobs that find some parsed rows in the engine's store, to be taken out of a graph. */
  public static RowRemoval find(
      Engine engine, ParsedTriples parsed, PredicateFilter filter, long graph) throws IOException {
    if (parsed.triples() == 0) {
      return NONE;
    }
    Stage.Result<Mention> matched = match(engine, parsed);
    Dataset<Mention> going = new Dataset<>(Mention.Type.INSTANCE, matched.parts());
    Quads edges =
        pack(
            graph,
            Flow.reading(engine, going)
                .serving("list edges to remove")
                .apply(
                    "keep the edges",
                    IdTriple.Type.INSTANCE,
                    new Edges(filter),
                    (double) going.rows()));
    Quads statements =
        pack(
            graph,
            triplesOf(
                Flow.consuming(engine, going)
                    .serving("list statements to remove")
                    .apply(
                        "keep the statements",
                        TermCount.Type.INSTANCE,
                        new Statements(),
                        (double) going.rows())));
    return new RowRemoval(
        edges.and(statements),
        Math.max(0, count(matched) - sum(matched, VersionStep.Tally::added)),
        sum(matched, VersionStep.Tally::found));
  }

  /** Runs the jobs that count how many of some parsed rows have a statement in the store. */
  static long countStored(Engine engine, ParsedTriples parsed) throws IOException {
    if (parsed.triples() == 0) {
      return 0;
    }
    Stage.Result<Mention> matched = match(engine, parsed);
    engine.release(new Dataset<>(Mention.Type.INSTANCE, matched.parts()));
    return sum(matched, VersionStep.Tally::found);
  }

  private static long sum(Stage.Result<?> stage, ToLongFunction<VersionStep.Tally> count) {
    return stage.notes(VersionStep.Tally.class).stream().mapToLong(count).sum();
  }

  private static Stage.Result<Mention> match(Engine engine, ParsedTriples parsed)
      throws IOException {
    EdgeStatements ties = EdgeStatements.in(engine.store());
    Dataset<Mention> rows = mentions(encode(engine, parsed), ties, false);
    Dataset<Mention> stored =
        ties.exist()
            ? statementsNear(engine, rows, ties)
            : new Dataset<>(Mention.Type.INSTANCE, List.of());
    return Flow.consuming(engine, Dataset.concat(Mention.Type.INSTANCE, List.of(rows, stored)))
        .serving("match rows with statements")
        .shuffle("shuffle by edge", Mention.Type.INSTANCE)
        .apply("choose among versions", new VersionStep(), (double) rows.rows())
        .apply("match", new RowMatchStep(), (double) rows.rows())
        .keep();
  }

  private static Flow<IdTriple> encode(Engine engine, ParsedTriples parsed) throws IOException {
    Dataset<LocalTerm> located =
        parsed
            .sortedTerms(engine, "find terms of rows to remove")
            .apply("look up", new RowTermStep())
            .materialize();
    return Flow.consuming(
            engine, parsed.encode(engine, "encode rows to remove", located, new long[] {0}))
        .serving("gather rows to remove")
        .apply("unpack", IdTriple.Type.INSTANCE, new Unpack(), (double) parsed.triples());
  }

  /** The stored statements of all edges that start where one of these rows does. */
  private static Dataset<Mention> statementsNear(
      Engine engine, Dataset<Mention> rows, EdgeStatements ties) throws IOException {
    Flow<TermCount> starts =
        Flow.reading(engine, rows)
            .serving("find statements")
            .apply("keep the starts", TermCount.Type.INSTANCE, new Starts(), (double) rows.rows());
    // A few rows can start at a hub, so the next stages are sized by what has been stored.
    Flow<TermCount> statements =
        distinct(starts)
            .apply("seek their statements", new Leaving(EdgeIds.reversed(ties.subject())))
            .stored();
    return mentions(
        triplesOf(statements.serving("read statements")).stored().serving("gather statements"),
        ties,
        true);
  }

  private static Dataset<Mention> mentions(
      Flow<IdTriple> triples, EdgeStatements ties, boolean stored) throws IOException {
    MentionStep digest = new MentionStep(ties.subject(), ties.predicate(), ties.object(), stored);
    return triples
        .shuffle("shuffle by node", IdTriple.ByNode.INSTANCE)
        .apply(
            "digest",
            Mention.Type.INSTANCE,
            stored ? digest : new VersionStep.Marking(digest),
            triples.rows())
        .materialize();
  }

  private static Flow<TermCount> distinct(Flow<TermCount> nodes) throws IOException {
    return nodes
        .shuffle("shuffle by id", TermCount.Type.INSTANCE)
        .apply("add up", new TermCount.AddUp());
  }

  private static Flow<IdTriple> triplesOf(Flow<TermCount> statements) throws IOException {
    return distinct(statements)
        .apply(
            "read their triples",
            IdTriple.Type.INSTANCE,
            new NodeRowsStep(),
            TRIPLES_OF_A_STATEMENT * statements.rows());
  }

  private static Quads pack(long graph, Flow<IdTriple> rows) throws IOException {
    return Quads.pack(rows.apply("name their graph", new InGraph(graph)));
  }

  private static long count(Stage.Result<?> stage) {
    return stage.notes(Long.class).stream().mapToLong(Long::longValue).sum();
  }

  private record InGraph(long graph) implements MapOperator<IdTriple, IdTriple> {
    @Override
    public IdTriple map(IdTriple row) {
      return (EdgeIds.isBackward(row.edge()) ? row.reversed() : row).in(graph);
    }
  }

  private record Starts() implements MapOperator<Mention, TermCount> {
    @Override
    public TermCount map(Mention row) {
      return new TermCount(row.edge().from(), 1);
    }
  }

  /** Of nodes in order, gives those that one kind of edge leads to. */
  private record Leaving(long edge) implements Operator<TermCount, TermCount> {
    @Override
    public Sink<TermCount> open(Task task, Sink<TermCount> out) {
      EdgeCursor cursor = task.store().passing(edge).cursor();
      return node -> {
        for (boolean more = cursor.seek(node.id());
            more && cursor.from() == node.id();
            more = cursor.next()) {
          task.tick();
          out.accept(new TermCount(cursor.to(), 1));
        }
      };
    }
  }

  /** A statement's edge was no triple of the input, and so has not met the filter yet. */
  private record Edges(PredicateFilter filter) implements Operator<Mention, IdTriple> {
    @Override
    public Sink<Mention> open(Task task, Sink<IdTriple> out) {
      return going -> {
        if (going.node() == Mention.BARE
            && (filter.admitsAll()
                || filter.admits(
                    task.store().dictionary().term(EdgeIds.predicate(going.edge().edge()))))) {
          out.accept(going.edge());
        }
      };
    }
  }

  private record Statements() implements Operator<Mention, TermCount> {
    @Override
    public Sink<Mention> open(Task task, Sink<TermCount> out) {
      return going -> {
        if (going.node() != Mention.BARE) {
          out.accept(new TermCount(going.node(), 1));
        }
      };
    }
  }
}
