package org.rdfpath.jobs.load.update;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.library.decode.DecodeByRanges;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.LocalTerm;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.parse.ChunkWriter;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.term.RdfTerm;

/** Gives a store's triples their terms, for an update that is too large to merge. */
enum StoredTriples implements Decoding<IdTriple, RdfTerm[]> {
  INSTANCE;

  /** The triples of the engine's store, less the removed rows. */
  static Flow<IdTriple> without(SortedRows removed, Engine engine) {
    return Flow.from(
        engine,
        "read the store",
        IdTriple.Type.INSTANCE,
        Quads.scan(engine.store(), GraphSet.ALL).through(new SkipRemovedRows(removed)));
  }

  /** Triples of the store's ids, as if they had been parsed. */
  static ParsedTriples parse(Flow<IdTriple> triples, long firstChunk) throws IOException {
    Operator<IdTriple, LocalTerm> step =
        new DecodeByRanges<>(INSTANCE, IdTriple.Type.INSTANCE).then(new IntoChunks(firstChunk));
    return ParsedTriples.of(
        triples.apply("", LocalTerm.Type.INSTANCE, step, triples.rows()).keep());
  }

  private record IntoChunks(long firstChunk) implements Operator<RdfTerm[], LocalTerm> {
    @Override
    public Sink<RdfTerm[]> open(Task task, Sink<LocalTerm> out) {
      ChunkWriter chunks = new ChunkWriter(task, PredicateFilter.ALL, firstChunk, out);
      return Sink.closing(
          terms ->
              chunks.quad(
                  chunks.number(terms[0]),
                  chunks.number(terms[1]),
                  chunks.number(terms[2]),
                  terms.length > 3 ? chunks.number(terms[3]) : GraphSet.UNNAMED),
          chunks::finish);
    }
  }

  @Override
  public long[] ids(IdTriple triple) {
    long predicate = EdgeIds.predicate(triple.edge());
    return triple.graph() == GraphSet.UNNAMED
        ? new long[] {triple.from(), predicate, triple.to()}
        : new long[] {triple.from(), predicate, triple.to(), triple.graph()};
  }

  @Override
  public RdfTerm[] decoded(IdTriple triple, RdfTerm[] terms) {
    return terms;
  }
}
