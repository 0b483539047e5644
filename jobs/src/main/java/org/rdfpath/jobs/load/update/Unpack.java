package org.rdfpath.jobs.load.update;

import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.build.TripleBlock;

/** Gives the triples of blocks, one by one. */
record Unpack() implements Operator<TripleBlock, IdTriple> {
  /** The rows of some packed triples, which this uses up. */
  static Flow<IdTriple> rows(Quads packed, Engine engine) {
    return Flow.consuming(engine, packed.blocks())
        .apply("unpack", IdTriple.Type.INSTANCE, new Unpack(), (double) packed.count());
  }

  @Override
  public Sink<TripleBlock> open(Task task, Sink<IdTriple> out) {
    return block -> {
      TripleBlock.Cursor triple = block.cursor();
      do {
        out.accept(triple.triple());
      } while (triple.next());
    };
  }
}
